package dev.phasic.vectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.phasic.testkit.Schedule;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ExactIndexTest {
    private static float distance(Metric metric, float[] a, float[] b) {
        double square = 0;
        double product = 0;
        for (int i = 0; i < a.length; i++) {
            square += (a[i] - b[i]) * (a[i] - b[i]);
            product += a[i] * b[i];
        }
        return (float) (metric == Metric.DOT ? 0 - product : Math.sqrt(square));
    }

    private static Neighbours scan(float[][] rows, Metric metric, float[] query, int k, IntPredicate allowed) {
        int[] nearest = IntStream.range(0, rows.length)
                .filter(allowed)
                .boxed()
                .sorted(Comparator.comparing(row -> distance(metric, query, rows[row])))
                .limit(k)
                .mapToInt(row -> row)
                .toArray();
        float[] distances = new float[nearest.length];
        for (int i = 0; i < nearest.length; i++) {
            distances[i] = distance(metric, query, rows[nearest[i]]);
        }
        return new Neighbours(nearest, distances);
    }

    @Property(seed = "1", tries = 100)
    void equalsTheSequentialScan(
            @ForAll long seed,
            @ForAll @IntRange(max = 120) int size,
            @ForAll @IntRange(min = 1, max = 40) int dimension,
            @ForAll @IntRange(max = 130) int k,
            @ForAll Schedule schedule) {
        var random = new Random(seed);
        Metric metric = random.nextBoolean() ? Metric.DOT : Metric.EUCLIDEAN;
        float[][] rows = Samples.whole(random, size, dimension);
        float[][] queries = Samples.whole(random, 1 + random.nextInt(70), dimension);
        int half = size / 2;
        VectorIndex index = schedule.run(
                () -> VectorIndex.exact(Arrays.copyOf(rows, half), metric).with(Arrays.copyOfRange(rows, half, size)));

        assertThat(schedule.run(() -> index.searchEach(queries, k)))
                .isEqualTo(Arrays.stream(queries)
                        .map(query -> scan(rows, metric, query, k, row -> true))
                        .toList());
        assertThat(schedule.run(() -> index.search(queries[0], k, row -> row % 3 == 0)))
                .isEqualTo(scan(rows, metric, queries[0], k, row -> row % 3 == 0));
        assertThat(schedule.run(() -> index.neighbourGraph(k)))
                .isEqualTo(IntStream.range(0, size)
                        .mapToObj(own -> scan(rows, metric, rows[own], k, row -> row != own))
                        .toList());
    }

    @Example
    void theCosineIgnoresLengths() {
        float[][] rows = {{-3e30f, 0}, {0, 1e-30f}, {5, 5}, {7, 0}};
        Neighbours near = VectorIndex.exact(rows, Metric.COSINE).search(new float[] {40, 0}, 9);
        assertThat(near.indices()).containsExactly(3, 2, 1, 0);
        assertThat(near.distances()).containsExactly(new float[] {0, 1 - (float) Math.sqrt(0.5), 1, 2}, within(1e-6f));
    }

    @Example
    void keepsItsOwnCopyOfTheRows() {
        float[][] rows = {{1}, {2}};
        VectorIndex index = VectorIndex.exact(rows, Metric.EUCLIDEAN);
        rows[0][0] = 9;
        index.row(1)[0] = 0;
        assertThat(index.search(new float[] {0}, 2).distances()).containsExactly(1, 2);
    }

    @Example
    void namesTheFirstBadRow() {
        float[] good = {1, 2};
        assertRefused("row 1 has NaN", Metric.DOT, good, new float[] {0, Float.NaN}, new float[1]);
        assertRefused("row 2 has an infinity", Metric.COSINE, good, good, new float[] {Float.NEGATIVE_INFINITY, 1});
        assertRefused("row 1 has 3 numbers", Metric.EUCLIDEAN, good, new float[3]);
        assertRefused("row 1 is all zeros", Metric.COSINE, good, new float[2]);
        assertRefused("row 0 has 0 numbers", Metric.DOT, new float[0]);
        assertRefused("from 1 to 65536", Metric.DOT, new float[65_537]);
        assertRefused("row 0 is longer than 1e18", Metric.EUCLIDEAN, new float[] {0x1p62f});
    }

    private static void assertRefused(String message, Metric metric, float[]... rows) {
        assertThatThrownBy(() -> VectorIndex.exact(rows, metric))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
        assertThatThrownBy(() -> VectorIndex.of(rows, metric)).hasMessageContaining(message);
    }

    @Example
    void refusesBadQueries() {
        float[][] rows = {{1, 2}};
        for (VectorIndex index : List.of(VectorIndex.exact(rows, Metric.COSINE), VectorIndex.of(rows, Metric.COSINE))) {
            assertThatThrownBy(() -> index.search(new float[3], 1)).hasMessageContaining("the query has 3 numbers");
            assertThatThrownBy(() -> index.searchEach(new float[][] {{1, 1}, {0, 0}}, 1))
                    .hasMessageContaining("query 1 is all zeros");
            assertThatThrownBy(() -> index.search(rows[0], -1)).hasMessageContaining("negative: -1");
            assertThatThrownBy(() -> index.neighbourGraph(1, 0)).hasMessageContaining("beam must be positive");
        }
    }
}
