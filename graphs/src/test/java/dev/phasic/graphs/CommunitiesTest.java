package dev.phasic.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.phasic.testkit.Schedule;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import nl.cwts.networkanalysis.Clustering;
import nl.cwts.networkanalysis.LeidenAlgorithm;
import nl.cwts.networkanalysis.Network;
import nl.cwts.util.LargeIntArray;

class CommunitiesTest {
    private static EdgeList edges(
            int vertices, int count, IntUnaryOperator from, IntUnaryOperator to, IntToDoubleFunction weight) {
        return EdgeList.of(
                vertices,
                IntStream.range(0, count).map(from).toArray(),
                IntStream.range(0, count).map(to).toArray(),
                IntStream.range(0, count).mapToDouble(weight).toArray());
    }

    /** It has loops, repeated edges, isolated vertices and weights of 0. */
    private static EdgeList awkward(long seed, int size) {
        var random = new Random(seed);
        int[] from = random.ints(random.nextInt(4 * size), 0, size).toArray();
        return edges(
                size,
                from.length,
                i -> from[i],
                i -> (from[i] + random.nextInt(9)) % size,
                i -> random.nextInt(4) / 3.0);
    }

    private static double plainModularity(EdgeList edges, int[] labels, double resolution) {
        double total = 0;
        double inside = 0;
        double[] degrees = new double[labels.length];
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            total += 2 * edges.weight(edge);
            inside += labels[edges.from(edge)] == labels[edges.to(edge)] ? 2 * edges.weight(edge) : 0;
            degrees[labels[edges.from(edge)]] += edges.weight(edge);
            degrees[labels[edges.to(edge)]] += edges.weight(edge);
        }
        double squares = 0;
        for (double degree : degrees) {
            squares += degree * degree;
        }
        return total == 0 ? 0 : inside / total - resolution * squares / (total * total);
    }

    @Property(seed = "1", tries = 60)
    void communitiesAreConnectedAndTheSameUnderEverySchedule(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 400) int size, @ForAll Schedule schedule) {
        EdgeList edges = awkward(seed, size);
        double resolution = Math.floorMod(seed, 5) / 2.0;
        Graph graph = Graph.undirected(edges);
        int[] labels = schedule.run(() -> Communities.leiden(graph, resolution, seed));
        assertThat(labels).isEqualTo(Communities.leiden(graph, resolution, seed));
        assertThat(labels).isEqualTo(Communities.leiden(Graph.directed(edges), resolution, seed));

        IntUnaryOperator endIfInside =
                i -> edges.weight(i) > 0 && labels[edges.from(i)] == labels[edges.to(i)] ? edges.to(i) : edges.from(i);
        assertThat(labels)
                .isEqualTo(Components.labels(edges(size, edges.edgeCount(), edges::from, endIfInside, i -> 1)));

        double modularity = schedule.run(() -> Communities.modularity(graph, labels, resolution));
        assertThat(modularity)
                .isEqualTo(Communities.modularity(
                        graph, IntStream.of(labels).map(i -> -7 * i).toArray(), resolution))
                .isCloseTo(plainModularity(edges, labels, resolution), within(1e-12))
                .isGreaterThanOrEqualTo(
                        plainModularity(edges, IntStream.range(0, size).toArray(), resolution) - 1e-12);
    }

    @Example
    void itMatchesTheReferenceOnAGridAndOnPlantedCommunitiesWithSkewedDegrees() {
        assertMatchesReference(edges(10_100, 20_000, i -> i / 2, i -> i / 2 + (i % 2 == 0 ? 1 : 100), i -> 1));
        var random = new Random(1);
        IntUnaryOperator member = block -> block + 40 * (int) (200 * Math.pow(random.nextDouble(), 2));
        assertMatchesReference(edges(
                8000,
                40_000,
                i -> member.applyAsInt(i % 40),
                i -> member.applyAsInt(random.nextInt(3) == 0 ? random.nextInt(40) : i % 40),
                i -> 1));
    }

    private static void assertMatchesReference(EdgeList given) {
        EdgeList simple =
                Contraction.of(given, IntStream.range(0, given.vertexCount()).toArray(), Math::min);
        var ends = new LargeIntArray[] {
            new LargeIntArray(
                    IntStream.range(0, simple.edgeCount()).map(simple::from).toArray()),
            new LargeIntArray(
                    IntStream.range(0, simple.edgeCount()).map(simple::to).toArray())
        };
        var network = new Network(simple.vertexCount(), true, ends, false, false);
        var reference =
                new LeidenAlgorithm(0.5 / simple.edgeCount(), 2, LeidenAlgorithm.DEFAULT_RANDOMNESS, new Random(1));
        var clustering = new Clustering(simple.vertexCount());
        reference.improveClustering(network, clustering);
        double score = reference.calcQuality(network, clustering);

        Graph graph = Graph.undirected(simple);
        assertThat(Communities.modularity(graph, clustering.getClusters())).isCloseTo(score, within(1e-12));
        assertThat(Communities.modularity(graph, Communities.leiden(graph))).isGreaterThan(score - 0.005);
    }

    @Example
    void weightsDecideAtAnyScale() {
        for (double unit : new double[] {1, 1e306, 1e-320}) {
            EdgeList clique = edges(12, 144, i -> i / 12, i -> i % 12, i -> unit * (i / 12 % 3 == i % 3 ? 40 : 1));
            assertThat(Communities.leiden(Graph.undirected(clique)))
                    .isEqualTo(IntStream.range(0, 12).map(vertex -> vertex % 3).toArray());
        }
    }

    @Example
    void resolutionZeroGivesTheComponentsHoweverLightTheirEdges() {
        double[] weights = {1e300, 1e-300, 1e300, 0, 1, 1e-15, 1};
        Graph path = Graph.undirected(edges(8, 7, i -> i, i -> i + 1, i -> weights[i]));
        assertThat(Communities.leiden(path, 0, 0)).containsExactly(0, 0, 0, 0, 4, 4, 4, 4);
    }

    @Example
    void leavesReturnToAHubThatTooManyHaveLeft() {
        Graph star = Graph.undirected(edges(100_001, 100_000, i -> 0, i -> i + 1, i -> 1));
        for (double resolution : new double[] {1.01, 1.5}) {
            // At best the hub's community has 1 / resolution of all the degrees.
            assertThat(Communities.modularity(star, Communities.leiden(star, resolution, 0), resolution))
                    .isCloseTo(1 / resolution - 1, within(1e-4));
        }
    }

    @Example
    void aStarIsOneCommunityAndAGraphWithNoEdgesHasNone() {
        assertThat(Communities.leiden(Graph.undirected(edges(200_001, 200_000, i -> 0, i -> i + 1, i -> 1))))
                .containsOnly(0);
        assertThat(Communities.leiden(Graph.undirected(edges(3, 0, i -> 0, i -> 0, i -> 1))))
                .containsExactly(0, 1, 2);
        assertThat(Communities.leiden(Graph.undirected(edges(0, 0, i -> 0, i -> 0, i -> 1))))
                .isEmpty();
    }

    @Example
    void badArgumentsAreRefusedWithTheirValue() {
        Graph graph = Graph.undirected(edges(2, 1, i -> 0, i -> 1, i -> 1));
        assertThatThrownBy(() -> Communities.leiden(graph, -0.5, 0)).hasMessageContaining("-0.5");
        assertThatThrownBy(() -> Communities.leiden(graph, Double.NaN, 0)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> Communities.modularity(graph, new int[3])).hasMessageContaining("3 labels");
        assertThatThrownBy(() -> Communities.leiden(Graph.undirected(edges(2, 1, i -> 0, i -> 1, i -> -4))))
                .hasMessageContaining("-4.0");
    }
}
