package dev.phasic.graphs.internal;

import dev.phasic.parallel.Parallel;
import org.jspecify.annotations.Nullable;

/** The arrays behind an edge list, already validated. {@code weights} is null if the edges are unweighted. */
@SuppressWarnings("ArrayRecordComponent")
public record Edges(int vertexCount, int[] from, int[] to, double @Nullable [] weights) {
    public static final int MAX_VERTICES = Integer.MAX_VALUE - 64;

    public Edges(int vertexCount, int[] from, int[] to) {
        this(vertexCount, from, to, null);
    }

    public int count() {
        return from.length;
    }

    public double weight(int edge) {
        return weights == null ? 1 : weights[edge];
    }

    public Edges reversed() {
        return new Edges(vertexCount, to, from, weights);
    }

    /** Returns the edges with the given indices, in that order and without their weights. */
    public Edges select(int[] edges) {
        var selected = new Edges(vertexCount, new int[edges.length], new int[edges.length]);
        Parallel.forEachRange(0, edges.length, (first, end) -> {
            for (int i = first; i < end; i++) {
                selected.from[i] = from[edges[i]];
                selected.to[i] = to[edges[i]];
            }
        });
        return selected;
    }
}
