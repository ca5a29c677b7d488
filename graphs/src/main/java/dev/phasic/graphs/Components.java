package dev.phasic.graphs;

import dev.phasic.graphs.internal.components.ConcurrentUnionFind;

/** Connected components in parallel, in nearly linear work. Edges have no direction here. */
public final class Components {
    private Components() {}

    /** Returns for each vertex the smallest vertex of its component, as the sequential algorithm does. */
    public static int[] labels(EdgeList edges) {
        return ConcurrentUnionFind.labels(edges.arrays);
    }
}
