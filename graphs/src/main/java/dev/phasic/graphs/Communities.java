package dev.phasic.graphs;

import dev.phasic.graphs.internal.communities.Leiden;
import dev.phasic.graphs.internal.communities.Network;
import dev.phasic.parallel.IndexedRandom;

/**
 * Community detection in parallel, by the Leiden algorithm of Traag, Waltman and van Eck (2019).
 *
 * <pre>{@code
 * int[] labels = Communities.leiden(Graph.undirected(edges));
 * EdgeList betweenCommunities = Contraction.of(edges, labels, Double::sum);
 * }</pre>
 *
 * <p>An edge's weight is the strength of the connection, and an unweighted edge weighs 1. Direction is ignored,
 * repeated edges add up, and a loop counts twice in its vertex's degree. A negative weight, or a resolution that is
 * negative or not finite, is refused with an {@link IllegalArgumentException}.
 */
public final class Communities {
    private Communities() {}

    /** Finds communities at the resolution 1, with the seed 0. */
    public static int[] leiden(Graph graph) {
        return leiden(graph, 1, 0);
    }

    /**
     * Finds communities of high modularity, and labels each vertex with the smallest vertex of its community. Every
     * community is connected by edges of positive weight. The labels are a function of the arguments, on any number of
     * threads and any JDK, but a later release may find different communities. The work is about linear in the edges.
     *
     * @param resolution a higher one gives more and smaller communities, and 0 gives the components of the edges of
     *     positive weight
     */
    public static int[] leiden(Graph graph, double resolution, long seed) {
        return Leiden.communities(networkOf(graph, resolution), resolution, IndexedRandom.of(seed));
    }

    /** Returns the modularity at the resolution 1. */
    public static double modularity(Graph graph, int[] labels) {
        return modularity(graph, labels, 1);
    }

    /**
     * Returns the modularity: the fraction of the edge weight that lies within communities, minus the resolution times
     * the fraction expected in a random graph with the same degrees. It is 0 if the total weight is 0. The labels may
     * be any ints. The result has the same bits on every run, and takes linear work.
     *
     * @throws IllegalArgumentException also if there is not one label for each vertex
     */
    public static double modularity(Graph graph, int[] labels, double resolution) {
        if (labels.length != graph.vertexCount()) {
            throw new IllegalArgumentException(
                    "there are " + graph.vertexCount() + " vertices but " + labels.length + " labels");
        }
        return networkOf(graph, resolution).modularity(labels, resolution);
    }

    private static Network networkOf(Graph graph, double resolution) {
        if (!(resolution >= 0 && resolution < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("the resolution must be finite and not negative, but is " + resolution);
        }
        graph.refuseNegativeWeights("community detection");
        return Network.of(graph.out, graph.isDirected());
    }
}
