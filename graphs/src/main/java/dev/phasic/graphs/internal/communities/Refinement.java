package dev.phasic.graphs.internal.communities;

import dev.phasic.parallel.Tabulate;

/**
 * Leiden's second phase, which splits each community into connected groups. Every vertex starts alone, and one that is
 * still alone may join the best neighbouring group in its community. A group is named by its founder, who never leaves
 * it.
 */
final class Refinement extends Moves {
    private final int[] communities;

    Refinement(Network network, int[] communities, double resolution) {
        super(network, Tabulate.ints(network.size(), vertex -> vertex), resolution);
        this.communities = communities;
    }

    @Override
    void weighTies(int vertex, Ties ties) {
        if (!isAlone(vertex)) {
            return;
        }
        for (int arc = lists.starts()[vertex], end = lists.starts()[vertex + 1]; arc < end; arc++) {
            int neighbour = lists.neighbours()[arc];
            if (communities[neighbour] == communities[vertex] && neighbour != vertex) {
                ties.add(clusters[neighbour], lists.weight(arc));
            }
        }
    }

    /** Two vertices that chose each other would both be held, so within a sub-round only the larger may choose. */
    @Override
    boolean mayChoose(int vertex, int cluster) {
        return cluster < vertex || subRoundOf(cluster) != subRoundOf(vertex) || hasFollowers(cluster);
    }

    private boolean hasFollowers(int founder) {
        return !isAlone(founder);
    }

    /** If a vertex left while others joined it, they would have no edge between them. */
    @Override
    boolean isHeld(int vertex) {
        return offers.getPlain(vertex) != 0;
    }

    @Override
    void moved(int vertex) {}
}
