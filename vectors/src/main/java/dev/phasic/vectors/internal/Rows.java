package dev.phasic.vectors.internal;

import dev.phasic.parallel.Parallel;
import dev.phasic.vectors.Metric;
import java.util.Arrays;
import java.util.Objects;

/**
 * The validated rows of an index, and the functions that measure distances to them. With the cosine metric every vector
 * is scaled to length 1. One minus the cosine then equals half the squared Euclidean distance, which, unlike a dot
 * product, stays accurate for rows that are close together.
 */
public final class Rows {
    private static final int MAX_ROWS = 1 << 29;
    private static final int MAX_DIMENSION = 1 << 16;

    /** Up to this length, no sum overflows a float. */
    private static final double MAX_LENGTH = 1e18;

    private static final double MIN_LENGTH = 1 / MAX_LENGTH;
    private static final int ROWS_PER_TASK = 64;
    private static final Kernel KERNEL = Kernel.fastest();

    private final Metric metric;
    private final float[][] rows;

    /** For the dot product, one over each row's length. */
    private final float[] inverseLengths;

    /**
     * Measures distances from one fixed point. A call writes the distance to row {@code picked[i]} into {@code
     * distances[i]}, for each i below {@code count}.
     */
    interface DistanceFunction {
        void measure(int[] picked, int count, float[] distances);
    }

    private Rows(Metric metric, float[][] rows) {
        this.metric = Objects.requireNonNull(metric, "metric");
        this.rows = rows;
        inverseLengths = new float[metric == Metric.DOT ? rows.length : 0];
        Parallel.forEach(
                0,
                inverseLengths.length,
                ROWS_PER_TASK,
                row -> inverseLengths[row] = (float) (1 / Math.max(MIN_LENGTH, lengthOf(rows[row]))));
    }

    public static Rows none(Metric metric) {
        return new Rows(metric, new float[0][]);
    }

    /** Validates and wraps rows that an index stored earlier. They are neither copied nor scaled again. */
    public static Rows restore(Metric metric, float[][] stored) {
        Rows none = none(metric);
        Parallel.forEach(
                0, stored.length, ROWS_PER_TASK, row -> none.checkedLength(stored[row], stored[0], "row " + row));
        return new Rows(metric, stored);
    }

    /** Returns these rows followed by copies of some more. */
    public Rows with(float[][] more) {
        if (more.length > MAX_ROWS - rows.length) {
            throw new IllegalArgumentException("an index holds at most " + MAX_ROWS + " rows, but there are "
                    + ((long) rows.length + more.length));
        }
        float[][] all = Arrays.copyOf(rows, rows.length + more.length);
        Parallel.forEach(
                0,
                more.length,
                ROWS_PER_TASK,
                i -> all[rows.length + i] = prepared(more[i], rows.length > 0 ? rows[0] : more[0], "row " + i));
        return new Rows(metric, all);
    }

    /** Returns a checked copy of a query, scaled as the rows are. Error messages refer to it as {@code name}. */
    public float[] query(float[] query, String name) {
        return prepared(query, rows.length > 0 ? rows[0] : query, name);
    }

    private float[] prepared(float[] given, float[] first, String name) {
        double length = checkedLength(given, first, name);
        double scale = metric == Metric.COSINE ? 1 / length : 1;
        float[] copy = new float[given.length];
        for (int i = 0; i < copy.length; i++) {
            // Adding 0 turns -0.0 into 0.0, so that equal rows have equal bits.
            copy[i] = (float) (given[i] * scale) + 0f;
        }
        return copy;
    }

    private double checkedLength(float[] vector, float[] first, String name) {
        Objects.requireNonNull(vector, () -> name + " is null");
        if (vector.length < 1 || vector.length > MAX_DIMENSION) {
            throw new IllegalArgumentException(
                    name + " has " + vector.length + " numbers, but a dimension is from 1 to " + MAX_DIMENSION);
        } else if (vector.length != first.length) {
            throw new IllegalArgumentException(
                    name + " has " + vector.length + " numbers, but the index's first row has " + first.length);
        }
        double length = lengthOf(vector);
        if (!Double.isFinite(length)) {
            throw new IllegalArgumentException(name + " has " + (Double.isNaN(length) ? "NaN" : "an infinity"));
        } else if (metric == Metric.COSINE ? length == 0 : length > MAX_LENGTH) {
            throw new IllegalArgumentException(name
                    + (length == 0 ? " is all zeros, so it has no cosine" : " is longer than 1e18, so sums overflow"));
        }
        return length;
    }

    private static double lengthOf(float[] vector) {
        double sum = 0;
        for (float value : vector) {
            sum += (double) value * value;
        }
        return Math.sqrt(sum);
    }

    /** Returns the function that measures distances from a point by the index's metric. */
    DistanceFunction distancesFrom(float[] point) {
        return (picked, count, distances) -> {
            prefetch(picked, count, distances);
            if (metric == Metric.DOT) {
                KERNEL.products(point, rows, picked, count, distances);
            } else {
                KERNEL.squaredDistances(point, rows, picked, count, distances);
            }
            for (int i = 0; i < count; i++) {
                float sum = distances[i];
                distances[i] =
                        metric == Metric.EUCLIDEAN ? (float) Math.sqrt(sum) : metric == Metric.DOT ? 0 - sum : sum / 2;
            }
        };
    }

    /**
     * Returns the function that measures distances from a row when links are chosen. Pruning needs a true distance, so
     * this is the Euclidean one. For the dot product, it is the Euclidean distance after each row is divided by its
     * squared length. Neighbours in that space are the rows that compete for the greatest product (Zhou, Tan, Xu and
     * Li, "Möbius transformation for fast inner product search on graph", 2019).
     */
    DistanceFunction linkDistancesFrom(int row) {
        return (picked, count, distances) -> {
            prefetch(picked, count, distances);
            KERNEL.squaredDistances(rows[row], rows, picked, count, distances);
            for (int i = 0; i < count; i++) {
                float distance = (float) Math.sqrt(distances[i]);
                distances[i] =
                        metric == Metric.DOT ? distance * inverseLengths[row] * inverseLengths[picked[i]] : distance;
            }
        };
    }

    /**
     * Reads both ends of each row, so that the CPU looks up all their memory pages at once, and not one after another
     * as the kernel comes to them. The values are stored only so that the compiler keeps the reads.
     */
    private void prefetch(int[] picked, int count, float[] scratch) {
        for (int i = 0; i < count; i++) {
            float[] row = rows[picked[i]];
            scratch[i] = row[0] + row[row.length - 1];
        }
    }

    public float[] get(int row) {
        return rows[row];
    }

    public int size() {
        return rows.length;
    }

    public int dimension() {
        return rows.length == 0 ? 0 : rows[0].length;
    }

    public Metric metric() {
        return metric;
    }
}
