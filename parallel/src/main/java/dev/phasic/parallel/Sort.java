package dev.phasic.parallel;

import dev.phasic.parallel.internal.Grain;
import dev.phasic.parallel.internal.Loop;
import dev.phasic.parallel.internal.RadixPartition;
import dev.phasic.parallel.internal.RadixSort;
import dev.phasic.parallel.internal.Scratch;
import java.util.Arrays;

/**
 * Stable parallel sorts that return the order and leave the keys alone. Each equals the sequential stable sort, and
 * takes linear work for keys of 64 bits.
 *
 * <pre>{@code
 * Sort.indices(new long[] {30, 10, 30, 20}); // [1, 3, 0, 2]
 * }</pre>
 */
public final class Sort {
    private static final int KEYS_PER_BUCKET = 1 << 14;
    private static final int SAMPLES_PER_BUCKET = 8;

    private Sort() {}

    /** Returns the indices by ascending key, and those of equal keys ascending. */
    public static int[] indices(long[] keys) {
        if (Grain.covers(KEYS_PER_BUCKET, keys.length)) {
            int[] order = new int[keys.length];
            Arrays.setAll(order, i -> i);
            new RadixSort().sort(keys.clone(), order, 0, order.length);
            return order;
        }
        long[] splitters = splitters(keys, 1 << RadixPartition.bitsFor(keys.length, KEYS_PER_BUCKET));
        Partition buckets = Partition.of(keys.length, splitters.length, i -> bucket(splitters, keys[i]));
        int[] order = buckets.indices();
        var sorters = new Scratch<>(RadixSort::new);
        Loop.run(splitters.length, bucket -> {
            boolean hasOneKey = bucket + 1 < splitters.length && splitters[bucket] + 1 == splitters[bucket + 1];
            if (!hasOneKey) {
                sorters.lend(sorter -> sort(sorter, keys, order, buckets.start(bucket), buckets.start(bucket + 1)));
            }
        });
        return order;
    }

    /** Returns the indices by ascending key. The two zeros are equal, and NaN comes last. */
    public static int[] indices(double[] keys) {
        long[] ordered = new long[keys.length];
        Parallel.forEach(0, keys.length, i -> {
            long bits = Double.doubleToLongBits(keys[i] + 0.0);
            ordered[i] = bits ^ ((bits >> 63) >>> 1);
        });
        return indices(ordered);
    }

    private static void sort(RadixSort sorter, long[] keys, int[] order, int from, int to) {
        int[] items = Arrays.copyOfRange(order, from, to);
        long[] gathered = new long[items.length];
        for (int i = 0; i < items.length; i++) {
            gathered[i] = keys[items[i]];
        }
        sorter.sort(gathered, items, 0, items.length);
        System.arraycopy(items, 0, order, from, items.length);
    }

    /**
     * Returns the least key of each bucket, from a sample. A key that would fill several buckets gets one to itself,
     * which needs no sorting and shortens the search. The last splitter repeats up to a power of two.
     */
    private static long[] splitters(long[] keys, int maxBuckets) {
        IndexedRandom random = IndexedRandom.of(0);
        long[] sample = new long[SAMPLES_PER_BUCKET * maxBuckets];
        Arrays.setAll(sample, i -> keys[random.intAt(i, keys.length)]);
        Arrays.sort(sample);
        long[] splitters = new long[maxBuckets];
        splitters[0] = Long.MIN_VALUE;
        int last = 0;
        for (int bucket = 1; bucket < maxBuckets; bucket++) {
            long key = sample[SAMPLES_PER_BUCKET * bucket];
            if (key > splitters[last]) {
                splitters[++last] = key;
            } else if (key == splitters[last] && key < Long.MAX_VALUE) {
                splitters[++last] = key + 1;
            }
        }
        Arrays.fill(splitters, last, maxBuckets, splitters[last]);
        return Arrays.copyOf(splitters, 2 * Integer.highestOneBit(last));
    }

    /** A binary search over a power of two of splitters, with no branch on the key. */
    private static int bucket(long[] splitters, long key) {
        int bucket = 0;
        for (int step = splitters.length / 2; step > 0; step /= 2) {
            long splitter = splitters[bucket + step];
            long difference = key - splitter;
            long isLess = (difference ^ ((key ^ splitter) & (difference ^ key))) >> 63;
            bucket += step & ~(int) isLess;
        }
        return bucket;
    }
}
