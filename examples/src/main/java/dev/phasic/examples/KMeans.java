package dev.phasic.examples;

import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.Tabulate;
import java.util.Arrays;
import java.util.concurrent.atomic.DoubleAdder;

/** Lloyd's clustering, which starts from a sample of the points. A centre that no point chooses stays where it is. */
public final class KMeans {
    private KMeans() {}

    /**
     * Clusters with parallel streams. The adders round differently in each run, and after enough rounds that can move a
     * point to a different cluster.
     */
    public static double[][] withStreams(double[][] points, int clusters, int rounds) {
        double[][] centres = startingCentres(points, clusters);
        int dimensions = points[0].length;
        for (int round = 0; round < rounds; round++) {
            DoubleAdder[][] sums = new DoubleAdder[clusters][dimensions + 1];
            Arrays.stream(sums).forEach(row -> Arrays.setAll(row, unused -> new DoubleAdder()));
            Arrays.stream(points).parallel().forEach(point -> {
                DoubleAdder[] sum = sums[nearest(point, centres)];
                for (int axis = 0; axis < dimensions; axis++) {
                    sum[axis].add(point[axis]);
                }
                sum[dimensions].add(1);
            });
            for (int cluster = 0; cluster < clusters; cluster++) {
                double count = sums[cluster][dimensions].sum();
                for (int axis = 0; axis < dimensions && count > 0; axis++) {
                    centres[cluster][axis] = sums[cluster][axis].sum() / count;
                }
            }
        }
        return centres;
    }

    private static int nearest(double[] point, double[][] centres) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int cluster = 0; cluster < centres.length; cluster++) {
            double distance = squaredDistance(point, centres[cluster]);
            if (distance < least) {
                least = distance;
                nearest = cluster;
            }
        }
        return nearest;
    }

    /** The sequential program. */
    public static double[][] withLoop(double[][] points, int clusters, int rounds) {
        double[][] centres = startingCentres(points, clusters);
        for (int round = 0; round < rounds; round++) {
            var sums = new Sums(centres);
            for (double[] point : points) {
                sums.add(point);
            }
            sums.moveCentres();
        }
        return centres;
    }

    /**
     * Clusters with the same result, to the bit, on any number of threads. How the sums are split and merged depends
     * only on the number of points.
     */
    public static double[][] withPhasic(double[][] points, int clusters, int rounds) {
        double[][] centres = startingCentres(points, clusters);
        for (int round = 0; round < rounds; round++) {
            Reduce.collect(points.length, () -> new Sums(centres), (sums, i) -> sums.add(points[i]), Sums::addAll)
                    .moveCentres();
        }
        return centres;
    }

    /** For each centre, the number and the sum of the points that are nearest to it. */
    private static final class Sums {
        private final double[][] centres;
        private final double[][] totals;
        private final int[] counts;

        Sums(double[][] centres) {
            this.centres = centres;
            totals = new double[centres.length][centres[0].length];
            counts = new int[centres.length];
        }

        void add(double[] point) {
            add(nearest(point, centres), point, 1);
        }

        void addAll(Sums other) {
            for (int cluster = 0; cluster < counts.length; cluster++) {
                add(cluster, other.totals[cluster], other.counts[cluster]);
            }
        }

        private void add(int cluster, double[] total, int count) {
            counts[cluster] += count;
            for (int axis = 0; axis < total.length; axis++) {
                totals[cluster][axis] += total[axis];
            }
        }

        void moveCentres() {
            for (int cluster = 0; cluster < counts.length; cluster++) {
                for (int axis = 0; axis < totals[cluster].length && counts[cluster] > 0; axis++) {
                    centres[cluster][axis] = totals[cluster][axis] / counts[cluster];
                }
            }
        }
    }

    private static double[][] startingCentres(double[][] points, int count) {
        return Arrays.stream(IndexedRandom.of(2).sample(count, points.length))
                .mapToObj(point -> points[point].clone())
                .toArray(double[][]::new);
    }

    private static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int axis = 0; axis < a.length; axis++) {
            sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
        }
        return sum;
    }

    public static double[][] randomPoints(int count, int dimensions) {
        IndexedRandom random = IndexedRandom.of(1);
        return Tabulate.list(count, i -> random.generator(i).doubles(dimensions).toArray())
                .toArray(double[][]::new);
    }

    public static void main(String[] args) {
        double[][] points = randomPoints(100_000, 2);
        for (int threads : new int[] {1, 2, 8}) {
            double[][] centres = Parallel.withThreads(threads, () -> withPhasic(points, 8, 20));
            System.out.printf("%d threads: the first centre is %s%n", threads, Arrays.toString(centres[0]));
        }
    }
}
