package dev.phasic.parallel;

import dev.phasic.parallel.internal.Sizes;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Random permutations and samples. The API promises the same results in every release, so no change here may alter the
 * output for any seed.
 */
final class Sampling {
    /** The usual length of a bucket, which is small enough to be shuffled in cache. */
    private static final int BUCKET_LENGTH = 1 << 16;

    private static final int MAX_BUCKET_BITS = 10;
    private static final int INDICES_PER_TASK = 1 << 18;

    /** The weights are added up in runs of this length. Changing it would change the rounding, and so the draws. */
    private static final int WEIGHTS_PER_RUN = 1 << 12;

    private Sampling() {}

    /**
     * Rao's and Sandelius's method: each index goes to a random bucket, and each bucket is then shuffled on its own.
     * Every order is equally likely, whatever sizes the buckets get.
     */
    static int[] permutation(IndexedRandom random, int n) {
        int bits = Math.min(MAX_BUCKET_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(n / BUCKET_LENGTH));
        int[] order = new int[n];
        int[] starts = {0, n};
        if (bits == 0) {
            Arrays.setAll(order, i -> i);
        } else {
            starts = distribute(random.split(0), bits, order);
        }
        int[] bounds = starts;
        IndexedRandom shuffles = random.split(1);
        Parallel.forEach(
                0,
                1 << bits,
                1,
                bucket -> shuffle(shuffles.generator(bucket), order, bounds[bucket], bounds[bucket + 1]));
        return order;
    }

    /**
     * Fills {@code order} with the indices, stably sorted into random buckets, and returns where each bucket starts.
     */
    private static int[] distribute(IndexedRandom random, int bits, int[] order) {
        int shift = Long.SIZE - bits;
        Blocks blocks = Blocks.of(order.length, INDICES_PER_TASK);
        int[][] cursors = new int[blocks.count()][];
        blocks.forEach((block, from, to) -> {
            int[] counts = new int[1 << bits];
            for (int i = from; i < to; i++) {
                counts[(int) (random.longAt(i) >>> shift)]++;
            }
            cursors[block] = counts;
        });
        int[] starts = new int[(1 << bits) + 1];
        for (int bucket = 0, next = 0; bucket < 1 << bits; bucket++) {
            for (int[] ofBlock : cursors) {
                int count = ofBlock[bucket];
                ofBlock[bucket] = next;
                next += count;
            }
            starts[bucket + 1] = next;
        }
        blocks.forEach((block, from, to) -> {
            int[] next = cursors[block];
            for (int i = from; i < to; i++) {
                order[next[(int) (random.longAt(i) >>> shift)]++] = i;
            }
        });
        return starts;
    }

    /** Fisher and Yates's shuffle. */
    private static void shuffle(RandomGenerator generator, int[] items, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            int other = from + generator.nextInt(i - from + 1);
            int item = items[i];
            items[i] = items[other];
            items[other] = item;
        }
    }

    /**
     * Draws {@code k} distinct numbers below {@code n}. A large sample is the start of a permutation. A small one is
     * the first {@code k} distinct values among independent draws, so that its cost does not grow with {@code n}.
     */
    static int[] sample(IndexedRandom random, int k, int n) {
        if (k > n / 8) {
            return Arrays.copyOf(permutation(random, n), k);
        }
        for (int count = k + k / 8 + 2; ; count += count / 2) {
            long[] draws = Tabulate.longs(count, i -> random.generator(i).nextInt(n));
            int[] order = Sort.indices(draws);
            boolean[] isFirst = new boolean[count];
            Parallel.forEach(0, count, at -> isFirst[order[at]] = at == 0 || draws[order[at]] != draws[order[at - 1]]);
            int[] firsts = Pack.indices(isFirst);
            if (firsts.length >= k) {
                return Tabulate.ints(k, i -> (int) draws[firsts[i]]);
            }
        }
    }

    static int[] weighted(IndexedRandom random, int k, double[] weights) {
        double[] sums = runningSums(weights);
        double total = sums[sums.length - 1];
        return Tabulate.ints(k, 256, i -> firstAbove(sums, random.generator(i).nextDouble(total)));
    }

    /**
     * Returns the prefix sums of the weights. The weights are first scaled by a power of two, so that their total
     * neither overflows nor is so small that draws below it lose precision.
     */
    private static double[] runningSums(double[] weights) {
        int bad = Find.first(weights.length, i -> !(weights[i] >= 0 && weights[i] < Double.POSITIVE_INFINITY));
        if (bad >= 0) {
            throw new IllegalArgumentException(
                    "a weight must be finite and not negative, but weight " + bad + " is " + weights[bad]);
        }
        double greatest = Reduce.doubles(weights.length, i -> weights[i], 0, Math::max);
        if (greatest == 0) {
            throw new IllegalArgumentException("none of the " + weights.length + " weights is positive");
        }
        double scale = Math.scalb(1.0, -Math.getExponent(greatest));
        double[] sums = new double[weights.length];
        double[] offsets = new double[Sizes.ceilDiv(weights.length, WEIGHTS_PER_RUN) + 1];
        Parallel.forEach(0, offsets.length - 1, 1, run -> {
            double sum = 0;
            for (int i = run * WEIGHTS_PER_RUN; i < weights.length && i / WEIGHTS_PER_RUN == run; i++) {
                sum += weights[i] * scale;
                sums[i] = sum;
            }
            offsets[run + 1] = sum;
        });
        for (int run = 1; run < offsets.length; run++) {
            offsets[run] += offsets[run - 1];
        }
        Parallel.forEach(0, sums.length, i -> sums[i] += offsets[i / WEIGHTS_PER_RUN]);
        return sums;
    }

    /**
     * Returns the first index whose prefix sum is above the value. An index of weight 0 is never returned, because its
     * sum equals the previous one.
     */
    private static int firstAbove(double[] sums, double value) {
        int low = 0;
        int high = sums.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sums[middle] > value) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
