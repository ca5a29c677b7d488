package dev.phasic.vectors.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class KernelTest {
    private static final Kernel PLAIN = new PlainKernel();

    /** Numbers of many sizes, so that another order of additions would give other bits. */
    private static float[][] rows(Random random, int count, int dimension) {
        float[][] rows = new float[count][dimension];
        for (float[] row : rows) {
            for (int i = 0; i < dimension; i++) {
                row[i] = Math.scalb((float) random.nextGaussian(), random.nextInt(8));
            }
        }
        return rows;
    }

    @Example
    void theVectorKernelIsUsedWhereTheCpuHasItsInstructions() {
        Kernel expected = new VectorKernel().suitsCpu() ? new VectorKernel() : PLAIN;
        assertThat(Kernel.fastest()).hasSameClassAs(expected);
    }

    /** It runs often enough for the JIT compiler to turn the vector kernel into instructions. */
    @Property(seed = "1", tries = 3000)
    void bothKernelsGiveTheSameBits(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 300) int dimension,
            @ForAll @IntRange(max = 13) int count) {
        var random = new Random(seed);
        float[][] rows = rows(random, 9, dimension);
        int[] picked = random.ints(count, 0, rows.length).toArray();
        float[] plain = new float[count];
        float[] vector = new float[count];

        PLAIN.squaredDistances(rows[0], rows, picked, count, plain);
        new VectorKernel().squaredDistances(rows[0], rows, picked, count, vector);
        assertThat(vector).containsExactly(plain);

        PLAIN.products(rows[0], rows, picked, count, plain);
        new VectorKernel().products(rows[0], rows, picked, count, vector);
        assertThat(vector).containsExactly(plain);
    }

    @Property(seed = "2")
    void sumsAreThoseOfDoublesButForRounding(@ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int dimension) {
        float[][] rows = rows(new Random(seed), 2, dimension);
        double square = 0;
        double product = 0;
        for (int i = 0; i < dimension; i++) {
            square += Math.pow((double) rows[0][i] - rows[1][i], 2);
            product += (double) rows[0][i] * rows[1][i];
        }
        float[] sum = new float[1];
        PLAIN.squaredDistances(rows[0], rows, new int[] {1}, 1, sum);
        assertThat((double) sum[0]).isCloseTo(square, within(1e-5 * square));
        PLAIN.products(rows[0], rows, new int[] {1}, 1, sum);
        assertThat((double) sum[0]).isCloseTo(product, within(1e-5 * (square + Math.abs(product))));
    }
}
