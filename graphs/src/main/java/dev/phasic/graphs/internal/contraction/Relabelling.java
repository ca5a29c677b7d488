package dev.phasic.graphs.internal.contraction;

import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.internal.Edges;
import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.Find;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;

/** The edges of a contraction with each end replaced by its label. It validates the labels and builds the result. */
public final class Relabelling {
    private final int vertexCount;

    /** The labels of each edge's start and end. */
    private final int[] starts;

    private final int[] ends;

    /**
     * Looks up the labels of every edge. Throws unless there is one label per vertex and each is a valid vertex number.
     */
    public Relabelling(EdgeList edges, int[] labels) {
        if (labels.length != edges.vertexCount()) {
            throw new IllegalArgumentException(
                    "there are " + edges.vertexCount() + " vertices but " + labels.length + " labels");
        }
        vertexCount = (int)
                Reduce.longs(labels.length, vertex -> checkedLabel(labels, vertex) + 1L, labels.length, Math::max);
        starts = new int[edges.edgeCount()];
        ends = new int[edges.edgeCount()];
        Parallel.forEachRange(0, starts.length, (from, to) -> {
            for (int edge = from; edge < to; edge++) {
                starts[edge] = labels[edges.from(edge)];
                ends[edge] = labels[edges.to(edge)];
            }
        });
    }

    private static int checkedLabel(int[] labels, int vertex) {
        if (labels[vertex] < 0 || labels[vertex] >= Edges.MAX_VERTICES) {
            throw new IllegalArgumentException(
                    "vertex " + vertex + " has the label " + labels[vertex] + ", which cannot be a vertex");
        }
        return labels[vertex];
    }

    /** Returns the labels of an edge's ends as a word that is the same for either direction. */
    public long pairOf(int edge) {
        return WordKind.pair(Math.min(starts[edge], ends[edge]), Math.max(starts[edge], ends[edge]));
    }

    /** Returns the edges whose ends have different labels, ascending. */
    public int[] nonLoopEdges() {
        return Pack.indices(starts.length, edge -> !isLoop(edge));
    }

    public boolean isLoop(int edge) {
        return starts[edge] == ends[edge];
    }

    /**
     * Returns the edges {@code kept}, with labels as their ends and the given weights. Throws if a weight is not
     * finite.
     */
    public EdgeList relabel(int[] kept, double[] weights) {
        int[] from = new int[kept.length];
        int[] to = new int[kept.length];
        Parallel.forEachRange(0, kept.length, (first, end) -> {
            for (int i = first; i < end; i++) {
                from[i] = starts[kept[i]];
                to[i] = ends[kept[i]];
            }
        });
        int bad = Find.first(weights.length, i -> !Double.isFinite(weights[i]));
        if (bad >= 0) {
            throw new IllegalArgumentException("edge " + kept[bad] + " and the others between the labels " + from[bad]
                    + " and " + to[bad] + " combine to the weight " + weights[bad] + ", which is not finite");
        }
        return EdgeList.of(vertexCount, from, to, weights);
    }
}
