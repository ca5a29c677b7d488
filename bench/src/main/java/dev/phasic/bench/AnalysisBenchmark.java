package dev.phasic.bench;

import dev.phasic.graphs.Bfs;
import dev.phasic.graphs.Colouring;
import dev.phasic.graphs.Components;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graph;
import dev.phasic.graphs.PageRank;
import dev.phasic.graphs.ShortestPaths;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Graph analysis under the default collector, beside sequential Java. Building the graph is not timed. */
public class AnalysisBenchmark extends MeasuredByDefault {
    @Param({"random", "road"})
    public String shape;

    @Param("4000000")
    public int size;

    /** One of none, uniform and wide. The sequential PageRank ignores weights, so use none for it. */
    @Param("none")
    public String weights;

    private EdgeList edges;
    private Graph graph;
    private SequentialGraphs sequential;

    @Setup
    public void makeGraph() {
        edges = GraphShapes.of(shape, size);
        edges = weights.equals("none") ? edges : GraphShapes.weighted(edges, weights);
        graph = Graph.undirected(edges);
        sequential = new SequentialGraphs(edges, graph);
    }

    @Benchmark
    public void bfs() {
        reach(() -> Bfs.from(graph, 0).parents(), sequential::bfs);
    }

    @Benchmark
    public void bfsPeer() {
        reach(sequential::bfs, sequential::bfs);
    }

    @Benchmark
    public void components() {
        label(() -> Components.labels(edges), sequential::components);
    }

    @Benchmark
    public void componentsPeer() {
        label(sequential::components, sequential::components);
    }

    @Benchmark
    public void paths() {
        search(() -> ShortestPaths.from(graph, 0).distances(), sequential::distances);
    }

    @Benchmark
    public void pathsPeer() {
        search(sequential::distances, sequential::distances);
    }

    @Benchmark
    public void pageRank() {
        rank(() -> PageRank.of(graph), sequential::pageRank);
    }

    @Benchmark
    public void pageRankPeer() {
        rank(sequential::pageRank, sequential::pageRank);
    }

    @Benchmark
    public void colouring() {
        label(() -> Colouring.greedy(graph), sequential::colours);
    }

    @Benchmark
    public void colouringPeer() {
        label(sequential::colours, sequential::colours);
    }

    private void reach(Supplier<int[]> work, Supplier<int[]> oracle) {
        measure(
                work,
                oracle,
                parents -> IntStream.of(parents).filter(parent -> parent >= 0).count());
    }

    private void label(Supplier<int[]> work, Supplier<int[]> oracle) {
        measure(work, oracle, Arrays::hashCode);
    }

    private void search(Supplier<double[]> work, Supplier<double[]> oracle) {
        measure(work, oracle, Arrays::hashCode);
    }

    /**
     * Times PageRank. The library and the sequential loop round differently, so their results are compared by the mean
     * vertex number, weighted by rank and rounded.
     */
    private void rank(Supplier<double[]> work, Supplier<double[]> oracle) {
        measure(
                work,
                oracle,
                ranks -> Math.round(IntStream.range(0, ranks.length)
                        .mapToDouble(v -> v * ranks[v])
                        .sum()));
    }

    private <T> void measure(Supplier<T> work, Supplier<T> oracle, ToLongFunction<T> summary) {
        T result = inPool(work);
        afterwards(() -> check(
                summary.applyAsLong(result),
                expected(() -> summary.applyAsLong(oracle.get())),
                "the result's summary"));
    }
}
