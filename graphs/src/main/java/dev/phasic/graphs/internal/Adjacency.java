package dev.phasic.graphs.internal;

import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.internal.CountingSort;
import java.util.Arrays;

/** Compressed lists: the neighbours of {@code v} are {@code neighbours[starts[v]..starts[v + 1])}, ascending. */
@SuppressWarnings("ArrayRecordComponent")
public record Adjacency(int[] starts, int[] neighbours) {
    private static final int MAX_UNDIRECTED_EDGES = (1 << 30) - 8;

    /** Lists each edge under its start. */
    public static Adjacency oneWay(int vertexCount, int[] from, int[] to) {
        return sorted(CountingSort.of(from.length, vertexCount, (first, end, words) -> {
            for (int edge = first; edge < end; edge++) {
                words[edge - first] = WordKind.pair(from[edge], to[edge]);
            }
        }));
    }

    /** Lists each edge under both its ends. */
    public static Adjacency bothWays(Ends edges) {
        if (edges.count() > MAX_UNDIRECTED_EDGES) {
            throw new IllegalArgumentException("an undirected graph holds at most " + MAX_UNDIRECTED_EDGES
                    + " edges, but there are " + edges.count());
        }
        return sorted(CountingSort.of(2 * edges.count(), edges.vertexCount(), (first, end, words) -> {
            for (int half = first; half < end; half++) {
                words[half - first] = Long.rotateLeft(
                        WordKind.pair(edges.from()[half / 2], edges.to()[half / 2]), Integer.SIZE * half);
            }
        }));
    }

    private static Adjacency sorted(CountingSort lists) {
        int[] starts = lists.starts();
        Parallel.forEach(
                0, starts.length - 1, vertex -> Arrays.sort(lists.items(), starts[vertex], starts[vertex + 1]));
        return new Adjacency(starts, lists.items());
    }

    public int vertexCount() {
        return starts.length - 1;
    }

    public int degree(int vertex) {
        return starts[vertex + 1] - starts[vertex];
    }

    /** Returns the total degree of {@code vertices[from..to)}. */
    long degreeSum(int[] vertices, int from, int to) {
        return Reduce.longs(to - from, i -> degree(vertices[from + i]), 0, Long::sum);
    }
}
