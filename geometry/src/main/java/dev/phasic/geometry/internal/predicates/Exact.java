package dev.phasic.geometry.internal.predicates;

import java.math.BigInteger;

/**
 * The predicates' determinants without rounding. Nearby points have exact differences, and then a sum of doubles is
 * enough; grids take this path all the time. Anything else is done in big integers.
 */
final class Exact {
    private static final double LEAST_SAFE = 0x1p-200;
    private static final double GREATEST_SAFE = 0x1p200;
    private static final int FRACTION_BITS = 52;

    private Exact() {}

    static int orientation(double... xy) {
        double[] d = new double[4];
        if (subtractLast(xy, d)) {
            var sum = new Expansion(4);
            sum.addProduct(d[0], d[3]);
            sum.addProduct(-d[1], d[2]);
            return sum.sign();
        }
        return cross(integerDifferences(xy), 0, 2).signum();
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

    /** Takes the last point from the others, and tells whether that was exact and far from overflow and underflow. */
    private static boolean subtractLast(double[] xy, double[] differences) {
        for (int i = 0; i < differences.length; i++) {
            double last = xy[differences.length + i % 2];
            differences[i] = xy[i] - last;
            double size = Math.abs(differences[i]);
            if (Expansion.sumError(xy[i], -last) != 0 || size > GREATEST_SAFE || (size < LEAST_SAFE && size != 0)) {
                return false;
            }
        }
        return true;
    }

    /** Scales all coordinates by one power of two to whole numbers, and takes the last point from the others. */
    private static BigInteger[] integerDifferences(double[] xy) {
        int least = Double.MAX_EXPONENT;
        for (double value : xy) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("a coordinate is " + value);
            }
            least = value == 0 ? least : Math.min(least, Math.getExponent(value));
        }
        BigInteger[] differences = new BigInteger[xy.length - 2];
        for (int i = 0; i < differences.length; i++) {
            differences[i] = scaled(xy[i], least).subtract(scaled(xy[differences.length + i % 2], least));
        }
        return differences;
    }

    private static BigInteger scaled(double value, int leastExponent) {
        int exponent = Math.getExponent(value);
        return BigInteger.valueOf((long) Math.scalb(value, FRACTION_BITS - exponent))
                .shiftLeft(exponent - leastExponent);
    }

    private static BigInteger cross(BigInteger[] xy, int a, int b) {
        return xy[a].multiply(xy[b + 1]).subtract(xy[a + 1].multiply(xy[b]));
    }

    /** A number as a sum of doubles whose bits do not overlap, from the smallest up. */
    private static final class Expansion {
        private final double[] parts;
        private int count;

        Expansion(int terms) {
            parts = new double[terms];
        }

        static double sumError(double a, double b) {
            double sum = a + b;
            double bRounded = sum - a;
            return (a - (sum - bRounded)) + (b - bRounded);
        }

        void addProduct(double a, double b) {
            double product = a * b;
            add(Math.fma(a, b, -product));
            add(product);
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
