package dev.phasic.bench;

import dev.phasic.graphs.Graph;
import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.graphs.internal.SimpleLists;
import dev.phasic.graphs.internal.components.Tarjan;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The textbook algorithms for strong components, cores and triangles, on sorted lists in flat arrays. */
record SequentialStructure(Adjacency lists) {
    static SequentialStructure of(Graph graph) {
        int[] starts = new int[graph.vertexCount() + 1];
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            starts[vertex + 1] = starts[vertex] + graph.degree(vertex);
        }
        int[] neighbours = IntStream.range(0, graph.vertexCount())
                .flatMap(vertex -> Arrays.stream(graph.neighbours(vertex)))
                .toArray();
        return new SequentialStructure(new Adjacency(starts, neighbours, null));
    }

    int[] strong() {
        int[] labels = new int[lists.vertexCount()];
        Arrays.fill(labels, Tarjan.UNLABELLED);
        var tarjan = new Tarjan(lists, labels);
        IntStream.range(0, labels.length).forEach(tarjan::labelFrom);
        return labels;
    }

    /** Leaves out loops and repeats, and the neighbours that a filter drops. */
    private Adjacency simple(SimpleLists.Filter filter) {
        int[] starts = new int[lists.vertexCount() + 1];
        int[] kept = new int[lists.neighbours().length];
        for (int v = 0, count = 0; v < lists.vertexCount(); v++) {
            for (int arc = lists.starts()[v], last = -1; arc < lists.starts()[v + 1]; arc++) {
                int u = lists.neighbours()[arc];
                if (u != last && u != v && filter.keeps(v, u)) {
                    kept[count++] = u;
                }
                last = u;
            }
            starts[v + 1] = count;
        }
        return new Adjacency(starts, kept, null);
    }

    /** Batagelj and Zaversnik's algorithm, which keeps the vertices sorted by their degrees. */
    int[] cores() {
        Adjacency graph = simple((v, u) -> true);
        int[] degrees =
                IntStream.range(0, graph.vertexCount()).map(graph::degree).toArray();
        int[] firsts = new int[IntStream.of(degrees).max().orElse(0) + 2];
        IntStream.of(degrees).forEach(degree -> firsts[degree + 1]++);
        Arrays.parallelPrefix(firsts, Integer::sum);
        int[] order = new int[degrees.length];
        int[] places = new int[degrees.length];
        int[] next = firsts.clone();
        for (int v = 0; v < degrees.length; v++) {
            places[v] = next[degrees[v]]++;
            order[places[v]] = v;
        }
        for (int v : order) {
            for (int arc = graph.starts()[v]; arc < graph.starts()[v + 1]; arc++) {
                int u = graph.neighbours()[arc];
                if (degrees[u] > degrees[v]) {
                    int front = firsts[degrees[u]--]++;
                    int other = order[front];
                    order[places[u]] = other;
                    places[other] = places[u];
                    order[front] = u;
                    places[u] = front;
                }
            }
        }
        return degrees;
    }

    /** The forward algorithm, with a mark for each neighbour of the lowest corner. */
    long[] triangles() {
        Adjacency up = simple((v, u) -> ((long) lists.degree(u) << 32) + u > ((long) lists.degree(v) << 32) + v);
        int[] starts = up.starts();
        int[] above = up.neighbours();
        long[] counts = new long[up.vertexCount()];
        boolean[] marks = new boolean[counts.length];
        for (int v = 0; v < counts.length; v++) {
            for (int arc = starts[v]; arc < starts[v + 1]; arc++) {
                marks[above[arc]] = true;
            }
            for (int arc = starts[v]; arc < starts[v + 1]; arc++) {
                for (int next = starts[above[arc]]; next < starts[above[arc] + 1]; next++) {
                    if (marks[above[next]]) {
                        counts[v]++;
                        counts[above[arc]]++;
                        counts[above[next]]++;
                    }
                }
            }
            for (int arc = starts[v]; arc < starts[v + 1]; arc++) {
                marks[above[arc]] = false;
            }
        }
        return counts;
    }
}
