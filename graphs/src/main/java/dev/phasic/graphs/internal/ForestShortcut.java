package dev.phasic.graphs.internal;

import dev.phasic.algorithms.UnionFind;
import dev.phasic.graphs.internal.GreedyScan.Candidates;

/**
 * Settles some of a forest's edges ahead of their turn, by knowing which vertices no earlier edge has touched. So it
 * must see every edge that may be kept, from the first on.
 */
abstract class ForestShortcut {
    final Ends edges;
    final UnionFind trees;
    final boolean[] kept;
    final long[] touched;

    ForestShortcut(Ends edges, UnionFind trees, boolean[] kept) {
        this.edges = edges;
        this.trees = trees;
        this.kept = kept;
        touched = Bits.forVertices(edges.vertexCount());
    }

    /** Attaches leaves to the trees, and returns the edges that are still open, in order. */
    abstract Candidates attach(Candidates candidates);
}
