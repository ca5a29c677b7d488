package dev.phasic.hashtable.baseline;

import dev.phasic.parallel.internal.Pools;

/** A count that threads change by a wait-free add, each mostly on a cache line of its own. */
final class StripedCount {
    /** A power of two, and enough for threads seldom to share a stripe. */
    private static final int STRIPES = Integer.highestOneBit(Pools.CORES) * 4;

    /** Two cache lines, since processors fetch them in pairs. */
    private static final int STRIDE = 16;

    private final long[] stripes = new long[(STRIPES + 1) * STRIDE];

    void add(long delta) {
        Cells.add(stripes, (((int) Thread.currentThread().getId() & (STRIPES - 1)) + 1) * STRIDE, delta);
    }

    /** Reads the stripes one after another. */
    long sum() {
        long sum = 0;
        for (int at = STRIDE; at < stripes.length; at += STRIDE) {
            sum += Cells.read(stripes, at);
        }
        return sum;
    }
}
