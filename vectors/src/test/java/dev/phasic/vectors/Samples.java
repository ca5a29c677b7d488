package dev.phasic.vectors;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Inputs and measures that the tests share. */
final class Samples {
    private Samples() {}

    /** Small whole numbers, so that sums are exact and ties and equal rows are common. No row is all zeros. */
    static float[][] whole(Random random, int count, int dimension) {
        float[][] rows = new float[count][dimension];
        for (float[] row : rows) {
            for (int i = 0; i < dimension; i++) {
                row[i] = i == 0 ? 1 + random.nextInt(3) : random.nextInt(5) - 2;
            }
        }
        return rows;
    }

    /** Rows sorted by cluster. The centres lie about {@code spread} times as far apart as a cluster's rows. */
    static float[][] clusters(long seed, int clusters, int size, int dimension, double spread) {
        var random = new Random(seed);
        float[][] rows = new float[clusters * size][dimension];
        for (int cluster = 0; cluster < clusters; cluster++) {
            for (int axis = 0; axis < dimension; axis++) {
                double centre = spread * (random.nextDouble() - 0.5);
                for (int i = 0; i < size; i++) {
                    rows[cluster * size + i][axis] = (float) (centre + random.nextDouble() - 0.5);
                }
            }
        }
        return rows;
    }

    /**
     * Word counts of texts on 30 topics. Each topic favours its own words, with frequencies that fall off as Zipf's do.
     */
    static float[][] wordCounts(long seed, int texts, int words) {
        var random = new Random(seed);
        float[][] rows = new float[texts][words];
        for (float[] row : rows) {
            int topic = random.nextInt(30);
            for (int left = 20 + random.nextInt(300); left > 0; left--) {
                int rank = (int) StrictMath.pow(words, random.nextDouble()) - 1;
                row[random.nextBoolean() ? rank : (rank + 7 * topic) % words]++;
            }
        }
        return rows;
    }

    static float[][] join(float[][] first, float[][] second) {
        float[][] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    static double recall(List<Neighbours> found, List<Neighbours> truth) {
        return IntStream.range(0, truth.size())
                .mapToDouble(query -> Arrays.stream(truth.get(query).indices())
                        .map(row -> Arrays.stream(found.get(query).indices()).anyMatch(other -> other == row) ? 1 : 0)
                        .average()
                        .orElseThrow())
                .average()
                .orElseThrow();
    }

    /** Returns the links of each row in each layer. */
    static int[][][] links(VectorIndex index) {
        return IntStream.range(0, index.layers())
                .mapToObj(layer -> IntStream.range(0, index.size())
                        .mapToObj(row -> index.links(layer, row))
                        .toArray(int[][]::new))
                .toArray(int[][][]::new);
    }
}
