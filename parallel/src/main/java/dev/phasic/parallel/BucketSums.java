package dev.phasic.parallel;

import dev.phasic.parallel.internal.Cancellation;
import dev.phasic.parallel.internal.Loop;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * Sums terms by bucket, adding them in index order.
 *
 * <p>To keep that order, one thread makes all the additions. They are cheap compared with computing the terms, so the
 * indices are processed in batches that fit the cache: while the other tasks compute the terms of one batch, one task
 * adds up those of the previous batch.
 */
final class BucketSums {
    private static final int BATCH_LENGTH = 1 << 17;

    private final IntUnaryOperator bucketOfIndex;
    private final IntToDoubleFunction term;
    private final double[] sums;

    private static final class Batch {
        final int[] buckets;
        final double[] terms;
        int count;

        Batch(int size) {
            buckets = new int[size];
            terms = new double[size];
        }
    }

    BucketSums(int buckets, IntUnaryOperator bucketOfIndex, IntToDoubleFunction term) {
        if (buckets < 0) {
            throw new IllegalArgumentException("the number of buckets is negative: " + buckets);
        }
        this.bucketOfIndex = Objects.requireNonNull(bucketOfIndex, "bucketOfIndex");
        this.term = Objects.requireNonNull(term, "term");
        sums = new double[buckets];
    }

    double[] of(int length, int grain) {
        if (length <= Parallel.grain(grain)) {
            Cancellation.check();
            for (int i = 0; i < length; i++) {
                sums[bucket(i)] += term.applyAsDouble(i);
            }
            return sums;
        }
        int size = Math.min(length, Math.max(Parallel.grain(BATCH_LENGTH), BATCH_LENGTH / 1024));
        Batch[] batches = {new Batch(size), new Batch(size < length ? size : 0)};
        int turn = 0;
        for (long start = 0; start < length; start += size, turn ^= 1) {
            compute((int) start, (int) Math.min(size, length - start), grain, batches[turn], batches[turn ^ 1]);
        }
        add(batches[turn ^ 1]);
        return sums;
    }

    private void compute(int start, int count, int grain, Batch batch, Batch previous) {
        Blocks blocks = Blocks.of(count, grain);
        batch.count = count;
        Loop.run(1 + blocks.count(), task -> {
            if (task == 0) {
                add(previous);
                return;
            }
            for (int i = blocks.start(task - 1), end = blocks.start(task); i < end; i++) {
                batch.buckets[i] = bucket(start + i);
                batch.terms[i] = term.applyAsDouble(start + i);
            }
        });
    }

    private int bucket(int index) {
        return Partition.checkedBucket(index, bucketOfIndex.applyAsInt(index), sums.length);
    }

    private void add(Batch batch) {
        for (int i = 0; i < batch.count; i++) {
            sums[batch.buckets[i]] += batch.terms[i];
        }
    }
}
