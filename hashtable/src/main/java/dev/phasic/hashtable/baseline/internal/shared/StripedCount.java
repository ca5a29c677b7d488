package dev.phasic.hashtable.baseline.internal.shared;

import dev.phasic.parallel.internal.Pools;

/** A counter with a wait-free add. It is split into stripes, so that threads seldom write to the same cache line. */
public final class StripedCount {
    /** A power of two, and enough for threads seldom to share a stripe. */
    private static final int STRIPES = Integer.highestOneBit(Pools.CORES) * 4;

    /** Two cache lines, since processors fetch them in pairs. */
    private static final int STRIDE = 16;

    private final long[] stripes = new long[(STRIPES + 1) * STRIDE];

    public void add(long delta) {
        Cells.add(stripes, (((int) Thread.currentThread().getId() & (STRIPES - 1)) + 1) * STRIDE, delta);
    }

    /** Returns the total. It reads the stripes one after another, so it is not an atomic snapshot. */
    public long sum() {
        long sum = 0;
        for (int at = STRIDE; at < stripes.length; at += STRIDE) {
            sum += Cells.read(stripes, at);
        }
        return sum;
    }
}
