package dev.phasic.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.testkit.Schedule;
import java.util.Collections;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.scoring.Coreness;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.SimpleGraph;

/** Strong components, cores and triangles. */
class StructureTest {
    private static EdgeList edges(int vertices, int count, IntUnaryOperator from, IntUnaryOperator to) {
        return EdgeList.of(
                vertices,
                IntStream.range(0, count).map(from).toArray(),
                IntStream.range(0, count).map(to).toArray());
    }

    /** Its edges are short or long, and some are loops or repeats. */
    private static EdgeList awkward(long seed, int size) {
        var random = new Random(seed);
        int[] from = random.ints(random.nextInt(6 * size), 0, size).toArray();
        int reach = 1 + random.nextInt(random.nextBoolean() ? 8 : size);
        return edges(
                size, from.length, i -> from[i], i -> Math.floorMod(from[i] + random.nextInt(2 * reach) - reach, size));
    }

    @Property(seed = "1", tries = 100)
    void strongComponentsAreJGraphTs(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int size, @ForAll Schedule schedule) {
        EdgeList edges = awkward(seed, size);
        var oracle = new DirectedPseudograph<Integer, DefaultEdge>(DefaultEdge.class);
        IntStream.range(0, size).forEach(oracle::addVertex);
        IntStream.range(0, edges.edgeCount()).forEach(i -> oracle.addEdge(edges.from(i), edges.to(i)));
        int[] expected = new int[size];
        for (Set<Integer> component : new KosarajuStrongConnectivityInspector<>(oracle).stronglyConnectedSets()) {
            int smallest = Collections.min(component);
            component.forEach(vertex -> expected[vertex] = smallest);
        }
        assertThat(schedule.run(() -> Components.strong(Graph.directed(edges)))).isEqualTo(expected);
        assertThat(Components.strong(Graph.undirected(edges))).isEqualTo(Components.labels(edges));
    }

    @Property(seed = "2", tries = 100)
    void coresAndTrianglesAreThoseOfTheSimpleGraph(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int size, @ForAll Schedule schedule) {
        EdgeList edges = awkward(seed, size);
        var simple = new SimpleGraph<Integer, DefaultEdge>(DefaultEdge.class);
        IntStream.range(0, size).forEach(simple::addVertex);
        IntStream.range(0, edges.edgeCount())
                .filter(i -> edges.from(i) != edges.to(i))
                .forEach(i -> simple.addEdge(edges.from(i), edges.to(i)));
        long[] triangles = new long[size];
        for (DefaultEdge edge : simple.edgeSet()) {
            for (int corner = 0; corner < size; corner++) {
                if (simple.containsEdge(corner, simple.getEdgeSource(edge))
                        && simple.containsEdge(corner, simple.getEdgeTarget(edge))) {
                    triangles[corner]++;
                }
            }
        }
        Graph graph = seed % 2 == 0 ? Graph.directed(edges) : Graph.undirected(edges);
        assertThat(schedule.run(() -> Cores.of(graph)))
                .isEqualTo(IntStream.range(0, size)
                        .map(new Coreness<>(simple)::getVertexScore)
                        .toArray());
        assertThat(schedule.run(() -> Triangles.of(graph))).isEqualTo(triangles);
    }

    @Example
    void longChainsAndHubsNeedNeitherRecursionNorQuadraticWork() {
        int n = 600_000;
        Graph cycles = Graph.directed(edges(
                n, n - 1 + n / 2, i -> i < n - 1 ? i : 2 * (i - n) + 3, i -> i < n - 1 ? i + 1 : 2 * (i - n) + 2));
        assertThat(Components.strong(cycles))
                .isEqualTo(IntStream.range(0, n).map(v -> v - v % 2).toArray());
        assertThat(Cores.of(cycles)).containsOnly(1);
        Graph wheel = Graph.directed(edges(n + 1, 2 * n, i -> i < n ? i : n, i -> (i + 1) % n));
        assertThat(Components.strong(wheel)).containsOnly(0, n);
        assertThat(Triangles.of(wheel)).containsOnly(2, n);
        Graph empty = Graph.directed(edges(0, 0, i -> 0, i -> 0));
        assertThat(Components.strong(empty).length + Cores.of(empty).length + Triangles.of(empty).length)
                .isZero();
    }
}
