package dev.phasic.bench;

import dev.phasic.parallel.IndexedRandom;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** The rows of a vector benchmark, the class of each, and some queries. */
final class VectorInput {
    private static final int CLUSTERS = 100;
    private static final int DIMENSION = 96;

    final float[][] rows;
    final float[][] queries;
    private final int[] classes;

    private VectorInput(float[][] rows, int[] classes, float[][] queries) {
        this.rows = rows;
        this.classes = classes;
        this.queries = queries;
    }

    /**
     * Takes up to {@code size} rows from {@code clusters}, which are generated, or from the folder of Fashion-MNIST.
     */
    static VectorInput of(String name, int size) throws IOException {
        if (name.equals("clusters")) {
            return new VectorInput(
                    clustered(0, size),
                    IntStream.range(0, size).map(i -> i % CLUSTERS).toArray(),
                    clustered(size, Math.max(1, size / 6)));
        }
        float[][] labels = readIdx(Path.of(name, "train-labels-idx1-ubyte.gz"), size);
        return new VectorInput(
                readIdx(Path.of(name, "train-images-idx3-ubyte.gz"), size),
                Arrays.stream(labels).mapToInt(label -> (int) label[0]).toArray(),
                readIdx(Path.of(name, "t10k-images-idx3-ubyte.gz"), size));
    }

    float[][] rowsSortedByClass() {
        return IntStream.range(0, rows.length)
                .boxed()
                .sorted(Comparator.comparingInt(row -> classes[row]))
                .map(row -> rows[row])
                .toArray(float[][]::new);
    }

    private static float[][] clustered(int first, int count) {
        float[][] points = new float[count][DIMENSION];
        for (int i = 0; i < count; i++) {
            RandomGenerator centre = IndexedRandom.of(1).generator((first + i) % CLUSTERS);
            RandomGenerator noise = IndexedRandom.of(2).generator(first + i);
            for (int axis = 0; axis < DIMENSION; axis++) {
                points[i][axis] = (float) (centre.nextGaussian() + noise.nextGaussian());
            }
        }
        return points;
    }

    /**
     * An IDX file has the number of its axes in its fourth byte, then the length of each, then a byte for each value.
     */
    private static float[][] readIdx(Path file, int limit) throws IOException {
        try (var in = new DataInputStream(new GZIPInputStream(Files.newInputStream(file)))) {
            int axes = in.readInt() & 0xff;
            float[][] items = new float[Math.min(limit, in.readInt())][];
            int width = 1;
            for (int axis = 1; axis < axes; axis++) {
                width *= in.readInt();
            }
            byte[] bytes = new byte[width];
            for (int i = 0; i < items.length; i++) {
                in.readFully(bytes);
                items[i] = new float[width];
                for (int at = 0; at < width; at++) {
                    items[i][at] = Byte.toUnsignedInt(bytes[at]);
                }
            }
            return items;
        }
    }
}
