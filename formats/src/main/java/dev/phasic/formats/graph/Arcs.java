package dev.phasic.formats.graph;

import dev.phasic.formats.FileException;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graph;
import dev.phasic.hashtable.LongNumbering;
import dev.phasic.parallel.Find;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Tabulate;

/**
 * Turns a file's edges into directed arcs. An undirected edge becomes two arcs, except that a self-loop becomes one.
 */
public final class Arcs {
    private Arcs() {}

    /** Returns the graph with one arc for each one-way edge of the file, and two for each undirected edge. */
    public static Graph of(NamedEdges file) throws FileException {
        EdgeList edges = file.edges();
        if (file.badDirection() != null) {
            throw file.badDirection();
        } else if (!file.symmetric()) {
            int[] twoWay = listsBothWays(edges, file.twoWay()) ? new int[0] : file.twoWay();
            int[] kept = Pack.indices(twoWay.length, i -> !isLoop(edges, twoWay[i]));
            return withReversed(edges, Tabulate.ints(kept.length, i -> twoWay[kept[i]]));
        }
        // Graph.undirected takes half the memory, but would list a self-loop twice, so use it only if there are none.
        return Find.first(edges.edgeCount(), edge -> isLoop(edges, edge)) < 0
                ? Graph.undirected(edges)
                : withReversed(edges, Pack.indices(edges.edgeCount(), edge -> !isLoop(edges, edge)));
    }

    /**
     * Returns whether the reverse of each of these edges is among them too, in which case no arcs need to be added.
     * OSMnx lists two-way streets like this.
     */
    private static boolean listsBothWays(EdgeList edges, int[] twoWay) {
        var arcs = new LongNumbering();
        arcs.numberAll(Tabulate.longs(twoWay.length, i -> (long) edges.from(twoWay[i]) << 32 | edges.to(twoWay[i])));
        return Find.first(
                        twoWay.length, i -> arcs.numberOf((long) edges.to(twoWay[i]) << 32 | edges.from(twoWay[i])) < 0)
                < 0;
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
