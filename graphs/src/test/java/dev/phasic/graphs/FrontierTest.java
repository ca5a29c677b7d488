package dev.phasic.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.parallel.PriorityWrites;
import dev.phasic.testkit.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class FrontierTest {
    private static final Comparator<Arc> BY_RANK =
            Comparator.comparingInt(Arc::from).thenComparingInt(Arc::to).thenComparingDouble(Arc::weight);

    record Arc(int from, int to, double weight) {
        boolean joins() {
            return (from + to) % 3 != 0 && weight > -0.5;
        }
    }

    /** A graph, and a frontier of any density whose vertices come unsorted and with repeats. */
    record Start(EdgeList edges, boolean directed, long seed) {
        Graph graph() {
            return directed ? Graph.directed(edges) : Graph.undirected(edges);
        }

        int[] vertices() {
            var random = new Random(seed);
            int count = 1 + ((2 * edges.vertexCount()) >> random.nextInt(8));
            return random.ints(count, 0, edges.vertexCount()).toArray();
        }

        Frontier frontier() {
            return Frontier.of(graph(), vertices());
        }

        /** Returns the arcs that leave the frontier for an unfinished target, by vertex and rank. */
        List<Arc> arcs(IntPredicate finished) {
            boolean[] inside = new boolean[edges.vertexCount()];
            IntStream.of(vertices()).forEach(vertex -> inside[vertex] = true);
            List<Arc> arcs = new ArrayList<>();
            for (int edge = 0; edge < edges.edgeCount(); edge++) {
                arcs.add(new Arc(edges.from(edge), edges.to(edge), edges.weight(edge)));
                if (!directed) {
                    arcs.add(new Arc(edges.to(edge), edges.from(edge), edges.weight(edge)));
                }
            }
            arcs.removeIf(arc -> !inside[arc.from()] || finished.test(arc.to()));
            arcs.sort(BY_RANK);
            return arcs;
        }
    }

    @Provide
    Arbitrary<Start> starts() {
        Arbitrary<Boolean> flags = Arbitraries.of(false, true);
        return Combinators.combine(Shape.graphs(), flags, flags, Arbitraries.longs())
                .as((edges, weighted, directed, seed) ->
                        new Start(weighted ? edges : edges.withoutWeights(), directed, seed));
    }

    @Property(seed = "1", tries = 200)
    void followsEachArcOnceAndStaysAsItWas(@ForAll("starts") Start start, @ForAll Schedule schedule) {
        IntPredicate finished = to -> to % 4 == 1;
        int[] distinct = IntStream.of(start.vertices()).sorted().distinct().toArray();
        schedule.run(() -> {
            Frontier frontier = start.frontier();
            Arrays.fill(frontier.vertices(), -1);
            assertFollows(start.arcs(to -> false), frontier::expand);
            assertFollows(start.arcs(finished), arcs -> frontier.expand(arcs, finished));
            assertFollows(start.arcs(to -> false), frontier::expand);
            assertThat(frontier.vertices()).isEqualTo(distinct).hasSize(frontier.size());
        });
    }

    private static void assertFollows(List<Arc> expected, Function<Frontier.ArcFunction, Frontier> step) {
        var calls = new ConcurrentLinkedQueue<Arc>();
        Frontier next = step.apply((from, to, weight) -> {
            var arc = new Arc(from, to, weight);
            calls.add(arc);
            return arc.joins();
        });
        assertThat(calls.stream().sorted(BY_RANK).toList()).isEqualTo(expected);
        assertThat(next.vertices())
                .isEqualTo(targets(expected.stream().filter(Arc::joins).toList()));
    }

    private static int[] targets(List<Arc> arcs) {
        return arcs.stream().mapToInt(Arc::to).sorted().distinct().toArray();
    }

    @Property(seed = "2")
    void aCallMayFinishItsTarget(@ForAll("starts") Start start, @ForAll Schedule schedule) {
        var seen = new AtomicIntegerArray(start.edges().vertexCount());
        Frontier next = schedule.run(() ->
                start.frontier().expand((from, to, weight) -> seen.compareAndSet(to, 0, 1), to -> seen.get(to) == 1));
        assertThat(next.vertices()).isEqualTo(targets(start.arcs(to -> false)));
    }

    @Property(seed = "3")
    void aUsersSearchGivesTheSequentialTree(
            @ForAll("starts") Start start, @ForAll boolean skips, @ForAll Schedule schedule) {
        int source = start.vertices()[0];
        assertThat(schedule.run(() -> search(start.graph(), source, skips)))
                .isEqualTo(Sequential.bfs(start.edges(), start.directed(), source)[0]);
    }

    @Example
    void searchesLargeGraphsOfEveryShape() {
        for (Shape shape : Shape.values()) {
            Graph graph = Graph.undirected(shape.of(30_000, 1));
            assertThat(Bfs.from(graph, 0).parents())
                    .isEqualTo(search(graph, 0, false))
                    .isEqualTo(search(graph, 0, true));
        }
    }

    private static int[] search(Graph graph, int source, boolean skips) {
        boolean[] visited = new boolean[graph.vertexCount()];
        int[] parents = new int[visited.length];
        Arrays.setAll(parents, vertex -> vertex == source ? source : Integer.MAX_VALUE);
        for (Frontier level = Frontier.of(graph, source); !level.isEmpty(); ) {
            IntStream.of(level.vertices()).forEach(vertex -> visited[vertex] = true);
            level = skips
                    ? level.expand((from, to, weight) -> PriorityWrites.writeMin(parents, to, from), to -> visited[to])
                    : level.expand((from, to, weight) -> !visited[to] && PriorityWrites.writeMin(parents, to, from));
        }
        Arrays.setAll(parents, vertex -> visited[vertex] ? parents[vertex] : -1);
        return parents;
    }

    @Property(seed = "4")
    void rethrowsTheFirstArcsException(@ForAll("starts") Start start, @ForAll Schedule schedule) {
        Frontier.ArcFunction failing = (from, to, weight) -> {
            var arc = new Arc(from, to, weight);
            if (arc.joins()) {
                throw new IllegalStateException(arc.toString());
            }
            return true;
        };
        start.arcs(to -> false).stream().filter(Arc::joins).findFirst().ifPresent(first -> {
            Frontier frontier = start.frontier();
            schedule.run(() -> {
                assertThatThrownBy(() -> frontier.expand(failing)).hasMessage(first.toString());
                assertThatThrownBy(() -> frontier.expand(failing, to -> false))
                        .isInstanceOf(IllegalStateException.class);
                assertFollows(start.arcs(to -> false), frontier::expand);
            });
        });
    }

    @Property(seed = "5")
    void ranksFollowNeighboursAndThenWeights(@ForAll("starts") Start start) {
        Graph graph = start.graph();
        List<Arc> ranked = new ArrayList<>();
        for (int vertex : Frontier.of(graph, start.vertices()).vertices()) {
            for (int rank = 0; rank < graph.degree(vertex); rank++) {
                ranked.add(new Arc(vertex, graph.neighbour(vertex, rank), graph.weight(vertex, rank)));
            }
        }
        assertThat(ranked).isEqualTo(start.arcs(to -> false));
    }

    @Example
    void refusesBadVerticesAndRanks() {
        Graph graph = Graph.undirected(EdgeList.of(3, new int[] {0}, new int[] {1}));
        assertThat(Frontier.of(graph).expand((from, to, weight) -> true).isEmpty())
                .isTrue();
        assertThatThrownBy(() -> Frontier.of(graph, 1, 3, 0)).hasMessage("there is no vertex 3 among 3 vertices");
        assertThatThrownBy(() -> Frontier.of(graph, 1, -1)).hasMessage("there is no vertex -1 among 3 vertices");
        assertThatThrownBy(() -> graph.neighbour(3, 0)).hasMessage("there is no vertex 3 among 3 vertices");
        assertThatThrownBy(() -> graph.neighbour(0, 1))
                .hasMessage("vertex 0 has no neighbour of rank 1, as its degree is 1");
        assertThatThrownBy(() -> graph.weight(1, -1)).isInstanceOf(IllegalArgumentException.class);
    }
}
