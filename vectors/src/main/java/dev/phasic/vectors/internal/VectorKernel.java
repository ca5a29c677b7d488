package dev.phasic.vectors.internal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel that uses the Vector API. The vector width is fixed, because using the CPU's preferred width would make
 * the order of additions, and so the result, depend on the machine. It processes two rows at a time, so that their
 * cache misses and their additions overlap.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Float> EIGHT = FloatVector.SPECIES_256;
    private static final int HALF = LANES / 2;

    @Override
    public boolean suitsCpu() {
        return FloatVector.SPECIES_PREFERRED.length() >= HALF;
    }

    @Override
    public void squaredDistances(float[] point, float[][] rows, int[] picked, int count, float[] sums) {
        for (int i = 0; i < count; i += 2) {
            twoSquaredDistances(point, rows[picked[i]], rows[picked[Math.min(i + 1, count - 1)]], sums, i, count);
        }
    }

    private static void twoSquaredDistances(float[] point, float[] a, float[] b, float[] sums, int place, int count) {
        FloatVector aLow = FloatVector.zero(EIGHT);
        FloatVector aHigh = FloatVector.zero(EIGHT);
        FloatVector bLow = FloatVector.zero(EIGHT);
        FloatVector bHigh = FloatVector.zero(EIGHT);
        for (int i = 0, end = point.length & -LANES; i < end; i += LANES) {
            FloatVector low = load(point, i);
            FloatVector high = load(point, i + HALF);
            aLow = aLow.add(square(low.sub(load(a, i))));
            aHigh = aHigh.add(square(high.sub(load(a, i + HALF))));
            bLow = bLow.add(square(low.sub(load(b, i))));
            bHigh = bHigh.add(square(high.sub(load(b, i + HALF))));
        }
        sums[place] = Kernel.addTailSquares(sumLanes(aLow.add(aHigh)), point, a);
        if (place + 1 < count) {
            sums[place + 1] = Kernel.addTailSquares(sumLanes(bLow.add(bHigh)), point, b);
        }
    }

    @Override
    public void products(float[] point, float[][] rows, int[] picked, int count, float[] sums) {
        for (int i = 0; i < count; i += 2) {
            twoProducts(point, rows[picked[i]], rows[picked[Math.min(i + 1, count - 1)]], sums, i, count);
        }
    }

    private static void twoProducts(float[] point, float[] a, float[] b, float[] sums, int place, int count) {
        FloatVector aLow = FloatVector.zero(EIGHT);
        FloatVector aHigh = FloatVector.zero(EIGHT);
        FloatVector bLow = FloatVector.zero(EIGHT);
        FloatVector bHigh = FloatVector.zero(EIGHT);
        for (int i = 0, end = point.length & -LANES; i < end; i += LANES) {
            FloatVector low = load(point, i);
            FloatVector high = load(point, i + HALF);
            aLow = aLow.add(low.mul(load(a, i)));
            aHigh = aHigh.add(high.mul(load(a, i + HALF)));
            bLow = bLow.add(low.mul(load(b, i)));
            bHigh = bHigh.add(high.mul(load(b, i + HALF)));
        }
        sums[place] = Kernel.addTailProducts(sumLanes(aLow.add(aHigh)), point, a);
        if (place + 1 < count) {
            sums[place + 1] = Kernel.addTailProducts(sumLanes(bLow.add(bHigh)), point, b);
        }
    }

    private static FloatVector load(float[] values, int from) {
        return FloatVector.fromArray(EIGHT, values, from);
    }

    private static FloatVector square(FloatVector values) {
        return values.mul(values);
    }

    /** Adds the lanes in a fixed order. The order of the JDK's {@code reduceLanes} is unspecified. */
    private static float sumLanes(FloatVector sums) {
        return ((sums.lane(0) + sums.lane(4)) + (sums.lane(2) + sums.lane(6)))
                + ((sums.lane(1) + sums.lane(5)) + (sums.lane(3) + sums.lane(7)));
    }
}
