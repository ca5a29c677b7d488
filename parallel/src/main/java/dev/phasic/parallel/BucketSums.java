package dev.phasic.parallel;

import dev.phasic.parallel.internal.Cancellation;
import dev.phasic.parallel.internal.Loop;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * Sums terms by bucket in index order. That order leaves the additions of a bucket to one thread, but they are the
 * cheap part. So the terms are computed in waves that fit the cache, while one task adds up the wave before.
 */
final class BucketSums {
    private static final int WAVE = 1 << 17;

    private final IntUnaryOperator bucketOfIndex;
    private final IntToDoubleFunction term;
    private final double[] sums;

    private static final class Wave {
        final int[] buckets;
        final double[] terms;
        int count;

        Wave(int size) {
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
        int size = Math.min(length, Math.max(Parallel.grain(WAVE), WAVE / 1024));
        Wave[] waves = {new Wave(size), new Wave(size < length ? size : 0)};
        int turn = 0;
        for (long start = 0; start < length; start += size, turn ^= 1) {
            compute((int) start, (int) Math.min(size, length - start), grain, waves[turn], waves[turn ^ 1]);
        }
        add(waves[turn ^ 1]);
        return sums;
    }

    private void compute(int start, int count, int grain, Wave wave, Wave previous) {
        Blocks blocks = Blocks.of(count, grain);
        wave.count = count;
        Loop.run(1 + blocks.count(), task -> {
            if (task == 0) {
                add(previous);
                return;
            }
            for (int i = blocks.start(task - 1), end = blocks.start(task); i < end; i++) {
                wave.buckets[i] = bucket(start + i);
                wave.terms[i] = term.applyAsDouble(start + i);
            }
        });
    }

    private int bucket(int index) {
        return Partition.checked(index, bucketOfIndex.applyAsInt(index), sums.length);
    }

    private void add(Wave wave) {
        for (int i = 0; i < wave.count; i++) {
            sums[wave.buckets[i]] += wave.terms[i];
        }
    }
}
