package dev.phasic.graphs;

import dev.phasic.graphs.internal.Edges;
import dev.phasic.parallel.Parallel;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Edges in a fixed order, between vertices numbered from 0. Loops and parallel edges are allowed.
 *
 * <p>A list uses the arrays that it is given, without copying, so they must not change afterwards. It is then safe to
 * share between threads. Two lists are equal if their vertex counts, edges and weights are.
 */
public final class EdgeList {
    private static final int GRAIN = 1 << 15;

    final Edges arrays;

    EdgeList(Edges arrays) {
        this.arrays = arrays;
    }

    /**
     * Returns the unweighted edges from {@code from[i]} to {@code to[i]}.
     *
     * @throws IllegalArgumentException naming the first edge with an end out of range, or if the lengths differ
     */
    public static EdgeList of(int vertexCount, int[] from, int[] to) {
        if (vertexCount < 0 || vertexCount > Edges.MAX_VERTICES) {
            throw new IllegalArgumentException(
                    "the number of vertices must be from 0 to " + Edges.MAX_VERTICES + ", but is " + vertexCount);
        }
        checkLengths(from.length, to.length, "ends");
        Parallel.forEachRange(0, from.length, GRAIN, (first, end) -> {
            for (int edge = first; edge < end; edge++) {
                checkVertex(edge, "starts", from[edge], vertexCount);
                checkVertex(edge, "ends", to[edge], vertexCount);
            }
        });
        return new EdgeList(new Edges(vertexCount, from, to));
    }

    /**
     * Returns weighted edges. Weights may be negative.
     *
     * @throws IllegalArgumentException naming the first edge with an end out of range or a weight that is not finite,
     *     or if the lengths differ
     */
    public static EdgeList of(int vertexCount, int[] from, int[] to, double[] weights) {
        checkLengths(of(vertexCount, from, to).edgeCount(), weights.length, "weights");
        Parallel.forEach(0, weights.length, GRAIN, edge -> {
            if (!Double.isFinite(weights[edge])) {
                throw new IllegalArgumentException(
                        "edge " + edge + " weighs " + weights[edge] + ", which is not finite");
            }
        });
        return new EdgeList(new Edges(vertexCount, from, to, weights));
    }

    static void checkLengths(int starts, int others, String noun) {
        if (starts != others) {
            throw new IllegalArgumentException("there are " + starts + " starts but " + others + " " + noun);
        }
    }

    private static void checkVertex(int edge, String verb, int vertex, int vertexCount) {
        if (vertex < 0 || vertex >= vertexCount) {
            throw new IllegalArgumentException("edge " + edge + " " + verb + " at vertex " + vertex + ", but there are "
                    + vertexCount + " vertices");
        }
    }

    /** Returns the number of vertices, those without edges included. */
    public int vertexCount() {
        return arrays.vertexCount();
    }

    /** Returns the number of edges. */
    public int edgeCount() {
        return arrays.count();
    }

    /** Returns the vertex where an edge starts. */
    public int from(int edge) {
        return arrays.from()[edge];
    }

    /** Returns the vertex where an edge ends. */
    public int to(int edge) {
        return arrays.to()[edge];
    }

    /** Tells whether the list was given weights. */
    public boolean isWeighted() {
        return arrays.weights() != null;
    }

    /** Returns an edge's weight. An unweighted edge weighs 1. */
    public double weight(int edge) {
        Objects.checkIndex(edge, edgeCount());
        return arrays.weight(edge);
    }

    /** Returns the same edges, each of weight 1. Nothing is copied. A {@link Graph} of them is a third of the size. */
    public EdgeList withoutWeights() {
        return new EdgeList(new Edges(vertexCount(), arrays.from(), arrays.to()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EdgeList that
                && vertexCount() == that.vertexCount()
                && Arrays.equals(arrays.from(), that.arrays.from())
                && Arrays.equals(arrays.to(), that.arrays.to())
                && Arrays.equals(arrays.weights(), that.arrays.weights());
    }

    @Override
    public int hashCode() {
        return Objects.hash(
                vertexCount(),
                Arrays.hashCode(arrays.from()),
                Arrays.hashCode(arrays.to()),
                Arrays.hashCode(arrays.weights()));
    }

    @Override
    public String toString() {
        return edgeCount() + (isWeighted() ? " weighted" : "") + " edges on " + vertexCount() + " vertices";
    }
}
