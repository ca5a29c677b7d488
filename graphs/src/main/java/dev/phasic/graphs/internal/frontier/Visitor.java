package dev.phasic.graphs.internal.frontier;

import dev.phasic.parallel.internal.Bits;

/**
 * What a search does at the vertices of its {@link EdgeMap} and along their arcs. A whole frontier is entered before
 * any of its arcs is followed. One thread takes a small frontier a call at a time, and many take a large one in
 * batches.
 */
public interface Visitor {
    /** Enters a vertex, and tells whether to follow its arcs. */
    boolean enter(int vertex);

    /** Follows an arc, and tells whether its target joins the next frontier. */
    boolean follow(int source, int arc, int target);

    /** Enters {@code vertices[from..to)} beside other threads, and zeroes the degrees of those not to be followed. */
    void enterAll(int[] vertices, int[] degrees, int from, int to);

    /** Follows some arcs beside other threads, packs the targets that join at the batch's start, and counts them. */
    int followAll(ArcBatch batch, int count);

    /** A search that visits each vertex once, from its smallest neighbour, and so can also work from the far end. */
    interface Pulling extends Visitor {
        /** Returns the vertices that were entered or adopted. The frontier adds the adopted ones. */
        Bits visited();

        /** Visits the first {@code count} children from their parents. Each is entered too if the frontier thins. */
        void adopt(int[] children, int[] parents, int count);
    }
}
