package dev.phasic.parallel.internal;

/**
 * Java has no prefetch instruction, but a short loop of independent reads has the same effect: the processor overlaps
 * their cache misses. The loop adds up what it reads and passes the sum here, so that the compiler cannot drop it.
 */
public final class Prefetch {
    private static final long UNLIKELY = 0x5f3759df;

    @SuppressWarnings("UnusedVariable")
    private static long sink;

    private Prefetch() {}

    /** Fetches the values at {@code indices[from..to)}. */
    public static void ints(int[] values, int[] indices, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[indices[i]];
        }
        keep(sum);
    }

    /** Fetches the values at {@code indices[from..to)}. */
    public static void doubles(double[] values, int[] indices, int from, int to) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += Double.doubleToRawLongBits(values[indices[i]]);
        }
        keep(sum);
    }

    /** Consumes a sum of prefetched values, so that the compiler cannot remove the reads as dead code. */
    public static void keep(long sum) {
        if (sum == UNLIKELY) {
            sink = sum;
        }
    }
}
