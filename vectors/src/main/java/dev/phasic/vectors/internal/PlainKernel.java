package dev.phasic.vectors.internal;

/** The kernel in plain Java. */
final class PlainKernel implements Kernel {
    @Override
    public void squaredDistances(float[] point, float[][] rows, int[] picked, int count, float[] sums) {
        for (int i = 0; i < count; i++) {
            sums[i] = squaredDistance(point, rows[picked[i]]);
        }
    }

    @Override
    public void products(float[] point, float[][] rows, int[] picked, int count, float[] sums) {
        for (int i = 0; i < count; i++) {
            sums[i] = product(point, rows[picked[i]]);
        }
    }

    private static float squaredDistance(float[] a, float[] b) {
        int end = a.length & -LANES;
        return Kernel.addTailSquares(halfOfSquares(a, b, 0, end) + halfOfSquares(a, b, 1, end), a, b);
    }

    /**
     * Computes and adds up the eight even partial sums ({@code first} is 0) or the eight odd ones ({@code first} is 1).
     * All sixteen at once would not fit in the CPU's registers.
     */
    private static float halfOfSquares(float[] a, float[] b, int first, int end) {
        float s0 = 0;
        float s2 = 0;
        float s4 = 0;
        float s6 = 0;
        float s8 = 0;
        float s10 = 0;
        float s12 = 0;
        float s14 = 0;
        for (int i = first; i < end; i += LANES) {
            s0 += square(a[i] - b[i]);
            s2 += square(a[i + 2] - b[i + 2]);
            s4 += square(a[i + 4] - b[i + 4]);
            s6 += square(a[i + 6] - b[i + 6]);
            s8 += square(a[i + 8] - b[i + 8]);
            s10 += square(a[i + 10] - b[i + 10]);
            s12 += square(a[i + 12] - b[i + 12]);
            s14 += square(a[i + 14] - b[i + 14]);
        }
        return ((s0 + s8) + (s4 + s12)) + ((s2 + s10) + (s6 + s14));
    }

    private static float square(float value) {
        return value * value;
    }

    private static float product(float[] a, float[] b) {
        int end = a.length & -LANES;
        return Kernel.addTailProducts(halfOfProducts(a, b, 0, end) + halfOfProducts(a, b, 1, end), a, b);
    }

    private static float halfOfProducts(float[] a, float[] b, int first, int end) {
        float s0 = 0;
        float s2 = 0;
        float s4 = 0;
        float s6 = 0;
        float s8 = 0;
        float s10 = 0;
        float s12 = 0;
        float s14 = 0;
        for (int i = first; i < end; i += LANES) {
            s0 += a[i] * b[i];
            s2 += a[i + 2] * b[i + 2];
            s4 += a[i + 4] * b[i + 4];
            s6 += a[i + 6] * b[i + 6];
            s8 += a[i + 8] * b[i + 8];
            s10 += a[i + 10] * b[i + 10];
            s12 += a[i + 12] * b[i + 12];
            s14 += a[i + 14] * b[i + 14];
        }
        return ((s0 + s8) + (s4 + s12)) + ((s2 + s10) + (s6 + s14));
    }
}
