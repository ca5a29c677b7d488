package dev.phasic.graphs;

import dev.phasic.graphs.internal.contraction.EdgeContraction;
import dev.phasic.parallel.Reduce;
import java.util.function.DoubleBinaryOperator;

/**
 * Edge contraction in parallel, in expected linear work.
 *
 * <pre>{@code
 * EdgeList coarse = Contraction.of(edges, Matching.labels(edges), Double::sum);
 * }</pre>
 */
public final class Contraction {
    private Contraction() {}

    /**
     * Replaces each vertex by its label, drops loops, and merges the edges on the same two labels, as the sequential
     * loop does. A merged edge has the first one's place and direction, and the weights folded left in input order, so
     * any combiner works. The result is weighted, and has the same number of vertices, or more if a label needs them.
     *
     * @throws IllegalArgumentException if there is not one label for each vertex, or a label is negative
     */
    public static EdgeList of(EdgeList edges, int[] labels, DoubleBinaryOperator combiner) {
        return new EdgeList(new EdgeContraction(labels, vertexCount(edges, labels), combiner).apply(edges.arrays));
    }

    private static int vertexCount(EdgeList edges, int[] labels) {
        if (labels.length != edges.vertexCount()) {
            throw new IllegalArgumentException(
                    "there are " + edges.vertexCount() + " vertices but " + labels.length + " labels");
        }
        return (int) Reduce.longs(
                labels.length,
                vertex -> {
                    if (labels[vertex] < 0 || labels[vertex] >= EdgeList.MAX_VERTICES) {
                        throw new IllegalArgumentException(
                                "vertex " + vertex + " has the label " + labels[vertex] + ", which cannot be a vertex");
                    }
                    return labels[vertex] + 1L;
                },
                labels.length,
                Math::max);
    }
}
