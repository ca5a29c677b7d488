package dev.phasic.graphs.internal.communities;

/**
 * Leiden's first phase. Any vertex may move to any neighbouring community. After a move, the vertex's neighbours in
 * other communities become active again, since their best choice may have changed.
 */
final class LocalMoving extends Moves {
    /** Starts from the given communities, and updates that array in place. */
    LocalMoving(Network network, int[] communities, double resolution) {
        super(network, communities, resolution);
    }

    @Override
    void addEdgeWeights(int vertex, ClusterWeights weights) {
        for (int arc = lists.starts()[vertex], end = lists.starts()[vertex + 1]; arc < end; arc++) {
            int neighbour = lists.neighbours()[arc];
            if (neighbour != vertex) {
                weights.add(clusters[neighbour], lists.weight(arc));
            }
        }
    }

    @Override
    boolean mayChoose(int vertex, int cluster) {
        return true;
    }

    @Override
    boolean mustStay(int vertex) {
        return false;
    }

    @Override
    void afterMove(int vertex) {
        for (int arc = lists.starts()[vertex], end = lists.starts()[vertex + 1]; arc < end; arc++) {
            int neighbour = lists.neighbours()[arc];
            if (clusters[neighbour] != clusters[vertex] && !active[neighbour]) {
                active[neighbour] = true;
            }
        }
    }
}
