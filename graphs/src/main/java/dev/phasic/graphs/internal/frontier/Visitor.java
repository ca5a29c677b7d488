package dev.phasic.graphs.internal.frontier;

import dev.phasic.parallel.internal.Bits;

/** What a search does at the vertices of its {@link Frontier} and along their arcs. Threads call it at once. */
public interface Visitor {
    /**
     * Enters {@code vertices[from..to)}, and zeroes the degrees of those whose arcs are not to be followed. A whole
     * frontier is entered before any of its arcs is followed.
     *
     * @param isShared whether other threads enter vertices too
     */
    void enter(int[] vertices, int[] degrees, int from, int to, boolean isShared);

    /** Follows some arcs, packs the targets for the next frontier at the start of the batch, and returns how many. */
    int follow(ArcBatch batch, int count);

    /** A search that visits each vertex once, from its smallest neighbour, and so can also work from the far end. */
    interface Pulling extends Visitor {
        /** Returns the vertices that were entered or adopted. The frontier adds the adopted ones. */
        Bits visited();

        /** Visits the first {@code count} children from their parents. Each is entered too if the frontier thins. */
        void adopt(int[] children, int[] parents, int count);
    }
}
