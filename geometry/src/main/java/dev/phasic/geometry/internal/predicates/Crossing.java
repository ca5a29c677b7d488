package dev.phasic.geometry.internal.predicates;

import java.math.BigInteger;

/** The point where two segments cross, worked out exactly and then rounded to the nearest doubles. */
public record Crossing(double x, double y) {
    /**
     * The precision of the integer quotient. With this many bits, and the last bit set if the division left a
     * remainder, the quotient rounds to the same double as the exact fraction would.
     */
    private static final int QUOTIENT_BITS = 56;

    /** Returns the point where the segment from a to b crosses the segment from c to d. The segments must cross. */
    public static Crossing of(double[] xy, int a, int b, int c, int d) {
        double[] ends = {
            xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1], xy[2 * d], xy[2 * d + 1]
        };
        int exponent = Exact.unitExponent(ends);
        BigInteger[] p = Exact.inUnits(ends, exponent);
        BigInteger alongX = p[6].subtract(p[4]);
        BigInteger alongY = p[7].subtract(p[5]);
        BigInteger atA = alongX.multiply(p[1].subtract(p[5])).subtract(alongY.multiply(p[0].subtract(p[4])));
        BigInteger atB = alongX.multiply(p[3].subtract(p[5])).subtract(alongY.multiply(p[2].subtract(p[4])));
        BigInteger change = atA.subtract(atB);
        return new Crossing(
                quotient(p[2].multiply(atA).subtract(p[0].multiply(atB)), change, exponent),
                quotient(p[3].multiply(atA).subtract(p[1].multiply(atB)), change, exponent));
    }

    /** Returns {@code numerator / denominator} times two to the power {@code exponent}, rounded to a double. */
    private static double quotient(BigInteger numerator, BigInteger denominator, int exponent) {
        int shift = QUOTIENT_BITS + denominator.bitLength() - numerator.bitLength();
        BigInteger[] result = numerator
                .abs()
                .shiftLeft(Math.max(shift, 0))
                .divideAndRemainder(denominator.abs().shiftLeft(Math.max(-shift, 0)));
        long bits = result[0].longValue() | result[1].signum();
        return Math.scalb((double) (bits * numerator.signum() * denominator.signum()), exponent - shift);
    }

    /** Returns the larger of the differences in x and in y between this crossing and a point. */
    public double maxNormDistance(double[] xy, int point) {
        return Math.max(Math.abs(xy[2 * point] - x), Math.abs(xy[2 * point + 1] - y));
    }
}
