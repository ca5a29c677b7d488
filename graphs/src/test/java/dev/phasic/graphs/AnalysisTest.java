package dev.phasic.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.phasic.graphs.Sequential.Arc;
import dev.phasic.testkit.Schedule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.alg.color.GreedyColoring;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.MaskSubgraph;

/** Weights in a graph, shortest paths, PageRank and colouring. */
class AnalysisTest {
    enum Weights {
        NONE,
        ZEROS,
        TIES,
        UNIFORM,
        WIDE;

        EdgeList on(EdgeList edges, long seed) {
            double[] weights = new Random(seed)
                    .doubles(edges.edgeCount())
                    .map(this::weight)
                    .toArray();
            return this == NONE
                    ? edges.withoutWeights()
                    : EdgeList.of(edges.vertexCount(), edges.arrays.from(), edges.arrays.to(), weights);
        }

        private double weight(double draw) {
            return switch (this) {
                case ZEROS -> draw < 0.5 ? 0.0 : -0.0;
                case TIES -> Math.floor(4 * draw) / 10;
                case NONE, UNIFORM -> draw;
                case WIDE -> StrictMath.pow(10, 18 * draw - 9);
            };
        }
    }

    @Provide
    Arbitrary<EdgeList> graphs() {
        return Shape.graphs();
    }

    private static Graph graphOf(EdgeList edges, boolean directed) {
        return directed ? Graph.directed(edges) : Graph.undirected(edges);
    }

    @Property(seed = "1")
    void listsAreSortedAndKeepTheirWeights(
            @ForAll("graphs") EdgeList edges, @ForAll boolean directed, @ForAll Schedule schedule) {
        Graph graph = schedule.run(() -> graphOf(edges, directed));
        Comparator<Arc> order =
                Comparator.comparingInt(Arc::from).thenComparingInt(Arc::to).thenComparingDouble(Arc::weight);
        List<Arc> arcs = Sequential.arcs(edges, directed);
        assertThat(arcsOf(graph)).isEqualTo(arcs.stream().sorted(order).toList());
        assertThat(arcsOf(graph.reversed()))
                .isEqualTo(arcs.stream()
                        .map(arc -> new Arc(arc.to(), arc.from(), arc.weight()))
                        .sorted(order)
                        .toList());
    }

    private static List<Arc> arcsOf(Graph graph) {
        List<Arc> arcs = new ArrayList<>();
        IntStream.range(0, graph.vertexCount())
                .forEach(from -> graph.forEachNeighbour(from, (to, weight) -> arcs.add(new Arc(from, to, weight))));
        return arcs;
    }

    @Property(seed = "2", tries = 400)
    void pathsAreDijkstras(
            @ForAll("graphs") EdgeList shape,
            @ForAll Weights weights,
            @ForAll boolean directed,
            @ForAll int pick,
            @ForAll Schedule schedule) {
        schedule.run(() -> assertPaths(weights.on(shape, pick), directed, Math.floorMod(pick, shape.vertexCount())));
    }

    private static void assertPaths(EdgeList edges, boolean directed, int source) {
        ShortestPaths paths = ShortestPaths.from(graphOf(edges, directed), source);
        double[] distances = Sequential.dijkstra(edges, directed, source);
        assertThat(paths.distances()).isEqualTo(distances);
        assertThat(paths.parents()).isEqualTo(Sequential.pathParents(edges, directed, source, distances));
    }

    @Property(seed = "3", tries = 80)
    void ranksAreNearTheLimitAndTheSameOnAnySchedule(
            @ForAll("graphs") EdgeList shape,
            @ForAll Weights weights,
            @ForAll boolean directed,
            @ForAll @IntRange(max = 9) int tenths,
            @ForAll Schedule schedule) {
        EdgeList edges = weights.on(shape, tenths);
        Graph graph = graphOf(edges, directed);
        double[] ranks = schedule.run(() -> PageRank.of(graph, tenths / 10.0, 1e-6));
        double[] limit = Sequential.pageRank(edges, directed, tenths / 10.0);
        assertThat(ranks).isEqualTo(PageRank.of(graph, tenths / 10.0, 1e-6));
        assertThat(DoubleStream.of(ranks).sum()).isCloseTo(1, within(1e-12));
        assertThat(IntStream.range(0, ranks.length)
                        .mapToDouble(v -> Math.abs(ranks[v] - limit[v]))
                        .sum())
                .isLessThan(1e-6);
    }

    @Property(seed = "4", tries = 200)
    void coloursAreThoseOfTheScan(
            @ForAll("graphs") EdgeList edges, @ForAll boolean directed, @ForAll Schedule schedule) {
        assertThat(schedule.run(() -> Colouring.greedy(graphOf(edges, directed))))
                .isEqualTo(Sequential.colours(edges));
    }

    @Property(seed = "5", tries = 40)
    void agreesWithJGraphT(@ForAll("graphs") EdgeList shape, @ForAll long seed) {
        EdgeList edges = Weights.UNIFORM.on(shape, seed);
        var peer = new DirectedWeightedPseudograph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        IntStream.range(0, edges.vertexCount()).forEach(peer::addVertex);
        Sequential.arcs(edges, true)
                .forEach(arc -> peer.setEdgeWeight(peer.addEdge(arc.from(), arc.to()), arc.weight()));
        var paths = new DijkstraShortestPath<>(peer).getPaths(0);
        Map<Integer, Double> ranks = new org.jgrapht.alg.scoring.PageRank<>(peer, 0.85, 500, 1e-12).getScores();
        Map<Integer, Integer> colours = new GreedyColoring<>(new MaskSubgraph<>(
                        peer, vertex -> false, edge -> peer.getEdgeSource(edge).equals(peer.getEdgeTarget(edge))))
                .getColoring()
                .getColors();

        Graph graph = Graph.directed(edges);
        assertThat(ShortestPaths.from(graph, 0).distances())
                .isEqualTo(
                        peer.vertexSet().stream().mapToDouble(paths::getWeight).toArray());
        assertThat(PageRank.of(graph))
                .containsExactly(
                        peer.vertexSet().stream().mapToDouble(ranks::get).toArray(), within(1e-6));
        assertThat(Colouring.greedy(graph))
                .isEqualTo(peer.vertexSet().stream().mapToInt(colours::get).toArray());
    }

    @Property
    void largeGraphsAtProductionGrain(@ForAll Shape shape, @ForAll boolean ties) {
        EdgeList edges = (ties ? Weights.TIES : Weights.WIDE).on(shape.of(20_000, 1), 1);
        Graph graph = Graph.undirected(edges);
        assertPaths(edges, false, 0);
        assertThat(Colouring.greedy(graph)).isEqualTo(Sequential.colours(edges));
        assertThat(Schedule.shuffled(1).withThreads(3).run(() -> PageRank.of(graph)))
                .isEqualTo(Schedule.sequential().run(() -> PageRank.of(graph)));
    }

    /** Relaxing the hub's arcs each time it comes nearer would take billions of steps, and more than the heap. */
    @Example
    void aHubThatComesNearerAtEveryStepIsNotExpandedEachTime() {
        int hub = 40_000;
        int[] from = IntStream.range(0, 3 * hub)
                .map(i -> i < 2 * hub ? i % hub : hub)
                .toArray();
        int[] to = IntStream.range(0, 3 * hub)
                .map(i -> i < hub ? i + 1 : Math.max(hub, i - hub + 1))
                .toArray();
        double[] weights = IntStream.range(0, 3 * hub)
                .mapToDouble(i -> i / hub == 1 ? 2 * (2 * hub - i) : 1)
                .toArray();
        assertPaths(EdgeList.of(2 * hub + 1, from, to, weights), false, 0);
    }

    @Example
    void aPathTakesTheLighterWayRound() {
        EdgeList edges = EdgeList.of(4, new int[] {0, 0, 1}, new int[] {2, 1, 2}, new double[] {5, 1, 2});
        ShortestPaths paths = ShortestPaths.from(Graph.directed(edges), 0);
        assertThat(paths.pathTo(2)).containsExactly(0, 1, 2);
        assertThat(paths.pathTo(3)).isEmpty();
        assertThat(paths.distances()).containsExactly(0, 1, 3, Double.POSITIVE_INFINITY);
    }

    @Example
    void aGraphOfNoVerticesHasNoRanksOrColours() {
        Graph empty = Graph.undirected(Graphs.random(0, 0, 1));
        assertThat(PageRank.of(empty)).isEmpty();
        assertThat(Colouring.greedy(empty)).isEmpty();
    }

    @Example
    void badInputIsNamed() {
        int[] from = {0, 1};
        int[] to = {1, 2};
        Graph debts = Graph.directed(EdgeList.of(3, from, to, new double[] {4, -1}));
        Graph vast = Graph.directed(EdgeList.of(3, from, to, new double[] {1e308, 1e308}));
        assertThatThrownBy(() -> ShortestPaths.from(debts.reversed(), 0))
                .hasMessageEndingWith("negative weight, but edge 1, between vertices 1 and 2, weighs -1.0");
        assertThatThrownBy(() -> PageRank.of(debts)).hasMessageContaining("negative weight");
        assertThatThrownBy(() -> ShortestPaths.from(vast, 0)).hasMessageContaining("more than a double holds");
        assertThatThrownBy(() -> PageRank.of(vast, 1, 1e-6)).hasMessageContaining("damping");
        assertThatThrownBy(() -> PageRank.of(vast, 0.5, 0)).hasMessageContaining("tolerance");
    }
}
