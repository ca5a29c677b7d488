package dev.phasic.hashtable.internal.keys;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Hashes and orders an enum's constants by their names. Each name is hashed once, and then found by its ordinal. */
final class EnumStrategy {
    private EnumStrategy() {}

    /**
     * Returns the strategy for an enum. Each name's hash is computed at its first use, because a static initialiser may
     * ask for the strategy before the constants exist. Threads that race to store a hash store the same immutable
     * value.
     */
    static Strategy<Enum<?>> of(Class<?> type) {
        long constants = Arrays.stream(type.getDeclaredFields())
                .filter(Field::isEnumConstant)
                .count();
        @Nullable Long[] hashes = new Long[(int) constants];
        return new Strategy<>(
                (key, seed) -> seed + nameHash((Enum<?>) type.cast(key), hashes),
                Comparator.comparing(key -> ((Enum<?>) type.cast(key)).name()),
                (a, b) -> a == b,
                Strategy.Equality.EQUALS);
    }

    @SuppressWarnings("EnumOrdinal") // The ordinal only finds the hash, and has no effect on it.
    private static long nameHash(Enum<?> constant, @Nullable Long[] hashes) {
        Long hash = hashes[constant.ordinal()];
        if (hash == null) {
            hash = Hashes.ofString(constant.name(), 0);
            hashes[constant.ordinal()] = hash;
        }
        return hash;
    }
}
