package dev.phasic.formats.graph;

import dev.phasic.formats.FileException;
import dev.phasic.graphs.EdgeList;
import org.jspecify.annotations.Nullable;

/**
 * What a graph file holds.
 *
 * @param symmetric whether the file says that each edge, though given once, leads both ways
 * @param twoWay the edges of which it says so, where that is not all
 * @param badDirection why the file's column of directions cannot be obeyed, which fails only a directed reading
 * @param distanceColumn the name of the weights' column, if it calls them distances and the user did not choose it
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
