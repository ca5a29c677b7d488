package dev.phasic.algorithms.internal;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Partition;
import dev.phasic.parallel.Tabulate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Numbers objects by {@code equals}. It numbers their hashes, and then compares each object with the first that has its
 * hash. The objects that differ from that first one are hash collisions, and a {@link HashMap} finds the equal ones
 * among them. Hash codes thus decide the speed, and never the result.
 */
final class EqualObjects {
    private static final int COLLISION_BUCKETS = 256;

    private EqualObjects() {}

    static Numbered number(List<? extends @Nullable Object> keys) {
        Numbered byHash = Numbered.of(Tabulate.longs(keys.size(), i -> hash(keys.get(i))));
        IntUnaryOperator firstWithHash = i -> byHash.firsts()[byHash.numbers()[i]];
        int[] collisions = Pack.indices(keys.size(), i -> {
            int first = firstWithHash.applyAsInt(i);
            return first != i && !Objects.equals(keys.get(first), keys.get(i));
        });
        if (collisions.length == 0) {
            return byHash;
        }
        int[] firstEqual = Tabulate.ints(keys.size(), firstWithHash);
        Partition buckets = Partition.of(
                collisions.length, COLLISION_BUCKETS, s -> byHash.numbers()[collisions[s]] % COLLISION_BUCKETS);
        Parallel.forEach(0, COLLISION_BUCKETS, 1, bucket -> {
            Map<@Nullable Object, Integer> seen = new HashMap<>();
            for (int at = buckets.start(bucket); at < buckets.start(bucket + 1); at++) {
                int index = collisions[buckets.indices()[at]];
                firstEqual[index] = seen.computeIfAbsent(keys.get(index), unused -> index);
            }
        });
        return Numbered.of(firstEqual);
    }

    /** Returns a hash. Strings and longs get one of 64 bits, because their 32-bit hash codes collide easily. */
    private static long hash(@Nullable Object key) {
        if (key instanceof String text) {
            return KeyStrategy.strings().hash(text, 0);
        }
        return key instanceof Long number ? number : Objects.hashCode(key);
    }
}
