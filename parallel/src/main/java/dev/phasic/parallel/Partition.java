package dev.phasic.parallel;

import dev.phasic.parallel.internal.CountingSort;
import dev.phasic.parallel.internal.Lists;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A stable radix partition of indices into buckets, in linear work. It equals the sequential counting sort.
 *
 * <pre>{@code
 * Partition byMonth = Partition.of(sales.size(), 12, i -> sales.get(i).month());
 * int[] march = byMonth.bucket(2);
 * }</pre>
 */
public final class Partition {
    private final int[] indices;
    private final int[] starts;

    private Partition(CountingSort sorted) {
        indices = sorted.items();
        starts = sorted.starts();
    }

    /**
     * Sorts the indices from 0 to {@code length - 1} by bucket, asking for each one's bucket once.
     *
     * @throws IllegalArgumentException if an index's bucket is not from 0 to {@code buckets - 1}
     */
    public static Partition of(int length, int buckets, IntUnaryOperator bucketOfIndex) {
        if (length < 0 || buckets < 0 || buckets == Integer.MAX_VALUE) {
            throw new IllegalArgumentException("cannot partition " + length + " indices into " + buckets + " buckets");
        }
        return new Partition(CountingSort.of(length, buckets, (from, to, words) -> {
            for (int i = from; i < to; i++) {
                words[i - from] = (long) checkedBucket(i, bucketOfIndex.applyAsInt(i), buckets) << Integer.SIZE | i;
            }
        }));
    }

    static int checkedBucket(int index, int bucket, int buckets) {
        if (bucket < 0 || bucket >= buckets) {
            throw new IllegalArgumentException(
                    "index " + index + " is in bucket " + bucket + ", but there are " + buckets + " buckets");
        }
        return bucket;
    }

    /** Returns the indices, bucket after bucket and ascending in each. The array is not a copy. */
    public int[] indices() {
        return indices;
    }

    /** Returns where a bucket starts in {@link #indices()}. It ends at {@code start(bucket + 1)}. */
    public int start(int bucket) {
        return starts[bucket];
    }

    /** Returns the number of buckets. */
    public int buckets() {
        return starts.length - 1;
    }

    /** Returns a copy of one bucket's indices, ascending. */
    public int[] bucket(int bucket) {
        return Arrays.copyOfRange(indices, starts[Objects.checkIndex(bucket, buckets())], starts[bucket + 1]);
    }

    /** Returns whether the other object is a partition with the same indices in each bucket. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Partition that
                && Arrays.equals(starts, that.starts)
                && Arrays.equals(indices, that.indices);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(starts) + Arrays.hashCode(indices);
    }

    /** Prints the first 100 indices of each of the first 100 buckets. */
    @Override
    public String toString() {
        return Lists.summary(
                "[]",
                Lists.lazy(
                        buckets(),
                        bucket -> Lists.summary(
                                "[]",
                                Lists.lazy(starts[bucket + 1] - starts[bucket], i -> indices[starts[bucket] + i]))));
    }
}
