package dev.phasic.algorithms.internal;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Partition;
import dev.phasic.parallel.internal.Callbacks;
import dev.phasic.parallel.internal.WordSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Groups objects by {@code equals}. They are grouped by hash first, and each is then compared with the first of its
 * group. The few that differ are sorted out with a {@link HashMap}. Hash codes thus decide the speed, never the result.
 */
public final class ObjectKeys {
    private static final Hasher64 HASHER = Hashing.komihash5_0();
    private static final int STRAY_BUCKETS = 256;

    private ObjectKeys() {}

    /** Returns for each index the first index with an equal key. */
    public static int[] firstIndices(List<? extends @Nullable Object> keys) {
        return Callbacks.get(keys.size(), () -> findFirstIndices(keys));
    }

    private static int[] findFirstIndices(List<? extends @Nullable Object> keys) {
        Groups byHash = Groups.of(keys.size(), (from, to, words) -> {
            for (int i = from; i < to; i++) {
                words[i - from] = hash(keys.get(i));
            }
        });
        int[] firsts = byHash.firsts();
        int[] first = byHash.numbers();
        int[] strays = Pack.indices(first.length, i -> {
            first[i] = firsts[first[i]];
            return first[i] != i && !Objects.equals(keys.get(first[i]), keys.get(i));
        });
        if (strays.length > 0) {
            regroup(keys, strays, first);
        }
        return first;
    }

    /** The first index of each distinct key, ascending, and for each index the place of its key among those. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Numbered(int[] firsts, int[] numbers) {}

    public static Numbered number(List<? extends @Nullable Object> keys) {
        int[] first = firstIndices(keys);
        int[] firsts = Pack.indices(first.length, i -> first[i] == i);
        int[] numbers = new int[first.length];
        Parallel.forEach(0, firsts.length, number -> numbers[firsts[number]] = number);
        Parallel.forEach(0, first.length, i -> numbers[i] = numbers[first[i]]);
        return new Numbered(firsts, numbers);
    }

    /** Returns the groups of equal keys. */
    public static Groups groups(List<? extends @Nullable Object> keys) {
        return Groups.of(keys.size(), WordSource.of(firstIndices(keys)));
    }

    private static void regroup(List<? extends @Nullable Object> keys, int[] strays, int[] first) {
        Partition buckets = Partition.of(strays.length, STRAY_BUCKETS, s -> first[strays[s]] % STRAY_BUCKETS);
        Parallel.forEach(0, STRAY_BUCKETS, 1, bucket -> {
            Map<@Nullable Object, Integer> seen = new HashMap<>();
            for (int at = buckets.start(bucket); at < buckets.start(bucket + 1); at++) {
                int index = strays[buckets.indices()[at]];
                first[index] = seen.computeIfAbsent(keys.get(index), unused -> index);
            }
        });
    }

    /** Strings and longs whose hash codes collide are easy to come by, so they get 64 honest bits. */
    private static long hash(@Nullable Object key) {
        if (key instanceof String text) {
            return HASHER.hashCharsToLong(text);
        }
        return key instanceof Long number ? number : Objects.hashCode(key);
    }
}
