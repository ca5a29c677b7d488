package dev.phasic.formats.graph;

import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graph;
import dev.phasic.parallel.Find;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Tabulate;

/** Turns a file's edges into arcs. An edge that leads both ways is two arcs, but a loop is its own reverse, and is one. */
public final class Arcs {
    private Arcs() {}

    /** Returns the graph in which each edge leads the ways that the file says. */
    public static Graph of(NamedEdges file) {
        EdgeList edges = file.edges();
        if (!file.symmetric()) {
            int[] twoWay = file.twoWay();
            int[] kept = Pack.indices(twoWay.length, i -> !isLoop(edges, twoWay[i]));
            return withReversed(edges, Tabulate.ints(kept.length, i -> twoWay[kept[i]]));
        }
        // An undirected graph takes half the memory, but would list a loop twice.
        return Find.first(edges.edgeCount(), edge -> isLoop(edges, edge)) < 0
                ? Graph.undirected(edges)
                : withReversed(edges, Pack.indices(edges.edgeCount(), edge -> !isLoop(edges, edge)));
    }

    private static boolean isLoop(EdgeList edges, int edge) {
        return edges.from(edge) == edges.to(edge);
    }

    private static Graph withReversed(EdgeList edges, int[] reversed) {
        if (reversed.length == 0) {
            return Graph.directed(edges);
        }
        int given = edges.edgeCount();
        int count = Math.addExact(given, reversed.length);
        int[] from = Tabulate.ints(count, arc -> arc < given ? edges.from(arc) : edges.to(reversed[arc - given]));
        int[] to = Tabulate.ints(count, arc -> arc < given ? edges.to(arc) : edges.from(reversed[arc - given]));
        if (!edges.isWeighted()) {
            return Graph.directed(EdgeList.of(edges.vertexCount(), from, to));
        }
        double[] weights = Tabulate.doubles(count, arc -> edges.weight(arc < given ? arc : reversed[arc - given]));
        return Graph.directed(EdgeList.of(edges.vertexCount(), from, to, weights));
    }
}
