package dev.phasic.graphs.internal.frontier;

import dev.phasic.parallel.internal.Bits;

/**
 * What a search does at the vertices of its {@link EdgeMap} and along their arcs. A whole frontier is entered before
 * any of its arcs is followed. For a small frontier, one thread calls {@link #enter} and {@link #follow}. For a large
 * one, many threads call {@link #enterAll} and {@link #followAll}.
 */
public interface Visitor {
    /** Enters a vertex, and tells whether to follow its arcs. */
    boolean enter(int vertex);

    /** Follows an arc, and tells whether its target joins the next frontier. */
    boolean follow(int source, int arc, int target);

    /**
     * Enters {@code vertices[from..to)}, concurrently with other threads. To skip the arcs of a vertex, it sets that
     * vertex's entry in {@code degrees} to 0.
     */
    void enterAll(int[] vertices, int[] degrees, int from, int to);

    /**
     * Follows the first {@code count} arcs of a batch, concurrently with other threads. Moves the targets that join the
     * next frontier to the front of {@code batch.targets}, and returns their number.
     */
    int followAll(ArcBatch batch, int count);

    /** A search that visits each vertex once, from its smallest neighbour, and so can also use the bottom-up step. */
    interface Pulling extends Visitor {
        /**
         * Returns the set of visited vertices. The visitor adds those it enters, and {@link DenseFrontier} the adopted
         * ones.
         */
        Bits visited();

        /**
         * Records the parents that a bottom-up step found for the first {@code count} children. If the next frontier is
         * sparse, these children will also be entered.
         */
        void adopt(int[] children, int[] parents, int count);
    }
}
