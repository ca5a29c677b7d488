package dev.phasic.hashtable.internal.keys;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;

/** Hashes and orders a key of a sealed type by the name of its permitted subtype, and then by that one's strategy. */
final class SealedStrategy {
    private final Class<?> type;

    /** Sorted by name, since the JVM may list permitted subtypes in any order. */
    private final Subtype[] subtypes;

    private record Subtype(Class<?> type, long nameHash, Strategy<Object> strategy) {}

    private SealedStrategy(Class<?> type, Function<Class<?>, Strategy<Object>> strategies) {
        this.type = type;
        subtypes = Arrays.stream(type.getPermittedSubclasses())
                .sorted(Comparator.comparing(Class::getName))
                .map(subtype -> new Subtype(subtype, Hashes.ofString(subtype.getName(), 0), strategies.apply(subtype)))
                .toArray(Subtype[]::new);
    }

    static Strategy<Object> of(Class<?> type, Function<Class<?>, Strategy<Object>> strategies) {
        var sealed = new SealedStrategy(type, strategies);
        return Strategy.byContents(sealed::hash, sealed::compare, sealed::same);
    }

    private long hash(Object key, long seed) {
        Subtype subtype = subtypes[indexOf(key)];
        return Hashes.append(seed + subtype.nameHash, subtype.strategy.hash.of(key, seed));
    }

    private int compare(Object left, Object right) {
        int index = indexOf(left);
        int order = Integer.compare(index, indexOf(right));
        return order != 0 ? order : subtypes[index].strategy.compare(left, right);
    }

    private boolean same(Object left, Object right) {
        int index = indexOf(left);
        return index == indexOf(right) && subtypes[index].strategy.same.test(left, right);
    }

    private int indexOf(Object key) {
        for (int i = 0; i < subtypes.length; i++) {
            if (subtypes[i].type.isInstance(key)) {
                return i;
            }
        }
        throw new ClassCastException(key.getClass().getName() + " is not a " + type.getName());
    }
}
