package dev.phasic.parallel.internal;

/**
 * Takes IEEE 754 doubles apart for the exact sums, and turns them into longs for the radix sorts.
 *
 * <p>Every finite double is a whole multiple of 2<sup>-1074</sup>, the smallest positive double. Counted in that unit,
 * its magnitude is its {@link #significand} shifted left by {@link #unitShift}. An exact sum adds up those integers.
 */
public final class DoubleBits {
    /** The number of bits of the significand that a double stores. */
    public static final int FRACTION_BITS = 52;

    /** Selects the stored bits of the significand. */
    public static final long FRACTION_MASK = (1L << FRACTION_BITS) - 1;

    /** The exponent field of the infinities and NaN. All 11 of its bits are set, so it also masks that field. */
    public static final int NOT_FINITE = 0x7ff;

    /** The power of two of the smallest positive double, -1074. */
    public static final int UNIT_EXPONENT = Double.MIN_EXPONENT - FRACTION_BITS;

    private DoubleBits() {}

    /** Returns a finite double's significand, with the leading 1 that is implied in all but subnormals and zero. */
    public static long significand(long bits) {
        long exponent = (bits >>> FRACTION_BITS) & NOT_FINITE;
        return (bits & FRACTION_MASK) | (-exponent >>> 63 << FRACTION_BITS);
    }

    /**
     * Returns how far to shift a finite double's significand to the left to count it in units of 2<sup>-1074</sup>.
     *
     * @param signAndExponent the top 12 bits of the double
     */
    public static int unitShift(int signAndExponent) {
        return Math.max(1, signAndExponent & NOT_FINITE) - 1;
    }

    /** Returns a long that sorts as {@link Double#compare} sorts the double: -0.0 before 0.0, and NaN last. */
    public static long sortKey(double value) {
        return flipIfNegative(Double.doubleToLongBits(value));
    }

    /** Returns a sort key under which the two zeros are equal. Adding 0.0 turns -0.0 into 0.0. */
    public static long sortKeyWithEqualZeros(double value) {
        return sortKey(value + 0.0);
    }

    /** Returns the double that has this sort key. */
    public static double fromSortKey(long key) {
        return Double.longBitsToDouble(flipIfNegative(key));
    }

    /** Inverts the lower 63 bits of a negative number, so that a larger magnitude sorts earlier. */
    private static long flipIfNegative(long bits) {
        return bits ^ ((bits >> 63) >>> 1);
    }
}
