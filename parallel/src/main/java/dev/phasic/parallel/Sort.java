package dev.phasic.parallel;

import dev.phasic.parallel.internal.Callbacks;
import dev.phasic.parallel.internal.DoubleBits;
import dev.phasic.parallel.internal.Loop;
import dev.phasic.parallel.internal.MergeSort;
import dev.phasic.parallel.internal.RadixPartition;
import dev.phasic.parallel.internal.RadixSort;
import dev.phasic.parallel.internal.Scratch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * Stable parallel sorts that do not change their input. Each gives the same result as the sequential stable sort. The
 * sorts of numbers return a sorted copy or the sorted indices, and take linear work.
 *
 * <pre>{@code
 * Sort.indices(new long[] {30, 10, 30, 20}); // [1, 3, 0, 2]
 * }</pre>
 */
public final class Sort {
    private static final int KEYS_PER_BUCKET = 1 << 14;
    private static final int FEW_VALUES = 1 << 8;
    private static final int SAMPLES_PER_BUCKET = 8;

    private Sort() {}

    /** Returns the indices in ascending order of key. Indices whose keys are equal stay in ascending order. */
    public static int[] indices(long[] keys) {
        if (keys.length <= Parallel.grain(KEYS_PER_BUCKET)) {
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
        return indices(Tabulate.longs(keys.length, i -> DoubleBits.sortKeyWithEqualZeros(keys[i])));
    }

    /** Returns the values ascending. */
    public static int[] ints(int[] values) {
        if (values.length <= Parallel.grain(FEW_VALUES)) {
            int[] sorted = values.clone();
            Arrays.sort(sorted);
            return sorted;
        }
        int[] order = indices(Tabulate.longs(values.length, i -> values[i]));
        return Tabulate.ints(order.length, i -> values[order[i]]);
    }

    /** Returns the values ascending. */
    public static long[] longs(long[] values) {
        int[] order = indices(values);
        return Tabulate.longs(order.length, i -> values[order[i]]);
    }

    /** Returns the values ascending, as {@link Arrays#sort(double[])} has them: -0.0 before 0.0, and NaN last. */
    public static double[] doubles(double[] values) {
        int[] order = indices(Tabulate.longs(values.length, i -> DoubleBits.sortKey(values[i])));
        return Tabulate.doubles(order.length, i -> values[order[i]]);
    }

    /**
     * Returns the first {@code k} items of what {@link #stable} would return, or all of them if there are fewer. It
     * takes O(n log k) work at worst, and one comparison for most items of a list in no special order.
     *
     * <pre>{@code
     * List<Request> slowest = Sort.top(100, requests, Comparator.comparingDouble(Request::millis).reversed());
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code k} is negative
     */
    public static <T extends @Nullable Object> List<T> top(
            int k, List<? extends T> items, Comparator<? super T> order) {
        Objects.requireNonNull(order, "order");
        if (k < 0) {
            throw new IllegalArgumentException("the number of items to keep is negative: " + k);
        }
        List<? extends T> indexed = items instanceof RandomAccess ? items : new ArrayList<>(items);
        List<T> sorted = k == 0
                ? List.of()
                : stable(
                        Callbacks.callInParallelIfSafe(indexed.size(), () -> TopItems.<T>candidates(k, indexed, order)),
                        order);
        return Collections.unmodifiableList(new ArrayList<>(sorted.subList(0, Math.min(k, sorted.size()))));
    }

    /**
     * Returns an unmodifiable list of the items in the comparator's order, in which equal items keep their original
     * order. It is a merge sort, and takes O(n log n) work.
     *
     * @throws IllegalArgumentException if the comparator is found to contradict itself
     */
    @SuppressWarnings("unchecked") // The array never leaves the list.
    public static <T extends @Nullable Object> List<T> stable(List<? extends T> items, Comparator<? super T> order) {
        Objects.requireNonNull(order, "order");
        T[] copy = (T[]) items.toArray();
        return Collections.unmodifiableList(
                Arrays.asList(Callbacks.callInParallelIfSafe(copy.length, () -> MergeSort.of(copy, order))));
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
     * Returns the least key of each bucket, chosen from a sample. A key that is frequent enough to fill several buckets
     * gets one bucket to itself, which needs no sorting and leaves fewer splitters to search. The last splitter is
     * repeated to make the length a power of two.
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

    /** Returns a key's bucket by a branch-free binary search. The number of splitters must be a power of two. */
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
