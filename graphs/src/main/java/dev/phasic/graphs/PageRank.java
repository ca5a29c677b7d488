package dev.phasic.graphs;

import dev.phasic.graphs.internal.pagerank.PowerIteration;

/**
 * PageRank in parallel: the fraction of time that a random walk spends at each vertex, if it usually follows an edge
 * and sometimes jumps to a random vertex.
 *
 * <pre>{@code
 * double[] ranks = PageRank.of(Graph.directed(links));
 * int[] top = Find.largest(10, ranks.length, page -> ranks[page]);
 * }</pre>
 *
 * <p>Rank flows along edges in proportion to their weights, and a vertex with no outgoing weight shares its rank
 * equally among all vertices. The ranks sum to 1. They are a function of the graph and the arguments: the same bits on
 * any number of threads, though a later release may round them differently.
 */
public final class PageRank {
    /** The usual probability that the random walk follows an edge instead of jumping. */
    public static final double DAMPING = 0.85;

    /** The usual bound on the sum of the ranks' errors. */
    public static final double TOLERANCE = 1e-6;

    private PageRank() {}

    /**
     * Returns each vertex's rank with the usual {@linkplain #DAMPING damping} and {@linkplain #TOLERANCE tolerance}.
     *
     * @throws IllegalArgumentException if a weight is negative
     */
    public static double[] of(Graph graph) {
        return of(graph, DAMPING, TOLERANCE);
    }

    /**
     * Returns ranks whose absolute errors add up to no more than the tolerance, apart from rounding. It takes at
     * most log(tolerance / 2) / log(damping) passes over the edges, and often far fewer.
     *
     * @throws IllegalArgumentException if the damping is not from 0 to less than 1, the tolerance is not positive, a
     *     weight is negative, or the weights that leave a vertex have a sum that is neither 0 nor between 1e-300 and
     *     1e290
     */
    public static double[] of(Graph graph, double damping, double tolerance) {
        if (!(damping >= 0 && damping < 1)) {
            throw new IllegalArgumentException("the damping must be at least 0 and less than 1, but is " + damping);
        } else if (!(tolerance > 0)) {
            throw new IllegalArgumentException("the tolerance must be positive, but is " + tolerance);
        }
        graph.refuseNegativeWeights("PageRank");
        return PowerIteration.ranks(graph.out, graph.in, damping, tolerance);
    }
}
