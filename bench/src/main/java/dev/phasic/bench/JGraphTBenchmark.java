package dev.phasic.bench;

import dev.phasic.graphs.Bfs;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graph;
import dev.phasic.graphs.SpanningForest;
import java.util.Arrays;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Phasic beside JGraphT, on a random graph small enough for JGraphT, which allocates objects for every edge. */
public class JGraphTBenchmark extends Measured {
    @Param("400000")
    public int size;

    private final Pseudograph<Integer, DefaultEdge> peer = new Pseudograph<>(DefaultEdge.class);
    private EdgeList edges;
    private Graph graph;

    @Setup
    public void makeGraph() {
        edges = GraphShapes.of("random", size);
        graph = Graph.undirected(edges);
        for (int vertex = 0; vertex < size; vertex++) {
            peer.addVertex(vertex);
        }
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            peer.addEdge(edges.from(edge), edges.to(edge));
        }
        System.gc();
    }

    @Benchmark
    public void bfs() {
        int[] depths = inPool(() -> Bfs.from(graph, 0).depths());
        afterwards(() -> check(reached(depths), expected(this::reachedByPeer), "the vertices reached"));
    }

    @Benchmark
    public void bfsJGraphT() {
        long reached = reachedByPeer();
        afterwards(() -> check(reached, reached(Bfs.from(graph, 0).depths()), "the vertices reached"));
    }

    @Benchmark
    public void forest() {
        int[] forest = inPool(() -> SpanningForest.of(edges));
        afterwards(() -> check(forest.length, expected(this::keptByPeer), "the forest's size"));
    }

    @Benchmark
    public void forestJGraphT() {
        long kept = keptByPeer();
        afterwards(() -> check(kept, SpanningForest.of(edges).length, "the forest's size"));
    }

    private static long reached(int[] depths) {
        return Arrays.stream(depths).filter(depth -> depth >= 0).count();
    }

    private long reachedByPeer() {
        long reached = 0;
        for (var search = new BreadthFirstIterator<>(peer, 0); search.hasNext(); search.next()) {
            reached++;
        }
        return reached;
    }

    private long keptByPeer() {
        return new KruskalMinimumSpanningTree<>(peer)
                .getSpanningTree()
                .getEdges()
                .size();
    }
}
