package dev.phasic.graphs.internal.communities;

import dev.phasic.parallel.Tabulate;

/**
 * Leiden's second phase, which splits each community into connected groups. Every vertex starts alone, and one that is
 * still alone may join the best neighbouring group in its community. A group is labelled by its <em>founder</em>, the
 * vertex that it started from, which never leaves once others have joined.
 */
final class Refinement extends Moves {
    private final int[] communities;

    Refinement(Network network, int[] communities, double resolution) {
        super(network, Tabulate.ints(network.size(), vertex -> vertex), resolution);
        this.communities = communities;
    }

    @Override
    void addEdgeWeights(int vertex, ClusterWeights weights) {
        if (!isAlone(vertex)) {
            return;
        }
        for (int arc = lists.starts()[vertex], end = lists.starts()[vertex + 1]; arc < end; arc++) {
            int neighbour = lists.neighbours()[arc];
            if (communities[neighbour] == communities[vertex] && neighbour != vertex) {
                weights.add(clusters[neighbour], lists.weight(arc));
            }
        }
    }

    /**
     * Prevents two lone vertices of one sub-round from choosing each other, by letting only the larger choose the
     * smaller. Otherwise {@link #mustStay} would stop both.
     */
    @Override
    boolean mayChoose(int vertex, int cluster) {
        return cluster < vertex || subRoundOf(cluster) != subRoundOf(vertex) || hasFollowers(cluster);
    }

    private boolean hasFollowers(int founder) {
        return !isAlone(founder);
    }

    /**
     * Keeps a vertex in place if others chose its group. If it left while they joined, the group could be disconnected.
     */
    @Override
    boolean mustStay(int vertex) {
        return joiningDegrees.getPlain(vertex) != 0;
    }

    @Override
    void afterMove(int vertex) {}
}
