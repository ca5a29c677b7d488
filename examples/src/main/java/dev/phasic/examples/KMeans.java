package dev.phasic.examples;

import dev.phasic.parallel.Find;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.Tabulate;
import java.util.Arrays;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.IntStream;

/** Lloyd's clustering, which starts from the first points. A centre that no point chooses stays where it is. */
public final class KMeans {
    private KMeans() {}

    /** The usual way. The adders round differently in each run, and in time a point changes sides. */
    public static double[][] withStreams(double[][] points, int clusters, int rounds) {
        double[][] centres = firstPoints(points, clusters);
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

    /** The very bits of the sequential program, on any number of threads. */
    public static double[][] withPhasic(double[][] points, int clusters, int rounds) {
        double[][] centres = firstPoints(points, clusters);
        for (int round = 0; round < rounds; round++) {
            int[] chosen = Tabulate.ints(
                    points.length, i -> Find.min(clusters, cluster -> squaredDistance(points[i], centres[cluster])));
            double[] counts = Reduce.byBucket(points.length, clusters, i -> chosen[i], i -> 1);
            IntStream.range(0, points[0].length).forEach(axis -> {
                double[] sums = Reduce.byBucket(points.length, clusters, i -> chosen[i], i -> points[i][axis]);
                for (int cluster = 0; cluster < clusters; cluster++) {
                    if (counts[cluster] > 0) {
                        centres[cluster][axis] = sums[cluster] / counts[cluster];
                    }
                }
            });
        }
        return centres;
    }

    private static double[][] firstPoints(double[][] points, int count) {
        return Arrays.stream(points, 0, count).map(double[]::clone).toArray(double[][]::new);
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
