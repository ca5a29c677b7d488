package dev.phasic.hashtable.internal;

/** Spreads threads over counters that lie on cache lines of their own. */
public final class Stripes {
    /** The distance between stripes in a long array: two cache lines, since processors fetch them in pairs. */
    public static final int STRIDE = 16;

    /** A power of two, and enough for threads seldom to share a stripe. */
    public static final int MAX = Integer.highestOneBit(Runtime.getRuntime().availableProcessors()) * 4;

    private Stripes() {}

    /** Returns an array for a power of two of stripes, with a stripe's width of padding before the first. */
    public static long[] allocate(int stripes) {
        return new long[start(stripes)];
    }

    /** Returns where a stripe starts. */
    public static int start(int stripe) {
        return (stripe + 1) * STRIDE;
    }

    /** Returns where the current thread's stripe starts. */
    public static int own(int stripes) {
        return start(index(stripes));
    }

    /** Returns the number of the current thread's stripe. */
    static int index(int stripes) {
        return (int) Thread.currentThread().getId() & (stripes - 1);
    }
}
