package dev.phasic.graphs.internal;

import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.CountingSort;
import dev.phasic.parallel.internal.WordSource;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Compressed lists: the neighbours of {@code v} are {@code neighbours[starts[v]..starts[v + 1])}, ascending, and
 * parallel edges are in order of weight. An <em>arc</em> is an index into the lists.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Adjacency(int[] starts, int[] neighbours, double @Nullable [] weights) {
    private static final int MAX_UNDIRECTED_EDGES = (1 << 30) - 8;
    private static final int SHORT_LIST = 24;

    /** Lists each edge under its start. */
    public static Adjacency oneWay(Edges edges) {
        WordSource arcs = (first, end, words) -> {
            for (int edge = first; edge < end; edge++) {
                words[edge - first] = WordKind.pair(edges.from()[edge], edges.to()[edge]);
            }
        };
        return of(edges, 0, arcs).sorted();
    }

    /** Lists each edge under both its ends. */
    public static Adjacency bothWays(Edges edges) {
        return bothWaysUnsorted(edges).sorted();
    }

    /** Lists each edge under both its ends, but leaves each list in the order of the edges. */
    public static Adjacency bothWaysUnsorted(Edges edges) {
        if (edges.count() > MAX_UNDIRECTED_EDGES) {
            throw new IllegalArgumentException("an undirected graph holds at most " + MAX_UNDIRECTED_EDGES
                    + " edges, but there are " + edges.count());
        }
        return of(edges, 1, (first, end, words) -> {
            for (int arc = first; arc < end; arc++) {
                words[arc - first] =
                        Long.rotateLeft(WordKind.pair(edges.from()[arc / 2], edges.to()[arc / 2]), Integer.SIZE * arc);
            }
        });
    }

    /** Groups the arcs by their source. Each edge has one arc if {@code arcsPerEdgeLog2} is 0, and two if it is 1. */
    private static Adjacency of(Edges edges, int arcsPerEdgeLog2, WordSource arcs) {
        double[] given = edges.weights();
        CountingSort sorted = CountingSort.of(
                edges.count() << arcsPerEdgeLog2,
                edges.vertexCount(),
                arcs,
                given == null
                        ? null
                        : WordSource.computed(arc -> Double.doubleToRawLongBits(given[arc >> arcsPerEdgeLog2])));
        return new Adjacency(sorted.starts(), sorted.items(), given == null ? null : sorted.values());
    }

    private Adjacency sorted() {
        Parallel.forEach(0, vertexCount(), this::sort);
        return this;
    }

    private void sort(int vertex) {
        int from = starts[vertex];
        int to = starts[vertex + 1];
        if (weights == null) {
            Arrays.sort(neighbours, from, to);
        } else if (to - from <= SHORT_LIST) {
            insertionSort(weights, from, to);
        } else {
            sortLongList(weights, from, to);
        }
    }

    private void insertionSort(double[] weights, int from, int to) {
        for (int arc = from + 1; arc < to; arc++) {
            int neighbour = neighbours[arc];
            double weight = weights[arc];
            int place = arc;
            for (;
                    place > from
                            && neighbours[place - 1] >= neighbour
                            && (neighbours[place - 1] > neighbour || Double.compare(weights[place - 1], weight) > 0);
                    place--) {
                neighbours[place] = neighbours[place - 1];
                weights[place] = weights[place - 1];
            }
            neighbours[place] = neighbour;
            weights[place] = weight;
        }
    }

    private void sortLongList(double[] weights, int from, int to) {
        double[] unsorted = Arrays.copyOfRange(weights, from, to);
        long[] order = new long[to - from];
        Arrays.setAll(order, i -> WordKind.pair(neighbours[from + i], i));
        Arrays.sort(order);
        for (int arc = from; arc < to; arc++) {
            neighbours[arc] = (int) (order[arc - from] >>> Integer.SIZE);
            weights[arc] = unsorted[(int) order[arc - from]];
        }
        for (int run = from, arc = from + 1; arc <= to; arc++) {
            if (arc == to || neighbours[arc] != neighbours[run]) {
                Arrays.sort(weights, run, arc);
                run = arc;
            }
        }
    }

    public int vertexCount() {
        return starts.length - 1;
    }

    public int degree(int vertex) {
        return starts[vertex + 1] - starts[vertex];
    }

    /** Returns how many arcs leave {@code vertices[from..to)}. */
    public long degreeSum(int[] vertices, int from, int to) {
        long arcs = 0;
        for (int at = from; at < to; at++) {
            arcs += degree(vertices[at]);
        }
        return arcs;
    }

    public double weight(int arc) {
        return weights == null ? 1 : weights[arc];
    }
}
