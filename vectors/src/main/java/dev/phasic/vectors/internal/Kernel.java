package dev.phasic.vectors.internal;

import java.util.Optional;

/**
 * Sums over the coordinates of a point and each of some rows.
 *
 * <p>Every kernel gives the same bits. Coordinate i goes to the sum i mod 16, with no fused multiply-add. Each sum is
 * then added to the one 8 places on, those to the ones 4 places on, then 2 and 1. The coordinates after the last whole
 * sixteen are added one by one.
 */
interface Kernel {
    int LANES = 16;

    /** Uses vector instructions if the JVM has been given their module. */
    Kernel FASTEST = vectorised().orElseGet(PlainKernel::new);

    /** Writes the squared distances from the point to {@code rows[picked[i]]}, for each i below a count. */
    void squaredDistances(float[] point, float[][] rows, int[] picked, int count, float[] sums);

    /** Writes the dot products likewise. */
    void products(float[] point, float[][] rows, int[] picked, int count, float[] sums);

    /** Tells whether the CPU has the instructions. Without them, the JVM would imitate them slowly. */
    default boolean suitsCpu() {
        return true;
    }

    /** The class is compiled apart, and can be loaded only beside the incubator module. */
    static Optional<Kernel> vectorised() {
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

    static float addLastSquares(float sum, float[] a, float[] b) {
        float total = sum;
        for (int i = a.length & -LANES; i < a.length; i++) {
            total += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return total;
    }

    static float addLastProducts(float sum, float[] a, float[] b) {
        float total = sum;
        for (int i = a.length & -LANES; i < a.length; i++) {
            total += a[i] * b[i];
        }
        return total;
    }
}
