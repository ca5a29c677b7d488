package dev.phasic.geometry.internal.predicates;

import java.math.BigInteger;

/**
 * Computes the signs of the predicates' determinants without rounding. Where no overflow or underflow is possible, it
 * uses Shewchuk's floating-point expansions. For the in-circle test, the differences of the coordinates must also be
 * exact in doubles, as they are for nearby points. Points on a grid need this fast path all the time. All other cases
 * use {@link BigInteger}.
 */
final class Exact {
    private static final double LEAST_SAFE = 0x1p-200;
    private static final double GREATEST_SAFE = 0x1p200;
    private static final int FRACTION_BITS = 52;

    private Exact() {}

    /** Returns the sign of the cross product of the vectors from a to b and from c to d. */
    static int turn(double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
        if (isExact(bx, ax, dy, cy) && isExact(by, ay, dx, cx)) {
            return (int) Math.signum((bx - ax) * (dy - cy) - (by - ay) * (dx - cx));
        }
        var sum = new Expansion(16);
        if (sum.addProductOfDifferences(bx, ax, dy, cy) && sum.addProductOfDifferences(ay, by, dx, cx)) {
            return sum.sign();
        }
        double[] xy = {ax, ay, bx, by, cx, cy, dx, dy};
        BigInteger[] p = inUnits(xy, unitExponent(xy));
        return p[2].subtract(p[0])
                .multiply(p[7].subtract(p[5]))
                .compareTo(p[3].subtract(p[1]).multiply(p[6].subtract(p[4])));
    }

    /**
     * Tells whether doubles give (a - b)(c - d) with no rounding, as they do for points on a horizontal line or on a
     * grid.
     */
    private static boolean isExact(double a, double b, double c, double d) {
        double first = a - b;
        double second = c - d;
        if (!isSafe(first) || !isSafe(second)) {
            return false;
        }
        return first == 0
                || second == 0
                || (Expansion.sumError(a, -b) == 0
                        && Expansion.sumError(c, -d) == 0
                        && Math.fma(first, second, -(first * second)) == 0);
    }

    static int inCircle(double... xy) {
        double[] d = new double[6];
        if (subtractLast(xy, d)) {
            var sum = new Expansion(96);
            for (int a = 0; a < 6; a += 2) {
                int b = (a + 2) % 6;
                int c = (a + 4) % 6;
                var lift = new Expansion(4);
                lift.addProduct(d[a], d[a]);
                lift.addProduct(d[a + 1], d[a + 1]);
                var cross = new Expansion(4);
                cross.addProduct(d[b], d[c + 1]);
                cross.addProduct(-d[b + 1], d[c]);
                sum.addProduct(lift, cross);
            }
            return sum.sign();
        }
        BigInteger[] big = integerDifferences(xy);
        BigInteger sum = BigInteger.ZERO;
        for (int a = 0; a < 6; a += 2) {
            sum = sum.add(big[a].pow(2).add(big[a + 1].pow(2)).multiply(cross(big, (a + 2) % 6, (a + 4) % 6)));
        }
        return sum.signum();
    }

    /**
     * Subtracts the last point from each of the others. Returns whether all differences are exact and far from overflow
     * and underflow.
     */
    private static boolean subtractLast(double[] xy, double[] differences) {
        for (int i = 0; i < differences.length; i++) {
            double last = xy[differences.length + i % 2];
            differences[i] = xy[i] - last;
            if (Expansion.sumError(xy[i], -last) != 0 || !isSafe(differences[i])) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a product of four values of this magnitude can neither overflow nor underflow. */
    private static boolean isSafe(double value) {
        return value == 0 || (Math.abs(value) >= LEAST_SAFE && Math.abs(value) <= GREATEST_SAFE);
    }

    /** Scales all coordinates by one power of two to whole numbers, and subtracts the last point from the others. */
    private static BigInteger[] integerDifferences(double[] xy) {
        BigInteger[] whole = inUnits(xy, unitExponent(xy));
        BigInteger[] differences = new BigInteger[xy.length - 2];
        for (int i = 0; i < differences.length; i++) {
            differences[i] = whole[i].subtract(whole[differences.length + i % 2]);
        }
        return differences;
    }

    /** Returns the exponent of the greatest power of two of which all the values are whole multiples. */
    static int unitExponent(double[] values) {
        int least = Double.MAX_EXPONENT;
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("a coordinate is " + value);
            }
            if (value != 0) {
                least = Math.min(least, lastPlace(value) + Long.numberOfTrailingZeros(significand(value)));
            }
        }
        return least;
    }

    /** Returns each value divided by two to the power {@code exponent}. The quotients must be whole numbers. */
    static BigInteger[] inUnits(double[] values, int exponent) {
        BigInteger[] whole = new BigInteger[values.length];
        for (int i = 0; i < values.length; i++) {
            whole[i] = BigInteger.valueOf(significand(values[i])).shiftLeft(lastPlace(values[i]) - exponent);
        }
        return whole;
    }

    private static int lastPlace(double value) {
        return Math.getExponent(value) - FRACTION_BITS;
    }

    private static long significand(double value) {
        return (long) Math.scalb(value, -lastPlace(value));
    }

    private static BigInteger cross(BigInteger[] xy, int a, int b) {
        return xy[a].multiply(xy[b + 1]).subtract(xy[a + 1].multiply(xy[b]));
    }

    /** An exact number, held as a sum of doubles whose bits do not overlap, in order of increasing magnitude. */
    private static final class Expansion {
        private final double[] parts;
        private int count;

        Expansion(int terms) {
            parts = new double[terms];
        }

        /** Returns the rounding error of {@code a + b}, exactly (Knuth's two-sum). */
        static double sumError(double a, double b) {
            double sum = a + b;
            double bRounded = sum - a;
            return (a - (sum - bRounded)) + (b - bRounded);
        }

        void addProduct(double a, double b) {
            if (a != 0 && b != 0) {
                double product = a * b;
                add(Math.fma(a, b, -product));
                add(product);
            }
        }

        /** Adds (a - b)(c - d), unless that could overflow or underflow. Returns whether the product was added. */
        boolean addProductOfDifferences(double a, double b, double c, double d) {
            double firstError = sumError(a, -b);
            double secondError = sumError(c, -d);
            if (!(isSafe(a - b) && isSafe(c - d) && isSafe(firstError) && isSafe(secondError))) {
                return false;
            }
            addProduct(firstError, secondError);
            addProduct(firstError, c - d);
            addProduct(a - b, secondError);
            addProduct(a - b, c - d);
            return true;
        }

        void addProduct(Expansion a, Expansion b) {
            for (int i = 0; i < a.count; i++) {
                for (int j = 0; j < b.count; j++) {
                    addProduct(a.parts[i], b.parts[j]);
                }
            }
        }

        private void add(double term) {
            double carry = term;
            int kept = 0;
            for (int i = 0; i < count; i++) {
                double error = sumError(carry, parts[i]);
                carry += parts[i];
                if (error != 0) {
                    parts[kept++] = error;
                }
            }
            if (carry != 0) {
                parts[kept++] = carry;
            }
            count = kept;
        }

        int sign() {
            return count == 0 ? 0 : parts[count - 1] > 0 ? 1 : -1;
        }
    }
}
