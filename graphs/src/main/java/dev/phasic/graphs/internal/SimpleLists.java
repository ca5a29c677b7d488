package dev.phasic.graphs.internal;

import dev.phasic.parallel.Gather;
import dev.phasic.parallel.Scan;
import java.util.function.IntConsumer;

/** Builds the adjacency lists of a graph with its directions, weights, loops and repeated edges removed. */
public final class SimpleLists {
    /** Tells whether to list a neighbour under a vertex. */
    public interface Filter {
        boolean keeps(int vertex, int neighbour);
    }

    private SimpleLists() {}

    /** Merges each vertex's outgoing and incoming lists. For an undirected graph, pass the same object as both. */
    @SuppressWarnings("ReferenceEquality")
    public static Adjacency of(Adjacency out, Adjacency in, Filter filter) {
        int[] starts = new int[out.vertexCount() + 1];
        int[] neighbours = Gather.ints(
                out.vertexCount(),
                256,
                (vertex, kept) -> starts[vertex] = merge(out, in, in != out, vertex, filter, kept));
        Scan.exclusive(starts);
        return new Adjacency(starts, neighbours, null);
    }

    /** Merges a vertex's two sorted lists, and returns how many neighbours it kept. */
    private static int merge(
            Adjacency out, Adjacency in, boolean isDirected, int vertex, Filter filter, IntConsumer kept) {
        int left = out.starts()[vertex];
        int leftEnd = out.starts()[vertex + 1];
        int rightEnd = in.starts()[vertex + 1];
        int right = isDirected ? in.starts()[vertex] : rightEnd;
        int count = 0;
        for (int last = -1; left < leftEnd || right < rightEnd; ) {
            boolean takesLeft =
                    right == rightEnd || (left < leftEnd && out.neighbours()[left] < in.neighbours()[right]);
            int neighbour = takesLeft ? out.neighbours()[left++] : in.neighbours()[right++];
            if (neighbour != last && neighbour != vertex && filter.keeps(vertex, neighbour)) {
                kept.accept(neighbour);
                count++;
            }
            last = neighbour;
        }
        return count;
    }
}
