package dev.phasic.formats.graph;

import dev.phasic.formats.FileException;
import dev.phasic.graphs.EdgeList;
import org.jspecify.annotations.Nullable;

/**
 * The edges and vertex names that were read from a graph file.
 *
 * @param symmetric whether the file says that every edge, though listed once, leads both ways
 * @param twoWay the indices of the edges that a column of directions marks as leading both ways
 * @param badDirection the error in the column of directions, or null. It is thrown only if a directed graph is asked
 *     for.
 * @param distanceColumn the name of the weight column if that name suggests distances and the user did not choose the
 *     column, and otherwise null
 */
@SuppressWarnings("ArrayRecordComponent")
public record NamedEdges(
        EdgeList edges,
        VertexNames names,
        boolean symmetric,
        int[] twoWay,
        @Nullable FileException badDirection,
        @Nullable String distanceColumn) {
    NamedEdges(EdgeList edges, VertexNames names, boolean symmetric) {
        this(edges, names, symmetric, new int[0], null, null);
    }

    NamedEdges withoutWeights() {
        return new NamedEdges(edges.withoutWeights(), names, symmetric, twoWay, badDirection, null);
    }
}
