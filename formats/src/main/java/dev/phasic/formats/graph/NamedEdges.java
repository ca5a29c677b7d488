package dev.phasic.formats.graph;

import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graph;
import dev.phasic.parallel.Tabulate;

/**
 * What a graph file holds.
 *
 * @param symmetric whether the file says that each edge, though given once, leads both ways
 * @param twoWay the edges of which it says so, where that is not all
 */
@SuppressWarnings("ArrayRecordComponent")
public record NamedEdges(EdgeList edges, VertexNames names, boolean symmetric, int[] twoWay) {
    NamedEdges(EdgeList edges, VertexNames names, boolean symmetric) {
        this(edges, names, symmetric, new int[0]);
    }

    NamedEdges withoutWeights() {
        return new NamedEdges(edges.withoutWeights(), names, symmetric, twoWay);
    }

    /** Returns the graph in which each edge leads the ways that the file says. */
    public Graph directedGraph() {
        if (symmetric || twoWay.length == 0) {
            return symmetric ? Graph.undirected(edges) : Graph.directed(edges);
        }
        int given = edges.edgeCount();
        int count = Math.addExact(given, twoWay.length);
        int[] from = Tabulate.ints(count, edge -> edge < given ? edges.from(edge) : edges.to(twoWay[edge - given]));
        int[] to = Tabulate.ints(count, edge -> edge < given ? edges.to(edge) : edges.from(twoWay[edge - given]));
        if (!edges.isWeighted()) {
            return Graph.directed(EdgeList.of(edges.vertexCount(), from, to));
        }
        double[] weights = Tabulate.doubles(count, edge -> edges.weight(edge < given ? edge : twoWay[edge - given]));
        return Graph.directed(EdgeList.of(edges.vertexCount(), from, to, weights));
    }
}
