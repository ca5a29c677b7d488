package dev.phasic.parallel.internal.random;

import java.util.function.DoubleUnaryOperator;

/**
 * Marsaglia and Tsang's ziggurat (2000): 256 layers of equal area that cover a falling density. Most draws land in the
 * part of a layer that lies under the curve, and cost one multiplication. All arithmetic is strict, so the bits are the
 * same everywhere. The API promises the same numbers in every release, so no change here may alter any output.
 */
final class Ziggurat {
    private static final int LAYERS = 256;

    // The x at which each tail starts, chosen so that 256 layers of equal area end exactly at the peak of the curve.
    private static final double NORMAL_EDGE = 3.654152885361009;
    private static final double EXPONENTIAL_EDGE = 7.69711747013105;

    private static final Ziggurat NORMAL = new Ziggurat(
            NORMAL_EDGE,
            0.004928673233974655,
            x -> StrictMath.exp(-0.5 * x * x),
            y -> StrictMath.sqrt(-2 * StrictMath.log(y)));
    private static final Ziggurat EXPONENTIAL = new Ziggurat(
            EXPONENTIAL_EDGE,
            (EXPONENTIAL_EDGE + 1) * StrictMath.exp(-EXPONENTIAL_EDGE),
            x -> StrictMath.exp(-x),
            y -> -StrictMath.log(y));

    private static final double[] NORMAL_WIDTHS = NORMAL.widths;

    private final DoubleUnaryOperator density;

    /**
     * The width of each layer, from the bottom up. The bottom layer is widened so that its area includes the tail's.
     */
    private final double[] widths = new double[LAYERS + 1];

    private final double[] heights = new double[LAYERS + 1];

    private Ziggurat(double edge, double area, DoubleUnaryOperator density, DoubleUnaryOperator inverse) {
        this.density = density;
        heights[1] = density.applyAsDouble(edge);
        widths[1] = edge;
        widths[0] = area / heights[1];
        for (int layer = 2; layer < LAYERS; layer++) {
            heights[layer] = heights[layer - 1] + area / widths[layer - 1];
            widths[layer] = inverse.applyAsDouble(heights[layer]);
        }
        heights[LAYERS] = 1;
    }

    /**
     * Returns a Gaussian, starting from the given random bits. Their lowest 8 select the layer, the next one the sign,
     * and the top 53 the position in the layer.
     */
    static double gaussian(long firstBits, Xoroshiro random) {
        for (long bits = firstBits; ; bits = random.nextLong()) {
            double x = NORMAL.draw(bits, random);
            if (x >= 0) {
                return signed(x < NORMAL_EDGE ? x : gaussianTail(random), bits);
            }
        }
    }

    /** Returns a Gaussian if these bits are enough to decide it, as in 98.5% of draws, and NaN otherwise. */
    static double quickGaussian(long bits) {
        int layer = (int) bits & (LAYERS - 1);
        double x = (bits >>> 11) * 0x1p-53 * NORMAL_WIDTHS[layer];
        return x < NORMAL_WIDTHS[layer + 1] ? signed(x, bits) : Double.NaN;
    }

    private static double signed(double size, long bits) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(size) | (bits >>> 8 << 63));
    }

    private static double gaussianTail(Xoroshiro random) {
        while (true) {
            double beyond = exponential(random) / NORMAL_EDGE;
            if (2 * exponential(random) >= beyond * beyond) {
                return NORMAL_EDGE + beyond;
            }
        }
    }

    /** Returns an exponential. Its tail is a shifted exponential, so a draw in the tail starts again from the edge. */
    static double exponential(Xoroshiro random) {
        for (double start = 0; ; ) {
            double x = EXPONENTIAL.draw(random.nextLong(), random);
            if (x >= EXPONENTIAL_EDGE) {
                start += EXPONENTIAL_EDGE;
            } else if (x >= 0) {
                return start + x;
            }
        }
    }

    /**
     * Returns the x of a point under the curve, or an x beyond the edge if the draw falls in the tail, or -1 if the
     * point is rejected and the caller must draw again.
     */
    private double draw(long bits, Xoroshiro random) {
        int layer = (int) bits & (LAYERS - 1);
        double x = (bits >>> 11) * 0x1p-53 * widths[layer];
        return x < widths[layer + 1] || layer == 0 || isUnderCurve(layer, x, random.nextDouble()) ? x : -1;
    }

    private boolean isUnderCurve(int layer, double x, double fraction) {
        return heights[layer] + fraction * (heights[layer + 1] - heights[layer]) < density.applyAsDouble(x);
    }
}
