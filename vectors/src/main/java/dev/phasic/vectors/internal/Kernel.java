package dev.phasic.vectors.internal;

import java.util.Optional;

/**
 * Computes squared distances or dot products between one point and several rows.
 *
 * <p>Every implementation must add in the same order, so that all give the same bits. There are 16 partial sums, and
 * the term of coordinate i is added to sum i mod 16, without fused multiply-add. The sums are then halved repeatedly:
 * sum j is added to sum j + 8, then those results at a distance of 4, then 2, then 1. Finally, the coordinates after
 * the last full block of 16 are added one by one.
 */
interface Kernel {
    int LANES = 16;

    /** Returns the vector kernel if the JVM has its module and the CPU suits it, and otherwise the plain kernel. */
    static Kernel fastest() {
        return vectorised().orElseGet(PlainKernel::new);
    }

    /** Writes the squared distances from the point to {@code rows[picked[i]]}, for each i below {@code count}. */
    void squaredDistances(float[] point, float[][] rows, int[] picked, int count, float[] sums);

    /** Writes the dot products of the point with {@code rows[picked[i]]}, for each i below {@code count}. */
    void products(float[] point, float[][] rows, int[] picked, int count, float[] sums);

    /** Returns whether the CPU has the instructions that this kernel needs. The JVM's emulation of them is slow. */
    default boolean suitsCpu() {
        return true;
    }

    /**
     * Returns the vector kernel, if it can run here. It is loaded by reflection, because it is compiled separately and
     * links only if the incubator module is present.
     */
    private static Optional<Kernel> vectorised() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector").flatMap(module -> {
            Kernel.class.getModule().addReads(module);
            try {
                Class<?> type = Class.forName(Kernel.class.getPackageName() + ".VectorKernel");
                return Optional.of((Kernel) type.getDeclaredConstructor().newInstance())
                        .filter(Kernel::suitsCpu);
            } catch (ReflectiveOperationException | LinkageError changedInThisJdk) {
                return Optional.empty();
            }
        });
    }

    static float addTailSquares(float sum, float[] a, float[] b) {
        float total = sum;
        for (int i = a.length & -LANES; i < a.length; i++) {
            total += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return total;
    }

    static float addTailProducts(float sum, float[] a, float[] b) {
        float total = sum;
        for (int i = a.length & -LANES; i < a.length; i++) {
            total += a[i] * b[i];
        }
        return total;
    }
}
