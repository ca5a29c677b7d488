package dev.phasic.graphs.internal.communities;

/** Leiden's first phase: any vertex may move to any neighbouring community, and its neighbours then look again. */
final class LocalMoving extends Moves {
    /** Takes over the array of the communities to start from. */
    LocalMoving(Network network, int[] communities, double resolution) {
        super(network, communities, resolution);
    }

    @Override
    void weighTies(int vertex, Ties ties) {
        for (int arc = lists.starts()[vertex], end = lists.starts()[vertex + 1]; arc < end; arc++) {
            int neighbour = lists.neighbours()[arc];
            if (neighbour != vertex) {
                ties.add(clusters[neighbour], lists.weight(arc));
            }
        }
    }

    @Override
    boolean mayChoose(int vertex, int cluster) {
        return true;
    }

    @Override
    boolean isHeld(int vertex) {
        return false;
    }

    @Override
    void moved(int vertex) {
        for (int arc = lists.starts()[vertex], end = lists.starts()[vertex + 1]; arc < end; arc++) {
            int neighbour = lists.neighbours()[arc];
            if (clusters[neighbour] != clusters[vertex] && !active[neighbour]) {
                active[neighbour] = true;
            }
        }
    }
}
