package dev.phasic.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.testkit.Determinism;
import dev.phasic.testkit.Schedule;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;

class GraphAlgorithmsTest {
    @Provide
    Arbitrary<EdgeList> graphs() {
        return Shape.graphs();
    }

    @Property(seed = "1", tries = 300)
    void everySearchGivesTheSequentialTree(
            @ForAll("graphs") EdgeList edges, @ForAll boolean directed, @ForAll int pick, @ForAll Schedule schedule) {
        int source = Math.floorMod(pick, edges.vertexCount());
        int[][] expected = Sequential.bfs(edges, directed, source);
        schedule.run(() -> {
            Graph graph = directed ? Graph.directed(edges) : Graph.undirected(edges);
            BfsTree tree = Bfs.from(graph, source);
            assertThat(new int[][] {tree.parents(), tree.depths()}).isDeepEqualTo(expected);
            assertThat(TableForms.bfs(graph, source)).isEqualTo(expected[0]);
        });
    }

    @Property(seed = "2", tries = 300)
    void everyFormGivesTheSequentialForestAndMatching(@ForAll("graphs") EdgeList edges, @ForAll Schedule schedule) {
        schedule.run(() -> assertForestsAndMatching(edges));
    }

    private static void assertForestsAndMatching(EdgeList edges) {
        assertThat(Sequential.forest(edges))
                .isEqualTo(SpanningForest.of(edges))
                .isEqualTo(TableForms.spanningForest(edges));
        assertThat(Matching.greedy(edges)).isEqualTo(Sequential.matching(edges));
    }

    @Property(seed = "3")
    void forestsAndComponentsEqualTheirLoops(@ForAll("graphs") EdgeList edges, @ForAll Schedule schedule) {
        long[] from = IntStream.of(edges.arrays.from())
                .mapToLong(vertex -> (long) vertex << 48)
                .toArray();
        long[] to = IntStream.of(edges.arrays.to())
                .mapToLong(vertex -> (long) vertex << 48)
                .toArray();
        schedule.run(() -> {
            assertThat(SpanningForest.of(from, to)).isEqualTo(Sequential.forest(edges));
            assertThat(SpanningForest.of(names(from), names(to))).isEqualTo(Sequential.forest(edges));
            assertThat(SpanningForest.of(names(from), names(to), KeyStrategy.strings()))
                    .isEqualTo(Sequential.forest(edges));
            assertThat(SpanningForest.minimum(edges)).isEqualTo(Sequential.minimumForest(edges));
            assertThat(Components.labels(edges)).isEqualTo(Sequential.components(edges));
        });
    }

    private static List<String> names(long[] ids) {
        return LongStream.of(ids).mapToObj(Long::toString).toList();
    }

    @Property(seed = "4")
    void contractionFoldsInInputOrder(
            @ForAll("graphs") EdgeList edges, @ForAll @IntRange(max = 9) int parts, @ForAll Schedule schedule) {
        DoubleBinaryOperator combiner = (a, b) -> a / 3 + b;
        int[] labels = parts == 0
                ? Matching.labels(edges)
                : IntStream.range(0, edges.vertexCount())
                        .map(vertex -> vertex % parts)
                        .toArray();
        EdgeList expected = Sequential.contraction(edges, labels, combiner);
        assertThat(schedule.run(() -> Contraction.of(edges, labels, combiner))).isEqualTo(expected);
        assertThat(schedule.run(() -> TableForms.contraction(edges, labels, combiner)))
                .isEqualTo(expected);
    }

    @Property(seed = "5", tries = 60)
    void agreesWithJGraphT(@ForAll("graphs") EdgeList edges) {
        var peer = new WeightedPseudograph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        IntStream.range(0, edges.vertexCount()).forEach(peer::addVertex);
        IntStream.range(0, edges.edgeCount())
                .forEach(
                        edge -> peer.setEdgeWeight(peer.addEdge(edges.from(edge), edges.to(edge)), edges.weight(edge)));

        var paths = new BFSShortestPath<>(peer).getPaths(0);
        assertThat(Bfs.from(Graph.undirected(edges), 0).depths())
                .isEqualTo(IntStream.range(0, edges.vertexCount())
                        .mapToObj(paths::getPath)
                        .mapToInt(path -> path == null ? -1 : path.getLength())
                        .toArray());
        int[] labels = Components.labels(edges);
        assertThat(new ConnectivityInspector<>(peer).connectedSets())
                .allMatch(set -> set.stream()
                                .mapToInt(vertex -> labels[vertex])
                                .distinct()
                                .sum()
                        == Collections.min(set));
        assertThat(IntStream.of(SpanningForest.minimum(edges))
                        .mapToDouble(edges::weight)
                        .sum())
                .isCloseTo(
                        new KruskalMinimumSpanningTree<>(peer).getSpanningTree().getWeight(), within(1e-9));
    }

    @Property
    void largeGraphsAtProductionGrain(@ForAll Shape shape) {
        EdgeList edges = shape.of(shape == Shape.ORDERED_PATH ? 1_000_000 : 50_000, 1);
        assertThat(Bfs.from(Graph.undirected(edges), 0).parents()).isEqualTo(Sequential.bfs(edges, false, 0)[0]);
        assertThat(Components.labels(edges)).isEqualTo(Sequential.components(edges));
        assertForestsAndMatching(edges);
    }

    @Example
    void verticesThatShareAReservationCellStillMatchInOrder() {
        EdgeList edges = Graphs.random(1_000_000, 600_000, 1);
        assertThat(Matching.greedy(edges)).isEqualTo(Sequential.matching(edges));
    }

    @Example
    void consecutiveNamesDoNotCollide() {
        List<Long> from = LongStream.range(0, 20_000).boxed().toList();
        List<Long> to = from.stream().map(name -> name + 1).toList();
        var comparisons = new LongAdder();
        var unmixed = new KeyStrategy<Long>() {
            @Override
            public long hash(Long key, long seed) {
                return key;
            }

            @Override
            public int compare(Long left, Long right) {
                comparisons.increment();
                return left.compareTo(right);
            }
        };
        assertThat(SpanningForest.of(from, to, unmixed)).hasSize(from.size());
        assertThat(comparisons.sum()).isLessThan(4L * from.size());
    }

    @Example
    void aCombinedWeightThatIsNotFiniteIsRefusedWithItsEdge() {
        EdgeList edges = EdgeList.of(4, new int[] {0, 3, 2}, new int[] {1, 1, 1}, new double[] {1, 1e308, 1e308});
        int[] labels = {0, 1, 2, 2};
        assertThatThrownBy(() -> Contraction.of(edges, labels, (a, b) -> Double.NaN))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("edge 1 ", "labels 2 and 1", "NaN");
        assertThatThrownBy(() -> TableForms.contraction(edges, labels, Double::sum))
                .hasMessageContainingAll("edge 1 ", "Infinity");
    }

    @Example
    void aTreeGivesPathsAndLevels() {
        Graph graph = Graph.undirected(EdgeList.of(5, new int[] {3, 3, 2, 1}, new int[] {2, 1, 0, 0}));
        BfsTree tree = Bfs.from(graph, 3);
        assertThat(tree.pathTo(0)).containsExactly(3, 1, 0);
        assertThat(tree.pathTo(4)).isEmpty();
        assertThat(tree.levels()).isDeepEqualTo(new int[][] {{3}, {1, 2}, {0}});
        assertThat(graph.neighbours(3)).containsExactly(1, 2);
    }

    @Example
    void aGraphKnowsItsDirectionAndSize() {
        EdgeList edges = EdgeList.of(3, new int[] {0, 0, 1}, new int[] {1, 0, 2});
        assertThat(Graph.directed(edges))
                .extracting(Graph::isDirected, Graph::edgeCount, graph -> graph.degree(0))
                .containsExactly(true, 3, 2);
        assertThat(Graph.undirected(edges))
                .extracting(Graph::isDirected, Graph::edgeCount, graph -> graph.degree(0))
                .containsExactly(false, 3, 3);
    }

    @Example
    void generatorsAndTreesAreDeterministic() {
        Determinism.assertDeterministic(() -> List.of(
                Graphs.grid3d(5, 1), Graphs.random(99, 300, 1), Bfs.from(Graph.directed(Graphs.rmat(7, 600, 1)), 0)));
        Graph grid = Graph.undirected(Graphs.grid3d(5, 1));
        assertThat(IntStream.range(0, 125).map(grid::degree)).containsOnly(6);
        assertThat(Bfs.from(grid, 0).levels()).hasNumberOfRows(7);
    }

    @Example
    void badInputIsNamed() {
        assertThatThrownBy(() -> EdgeList.of(3, new int[] {0, 1}, new int[] {2, 40}))
                .hasMessage("edge 1 ends at vertex 40, but there are 3 vertices");
        assertThatThrownBy(() -> EdgeList.of(3, new int[1], new int[2])).hasMessage("there are 1 starts but 2 ends");
        assertThatThrownBy(() -> EdgeList.of(3, new int[1], new int[1], new double[] {Double.NaN}))
                .hasMessageContaining("edge 0 weighs NaN");
        assertThatThrownBy(() -> Bfs.from(Graph.undirected(Graphs.random(3, 1, 0)), 3))
                .hasMessageContaining("no vertex 3");
        assertThatThrownBy(() -> Contraction.of(Graphs.random(2, 1, 0), new int[] {0, -4}, Double::sum))
                .hasMessageContaining("vertex 1 has the label -4");
    }
}
