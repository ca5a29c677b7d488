package dev.phasic.hashtable.internal.keys;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.parallel.internal.Failures;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Hashes and orders a record by its components, in the order of their declaration. */
final class RecordStrategy {
    private final Component[] components;

    private record Component(MethodHandle accessor, KeyStrategy<Object> strategy) {
        @Nullable
        Object of(Object key) {
            try {
                return accessor.invokeExact(key);
            } catch (Throwable thrown) {
                throw Failures.rethrow(thrown);
            }
        }
    }

    @SuppressWarnings("unchecked") // A component's strategy only ever sees that component's values.
    RecordStrategy(Class<?> type, Function<Class<?>, KeyStrategy<?>> strategies) {
        components = Arrays.stream(type.getRecordComponents())
                .map(part ->
                        new Component(accessor(type, part), (KeyStrategy<Object>) strategies.apply(part.getType())))
                .toArray(Component[]::new);
        if (!RecordEquals.comparesComponents(type)) {
            throw new IllegalArgumentException("the record " + type.getName() + " has its own equals, which does not"
                    + " just compare each component: name what tells its keys apart with KeyStrategy.by");
        }
    }

    long hash(Object key, long seed) {
        long hash = seed;
        for (Component component : components) {
            Object part = component.of(key);
            hash = Strategies.chain(hash, part == null ? Long.MIN_VALUE : component.strategy.hash(part, seed));
        }
        return hash;
    }

    int compare(Object left, Object right) {
        int order = 0;
        for (int i = 0; order == 0 && i < components.length; i++) {
            Object a = components[i].of(left);
            Object b = components[i].of(right);
            order = a == null || b == null
                    ? Boolean.compare(a != null, b != null)
                    : components[i].strategy.compare(a, b);
        }
        return order;
    }

    private static MethodHandle accessor(Class<?> type, RecordComponent component) {
        var method = component.getAccessor();
        try {
            method.setAccessible(true);
            return MethodHandles.lookup().unreflect(method).asType(MethodType.genericMethodType(1));
        } catch (IllegalAccessException | InaccessibleObjectException e) {
            throw new IllegalArgumentException(
                    "cannot read the record " + type.getName() + ": open the package " + type.getPackageName()
                            + " to dev.phasic.hashtable",
                    e);
        }
    }
}
