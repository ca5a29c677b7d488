package dev.phasic.bench;

import dev.phasic.graphs.Bfs;
import dev.phasic.graphs.Contraction;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graph;
import dev.phasic.graphs.Matching;
import dev.phasic.graphs.SpanningForest;
import dev.phasic.graphs.TableForms;
import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.parallel.IndexedRandom;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The graph algorithms in each form, beside sequential Java. Building the graph is not timed. */
public class GraphBenchmark extends Measured {
    @Param({"random", "rmat", "grid"})
    public String shape;

    @Param("4000000")
    public int size;

    private EdgeList edges;
    private Graph graph;
    private SequentialGraphs sequential;
    private int[] labels;

    /** The same edges, with their vertices spread over the range of a long. */
    @State(Scope.Benchmark)
    public static class Ids {
        private long[] from;
        private long[] to;

        @Setup
        public void spread(GraphBenchmark graph) {
            from = spread(graph.sequential.edges().from());
            to = spread(graph.sequential.edges().to());
        }

        private static long[] spread(int[] vertices) {
            return IntStream.of(vertices).mapToLong(IndexedRandom.of(1)::longAt).toArray();
        }
    }

    @Setup
    public void makeGraph() {
        edges = GraphShapes.of(shape, size);
        graph = Graph.undirected(edges);
        sequential = new SequentialGraphs(edges, graph);
        labels = Matching.labels(edges);
    }

    @Setup(Level.Iteration)
    public void collect() {
        System.gc();
    }

    @Benchmark
    public void bfs() {
        search(() -> Bfs.from(graph, 0).parents());
    }

    @Benchmark
    public void bfsArrayForm() {
        search(() -> new ArrayBfs(sequential.adjacency()).parents(0));
    }

    @Benchmark
    public void bfsTableForm(Swap swap) {
        search(() -> swap.run(() -> TableForms.bfs(graph, 0), table -> TableForms.bfs(graph, 0, table)));
    }

    @Benchmark
    public void bfsOnFrontier() {
        search(() -> FrontierBfs.parents(graph, 0));
    }

    @Benchmark
    public void bfsOnFrontierWithFinished() {
        search(() -> FrontierBfs.parentsWithFinished(graph, 0));
    }

    @Benchmark
    public void bfsSequential() {
        search(sequential::bfs);
    }

    @Benchmark
    public void forest() {
        span(() -> SpanningForest.of(edges));
    }

    @Benchmark
    public void forestArrayForm() {
        span(() -> new ArrayForest(edges).keptEdges());
    }

    @Benchmark
    public void forestTableForm(Swap swap) {
        span(() -> swap.run(() -> TableForms.spanningForest(edges), table -> TableForms.spanningForest(edges, table)));
    }

    @Benchmark
    public void forestOfIds(Ids ids) {
        span(() -> SpanningForest.of(ids.from, ids.to));
    }

    @Benchmark
    public void forestOfIdsByStrategy(Ids ids) {
        span(() -> SpanningForest.of(
                LongArrayList.wrap(ids.from), LongArrayList.wrap(ids.to), KeyStrategy.of(Long.class)));
    }

    @Benchmark
    public void forestSequential() {
        span(sequential::forest);
    }

    @Benchmark
    public void contraction() {
        contract(() -> Contraction.of(edges, labels, Double::sum));
    }

    @Benchmark
    public void contractionTableForm(Swap swap) {
        contract(() -> swap.run(
                () -> TableForms.contraction(edges, labels, Double::sum),
                table -> TableForms.contraction(edges, labels, Double::sum, table)));
    }

    @Benchmark
    public void matching() {
        match(() -> Matching.greedy(edges));
    }

    @Benchmark
    public void matchingSequential() {
        match(sequential::matching);
    }

    private void match(Supplier<int[]> matching) {
        int[] matched = inPool(matching);
        afterwards(() -> check(
                Arrays.hashCode(matched),
                expected(() -> Arrays.hashCode(sequential.matching())),
                "the matching's hash"));
    }

    @Benchmark
    public void contractionSequential() {
        contract(() -> sequential.contract(labels));
    }

    /** A queue search may choose other parents, so a parent only has to be one level nearer. */
    private void search(Supplier<int[]> search) {
        int[] parents = inPool(search);
        afterwards(() -> {
            int[] depths = Bfs.from(graph, 0).depths();
            check(
                    IntStream.range(1, depths.length)
                            .filter(v -> depths[v] != (parents[v] < 0 ? -1 : depths[parents[v]] + 1))
                            .count(),
                    0,
                    "the number of wrong parents");
        });
    }

    private void span(Supplier<int[]> forest) {
        int[] result = inPool(forest);
        afterwards(() -> check(
                Arrays.hashCode(result), expected(() -> Arrays.hashCode(sequential.forest())), "the forest's hash"));
    }

    private void contract(Supplier<EdgeList> contraction) {
        EdgeList result = inPool(contraction);
        afterwards(() -> checkContraction(result));
    }

    private void checkContraction(EdgeList result) {
        check(result.hashCode(), expected(() -> sequential.contract(labels).hashCode()), "the contraction's hash");
    }
}
