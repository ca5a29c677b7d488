package dev.phasic.parallel;

import dev.phasic.parallel.internal.DoubleBits;
import dev.phasic.parallel.internal.RadixSelect;
import dev.phasic.parallel.internal.WordSource;

/**
 * Order statistics without a sort, in parallel and in linear work on any input. No method changes its array. Each
 * returns what it would find in a copy sorted by {@link java.util.Arrays#sort(double[])}.
 *
 * <pre>{@code
 * double median = Select.quantile(millis, 0.5);
 * long thirdSmallest = Select.kth(sizes, 2);
 * }</pre>
 */
public final class Select {
    private Select() {}

    /**
     * Returns the value that has {@code k} others before it in ascending order. In that order -0.0 comes before 0.0,
     * and NaN last.
     *
     * @throws IllegalArgumentException unless {@code k} is from 0 to {@code values.length - 1}
     */
    public static double kth(double[] values, int k) {
        return DoubleBits.fromSortKey(RadixSelect.kth(values.length, keysOf(values), checked(k, values.length)));
    }

    /**
     * Returns the value that has {@code k} others before it in ascending order.
     *
     * @throws IllegalArgumentException unless {@code k} is from 0 to {@code values.length - 1}
     */
    public static long kth(long[] values, int k) {
        return RadixSelect.kth(values.length, WordSource.of(values), checked(k, values.length));
    }

    /**
     * Returns the value that has {@code k} others before it in ascending order.
     *
     * @throws IllegalArgumentException unless {@code k} is from 0 to {@code values.length - 1}
     */
    public static int kth(int[] values, int k) {
        return (int) RadixSelect.kth(values.length, WordSource.of(values), checked(k, values.length));
    }

    /**
     * Returns the quantile as NumPy and R do by default: the value at the place {@code q * (length - 1)} in ascending
     * order, interpolated linearly between its two neighbours. The result is NaN if any value is NaN. Interpolating
     * between a finite value and an infinity gives that infinity.
     *
     * @throws IllegalArgumentException if there are no values, or {@code q} is not from 0 to 1
     */
    public static double quantile(double[] values, double q) {
        if (!(q >= 0 && q <= 1)) {
            throw new IllegalArgumentException("a quantile must be from 0 to 1, but is " + q);
        } else if (values.length == 0) {
            throw new IllegalArgumentException("there are no values to take a quantile of");
        } else if (Find.first(values.length, 1 << 14, i -> Double.isNaN(values[i])) >= 0) {
            return Double.NaN;
        }
        double place = q * (values.length - 1);
        int below = (int) place;
        if (place == below) {
            return kth(values, below);
        }
        long[] neighbours = RadixSelect.kthAndNext(values.length, keysOf(values), below);
        return interpolate(DoubleBits.fromSortKey(neighbours[0]), DoubleBits.fromSortKey(neighbours[1]), place - below);
    }

    /** Interpolates from the nearer end, which keeps the result between the two ends and rounds as NumPy does. */
    private static double interpolate(double low, double high, double share) {
        double gap = high - low;
        if (!Double.isFinite(gap)) {
            return low * (1 - share) + high * share;
        }
        return share < 0.5 ? low + gap * share : high - gap * (1 - share);
    }

    private static int checked(int k, int length) {
        if (k < 0 || k >= length) {
            throw new IllegalArgumentException(
                    "there is no place " + k + ", counted from 0, among " + length + " values");
        }
        return k;
    }

    private static WordSource keysOf(double[] values) {
        return (from, to, keys) -> {
            for (int i = from; i < to; i++) {
                keys[i - from] = DoubleBits.sortKey(values[i]);
            }
        };
    }
}
