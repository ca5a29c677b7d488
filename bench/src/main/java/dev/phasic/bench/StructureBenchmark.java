package dev.phasic.bench;

import dev.phasic.graphs.Components;
import dev.phasic.graphs.Cores;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graph;
import dev.phasic.graphs.Triangles;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Strong components, cores and triangles beside sequential Java on flat arrays. Building the graph is not timed. */
public class StructureBenchmark extends Measured {
    @Param({"random", "rmat"})
    public String shape;

    @Param("4000000")
    public int size;

    private EdgeList edges() {
        return GraphShapes.of(shape, size);
    }

    /** The edges as a directed graph. */
    @State(Scope.Benchmark)
    public static class Directed {
        Graph graph;
        SequentialStructure flat;

        @Setup
        public void build(StructureBenchmark input) {
            graph = Graph.directed(input.edges());
            flat = SequentialStructure.of(graph);
        }
    }

    /** The edges as an undirected graph. */
    @State(Scope.Benchmark)
    public static class Undirected {
        Graph graph;
        SequentialStructure flat;

        @Setup
        public void build(StructureBenchmark input) {
            graph = Graph.undirected(input.edges());
            flat = SequentialStructure.of(graph);
        }
    }

    @Benchmark
    public void strong(Directed in) {
        int[] labels = inPool(() -> Components.strong(in.graph));
        afterwards(() -> check(Arrays.hashCode(labels), expected(() -> Arrays.hashCode(in.flat.strong())), "the hash"));
    }

    @Benchmark
    public Object strongSequential(Directed in) {
        return in.flat.strong();
    }

    @Benchmark
    public void cores(Undirected in) {
        int[] cores = inPool(() -> Cores.of(in.graph));
        afterwards(() -> check(Arrays.hashCode(cores), expected(() -> Arrays.hashCode(in.flat.cores())), "the hash"));
    }

    @Benchmark
    public Object coresSequential(Undirected in) {
        return in.flat.cores();
    }

    @Benchmark
    public void triangles(Undirected in) {
        long[] counts = inPool(() -> Triangles.of(in.graph));
        afterwards(
                () -> check(Arrays.hashCode(counts), expected(() -> Arrays.hashCode(in.flat.triangles())), "the hash"));
    }

    @Benchmark
    public Object trianglesSequential(Undirected in) {
        return in.flat.triangles();
    }
}
