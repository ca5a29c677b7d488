package dev.phasic.graphs;

import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.graphs.internal.Edges;
import dev.phasic.graphs.internal.SimpleLists;
import dev.phasic.parallel.Find;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable graph in compressed adjacency lists, built in parallel. Each list is sorted, so the graph does not
 * depend on the order of the edges. It keeps loops, parallel edges and weights, in 8 bytes an edge, or 24 with weights.
 *
 * <pre>{@code
 * graph.forEachNeighbour(city, (next, km) -> System.out.println(next + " is " + km + " km away"));
 * }</pre>
 */
public final class Graph {
    final Adjacency out;
    final Adjacency in;
    private final boolean directed;

    /** Describes the first edge of negative weight, if there is one. */
    private final @Nullable String negativeEdge;

    /** Receives the edges that leave a vertex. */
    @FunctionalInterface
    public interface NeighbourConsumer {
        /** Receives the vertex that an edge leads to, and the edge's weight. */
        void accept(int neighbour, double weight);
    }

    private Graph(Adjacency out, Adjacency in, boolean directed, @Nullable String negativeEdge) {
        this.out = out;
        this.in = in;
        this.directed = directed;
        this.negativeEdge = negativeEdge;
    }

    /**
     * Returns the graph in which each edge leads both ways.
     *
     * @throws IllegalArgumentException if there are about 2<sup>30</sup> edges or more
     */
    public static Graph undirected(EdgeList edges) {
        Adjacency lists = Adjacency.bothWays(edges.arrays);
        return new Graph(lists, lists, false, firstNegative(edges.arrays));
    }

    /** Returns the graph in which each edge leads from its start to its end. */
    public static Graph directed(EdgeList edges) {
        Edges arrays = edges.arrays;
        return new Graph(Adjacency.oneWay(arrays), Adjacency.oneWay(arrays.reversed()), true, firstNegative(arrays));
    }

    private static @Nullable String firstNegative(Edges edges) {
        int edge = edges.weights() == null ? -1 : Find.first(edges.count(), i -> edges.weight(i) < 0);
        return edge < 0
                ? null
                : "edge " + edge + ", between vertices " + edges.from()[edge] + " and " + edges.to()[edge] + ", weighs "
                        + edges.weight(edge);
    }

    /** Returns the graph with every edge reversed. It shares this one's lists, so nothing is copied. */
    public Graph reversed() {
        return directed ? new Graph(in, out, true, negativeEdge) : this;
    }

    /** Tells whether the edges were given weights. */
    public boolean isWeighted() {
        return out.weights() != null;
    }

    /** Tells whether edges lead one way only. */
    public boolean isDirected() {
        return directed;
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return out.vertexCount();
    }

    /** Returns the number of edges that the graph was built from. */
    public int edgeCount() {
        return out.neighbours().length / (directed ? 1 : 2);
    }

    /** Returns how many edges lead from the vertex. An undirected loop counts twice. */
    public int degree(int vertex) {
        return out.degree(checkedVertex(vertex, vertexCount()));
    }

    /**
     * Returns {@code neighbours(vertex)[rank]}, in constant time and without a copy.
     *
     * <pre>{@code
     * int next = graph.neighbour(here, random.intAt(step, graph.degree(here)));
     * }</pre>
     *
     * @throws IllegalArgumentException if there is no such vertex, or the rank is negative or not below its degree
     */
    public int neighbour(int vertex, int rank) {
        return out.neighbours()[arc(vertex, rank)];
    }

    /**
     * Returns the weight of the edge to {@code neighbour(vertex, rank)}, in constant time. An unweighted edge weighs 1,
     * and parallel edges are ranked by weight.
     *
     * @throws IllegalArgumentException if there is no such vertex, or the rank is negative or not below its degree
     */
    public double weight(int vertex, int rank) {
        return out.weight(arc(vertex, rank));
    }

    private int arc(int vertex, int rank) {
        int degree = degree(vertex);
        if (rank < 0 || rank >= degree) {
            throw noSuchRank(vertex, rank, degree);
        }
        return out.starts()[vertex] + rank;
    }

    private static IllegalArgumentException noSuchRank(int vertex, int rank, int degree) {
        return new IllegalArgumentException(
                "vertex " + vertex + " has no neighbour of rank " + rank + ", as its degree is " + degree);
    }

    /** Returns a copy of the vertices that edges lead to from this one, ascending and with repeats. */
    public int[] neighbours(int vertex) {
        return Arrays.copyOfRange(
                out.neighbours(), out.starts()[checkedVertex(vertex, vertexCount())], out.starts()[vertex + 1]);
    }

    /**
     * Gives the consumer each edge that leads from the vertex, on this thread and without a copy. They come in
     * ascending order of neighbour, and then of weight. An unweighted edge weighs 1, and an undirected loop comes
     * twice.
     *
     * @throws IllegalArgumentException if there is no such vertex
     */
    public void forEachNeighbour(int vertex, NeighbourConsumer consumer) {
        for (int arc = out.starts()[checkedVertex(vertex, vertexCount())], end = out.starts()[vertex + 1];
                arc < end;
                arc++) {
            consumer.accept(out.neighbours()[arc], out.weight(arc));
        }
    }

    @Override
    public String toString() {
        return edgeCount() + (isWeighted() ? " weighted" : "") + (directed ? " directed" : "") + " edges on "
                + vertexCount() + " vertices";
    }

    /** Returns the graph without its directions, weights, loops and repeated edges. */
    Graph simple() {
        Adjacency lists = SimpleLists.of(out, in, (vertex, neighbour) -> true);
        return new Graph(lists, lists, false, null);
    }

    void refuseNegativeWeights(String algorithm) {
        if (negativeEdge != null) {
            throw new IllegalArgumentException(algorithm + " cannot take a negative weight, but " + negativeEdge);
        }
    }

    static int checkedVertex(int vertex, int vertexCount) {
        if (vertex < 0 || vertex >= vertexCount) {
            throw new IllegalArgumentException("there is no vertex " + vertex + " among " + vertexCount + " vertices");
        }
        return vertex;
    }
}
