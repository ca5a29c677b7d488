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
 * hash. The <em>strays</em> that differ are told apart in a {@link HashMap}. Hash codes thus decide the speed, and
 * never the result.
 */
final class EqualObjects {
    private static final int STRAY_BUCKETS = 256;

    private EqualObjects() {}

    static Numbered number(List<? extends @Nullable Object> keys) {
        Numbered byHash = Numbered.of(Tabulate.longs(keys.size(), i -> hash(keys.get(i))));
        IntUnaryOperator firstWithHash = i -> byHash.firsts()[byHash.numbers()[i]];
        int[] strays = Pack.indices(keys.size(), i -> {
            int first = firstWithHash.applyAsInt(i);
            return first != i && !Objects.equals(keys.get(first), keys.get(i));
        });
        if (strays.length == 0) {
            return byHash;
        }
        int[] firstEqual = Tabulate.ints(keys.size(), firstWithHash);
        Partition buckets =
                Partition.of(strays.length, STRAY_BUCKETS, s -> byHash.numbers()[strays[s]] % STRAY_BUCKETS);
        Parallel.forEach(0, STRAY_BUCKETS, 1, bucket -> {
            Map<@Nullable Object, Integer> seen = new HashMap<>();
            for (int at = buckets.start(bucket); at < buckets.start(bucket + 1); at++) {
                int index = strays[buckets.indices()[at]];
                firstEqual[index] = seen.computeIfAbsent(keys.get(index), unused -> index);
            }
        });
        return Numbered.of(firstEqual);
    }

    /** Strings and longs whose hash codes collide are easy to come by, so they get a hash of 64 bits. */
    private static long hash(@Nullable Object key) {
        if (key instanceof String text) {
            return KeyStrategy.strings().hash(text, 0);
        }
        return key instanceof Long number ? number : Objects.hashCode(key);
    }
}
