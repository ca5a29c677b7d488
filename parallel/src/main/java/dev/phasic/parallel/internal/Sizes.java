package dev.phasic.parallel.internal;

/** Checks and arithmetic on the sizes of loops. */
public final class Sizes {
    private Sizes() {}

    /** Returns a length, and refuses a negative one. */
    public static int checked(int length) {
        if (length < 0) {
            throw new IllegalArgumentException("the length is negative: " + length);
        }
        return length;
    }

    /** Returns a grain, and refuses one that is not positive. */
    public static int checkedGrain(int grain) {
        if (grain < 1) {
            throw new IllegalArgumentException("the grain must be positive, but is " + grain);
        }
        return grain;
    }

    /** Divides a number that is not negative, rounding up. */
    public static int ceilDiv(long dividend, int divisor) {
        return (int) ((dividend + divisor - 1) / divisor);
    }
}
