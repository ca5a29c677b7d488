package dev.phasic.vectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.testkit.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class GraphIndexTest {
    /**
     * A beam as wide as the index visits all that can be reached, so any lost row shows as a difference from the scan.
     */
    @Property(seed = "1", tries = 80)
    void isTheSameUnderEveryScheduleAndReachesEveryRow(
            @ForAll long seed,
            @ForAll @IntRange(max = 250) int size,
            @ForAll @IntRange(min = 1, max = 20) int dimension,
            @ForAll Metric metric,
            @ForAll Schedule schedule) {
        var random = new Random(seed);
        float[][] first = Samples.whole(random, size, dimension);
        float[][] more = Samples.whole(random, random.nextInt(60), dimension);
        VectorOptions options = VectorOptions.defaults()
                .withDegree(2 + random.nextInt(6))
                .withBuildBeam(1 + random.nextInt(12))
                .withSeed(seed);
        VectorIndex index =
                schedule.run(() -> VectorIndex.of(first, metric, options).with(more));
        assertThat(Samples.links(index))
                .isDeepEqualTo(
                        Samples.links(VectorIndex.of(first, metric, options).with(more)));

        VectorIndex exact = VectorIndex.exact(Samples.join(first, more), metric);
        float[] query = Samples.whole(random, 1, dimension)[0];
        int all = index.size() + 1;
        assertThat(index.search(query, all)).isEqualTo(exact.search(query, all));
        assertThat(index.search(query, 5, all, row -> row % 7 == 1))
                .isEqualTo(exact.search(query, 5, row -> row % 7 == 1));
        assertThat(schedule.run(() -> index.neighbourGraph(3, all))).isEqualTo(exact.neighbourGraph(3));
    }

    private static void assertFindsNearlyAll(VectorIndex index, float[][] rows, float[][] queries) {
        List<Neighbours> truth = VectorIndex.exact(rows, index.metric()).searchEach(queries, 10);
        assertThat(Samples.recall(index.searchEach(queries, 10), truth)).isGreaterThan(0.98);
    }

    private static float[][] everyTenth(float[][] rows) {
        return IntStream.range(0, rows.length / 10).mapToObj(i -> rows[10 * i]).toArray(float[][]::new);
    }

    @Example
    void findsTightDistantClustersThatComeSorted() {
        float[][] rows = Samples.clusters(1, 50, 100, 24, 1000);
        assertFindsNearlyAll(VectorIndex.of(rows, Metric.EUCLIDEAN), rows, everyTenth(rows));
    }

    @Example
    void findsClustersThatAreAddedLater() {
        float[][] rows = Samples.clusters(2, 20, 150, 24, 10);
        VectorIndex first = VectorIndex.of(Arrays.copyOf(rows, 600), Metric.EUCLIDEAN);
        int[][][] before = Samples.links(first);
        VectorIndex grown = first;
        for (int from = 600; from < rows.length; from += 600) {
            grown = grown.with(Arrays.copyOfRange(rows, from, from + 600));
        }
        assertFindsNearlyAll(grown, rows, everyTenth(rows));
        assertThat(Samples.links(first)).isDeepEqualTo(before);
    }

    @Example
    void thousandsOfEqualRowsHideNoOther() {
        float[][] equal = new float[3000][24];
        float[][] rows = Samples.join(equal, Samples.clusters(3, 20, 100, 24, 5));
        assertFindsNearlyAll(VectorIndex.of(rows, Metric.EUCLIDEAN), rows, everyTenth(rows));
    }

    @Example
    void aClusterThatFillsTheBeamSeldomHidesANearerOne() {
        float[][] rows = Samples.clusters(11, 100, 60, 32, 1000);
        float[][] between = Samples.clusters(12, 300, 1, 32, 1000);
        List<Neighbours> truth = VectorIndex.exact(rows, Metric.EUCLIDEAN).searchEach(between, 10);
        assertThat(Samples.recall(VectorIndex.of(rows, Metric.EUCLIDEAN).searchEach(between, 10), truth))
                .isGreaterThan(0.9);
    }

    @Example
    void rowsThatAreAllEquallyFarApartGetShortLists() {
        float[][] identity = new float[400][400];
        for (int i = 0; i < identity.length; i++) {
            identity[i][i] = 1;
        }
        VectorIndex index = VectorIndex.of(
                identity,
                Metric.EUCLIDEAN,
                VectorOptions.defaults().withDegree(4).withBuildBeam(8));
        assertThat(List.of(Samples.links(index)[0])).allMatch(links -> links.length <= 9);
        assertThat(index.search(identity[0], 400).indices()).hasSize(400);
    }

    @Example
    void findsTheGreatestProductsAmongRowsOfVeryDifferentLengths() {
        float[][] rows = Samples.clusters(4, 1, 3000, 16, 0);
        var random = new Random(4);
        for (float[] row : rows) {
            int exponent = random.nextInt(20) - 10;
            for (int i = 0; i < row.length; i++) {
                row[i] = Math.scalb(row[i], exponent);
            }
        }
        assertFindsNearlyAll(VectorIndex.of(rows, Metric.DOT), rows, Samples.clusters(5, 1, 200, 16, 0));
    }

    @Example
    void findsSimilarTextsByTheCosineOfTheirWordCounts() {
        float[][] rows = Samples.wordCounts(6, 3000, 300);
        assertFindsNearlyAll(VectorIndex.of(rows, Metric.COSINE), rows, Samples.wordCounts(7, 200, 300));
    }

    /** The tests run on several JDKs, with and without vector instructions, and all must build this graph. */
    @Example
    void buildsOneGraphEverywhere() {
        float[][] rows = Samples.clusters(8, 5, 200, 37, 3);
        assertThat(Arrays.stream(Metric.values())
                        .map(metric -> Arrays.deepHashCode(Samples.links(VectorIndex.of(rows, metric)))))
                .containsExactly(293320140, -106075069, 1178683650);
    }

    @Example
    void anEmptyIndexFindsNothingAndCanGrow() {
        VectorIndex empty = VectorIndex.of(new float[0][], Metric.COSINE);
        assertThat(empty.search(new float[] {1, 2}, 3).indices()).isEmpty();
        assertThat(empty.neighbourGraph(3)).isEmpty();
        assertThat(empty.with(new float[][] {{1}})
                        .search(new float[] {2}, Integer.MAX_VALUE)
                        .indices())
                .containsExactly(0);
    }

    @Example
    void reportsProgressUpToOne() {
        List<Double> shares = new ArrayList<>();
        VectorIndex.of(Samples.clusters(9, 1, 200, 4, 0), Metric.DOT, VectorOptions.defaults(), shares::add);
        assertThat(shares).hasSizeGreaterThan(10).isSorted().endsWith(1.0);
    }

    @Example
    void isRestoredFromItsParts() {
        float[][] rows = Samples.clusters(10, 3, 100, 8, 2);
        VectorIndex index = VectorIndex.of(rows, Metric.COSINE);
        float[][] stored = IntStream.range(0, index.size()).mapToObj(index::row).toArray(float[][]::new);
        int[][][] links = Samples.links(index);
        VectorIndex restored = VectorIndex.restore(stored, Metric.COSINE, index.options(), links);
        assertThat(restored.neighbourGraph(5)).isEqualTo(index.neighbourGraph(5));

        links[0][7] = new int[] {300};
        assertThatThrownBy(() -> VectorIndex.restore(stored, Metric.COSINE, index.options(), links))
                .hasMessageContaining("row 7 links to 300");
        float[][] twins = {{1}, {1}};
        assertThatThrownBy(() -> VectorIndex.restore(twins, Metric.DOT, index.options(), new int[][][] {{{1}, {0}}}))
                .hasMessageContaining("repeats an earlier row");
    }
}
