package dev.phasic.bench;

import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graph;
import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.graphs.internal.Ends;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/** The sequential peers, written as a careful programmer would: flat arrays, union by size, path halving. */
final class SequentialGraphs {
    private final int vertexCount;
    private final int[] from;
    private final int[] to;
    private final int[] starts;
    private final int[] neighbours;

    SequentialGraphs(EdgeList edges, Graph graph) {
        vertexCount = edges.vertexCount();
        from = new int[edges.edgeCount()];
        to = new int[edges.edgeCount()];
        Arrays.setAll(from, edges::from);
        Arrays.setAll(to, edges::to);
        starts = new int[vertexCount + 1];
        neighbours = new int[2 * from.length];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            starts[vertex + 1] = starts[vertex] + graph.degree(vertex);
            System.arraycopy(graph.neighbours(vertex), 0, neighbours, starts[vertex], graph.degree(vertex));
        }
    }

    Ends ends() {
        return new Ends(vertexCount, from, to);
    }

    Adjacency adjacency() {
        return new Adjacency(starts, neighbours);
    }

    /** Returns the parents of a queue search from vertex 0. */
    int[] bfs() {
        int[] parents = new int[vertexCount];
        int[] queue = new int[vertexCount];
        Arrays.fill(parents, 1, vertexCount, -1);
        for (int head = 0, tail = 1; head < tail; head++) {
            int parent = queue[head];
            for (int edge = starts[parent]; edge < starts[parent + 1]; edge++) {
                int child = neighbours[edge];
                if (parents[child] < 0) {
                    parents[child] = parent;
                    queue[tail++] = child;
                }
            }
        }
        return parents;
    }

    int[] forest() {
        int[] parents = new int[vertexCount];
        int[] kept = new int[vertexCount];
        int count = 0;
        Arrays.fill(parents, -1);
        for (int edge = 0; edge < from.length; edge++) {
            int a = find(parents, from[edge]);
            int b = find(parents, to[edge]);
            if (a != b) {
                int larger = parents[a] <= parents[b] ? a : b;
                int smaller = a + b - larger;
                parents[larger] += parents[smaller];
                parents[smaller] = larger;
                kept[count++] = edge;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private static int find(int[] parents, int start) {
        int vertex = start;
        while (parents[vertex] >= 0) {
            if (parents[parents[vertex]] >= 0) {
                parents[vertex] = parents[parents[vertex]];
            }
            vertex = parents[vertex];
        }
        return vertex;
    }

    int[] matching() {
        boolean[] taken = new boolean[vertexCount];
        var kept = new IntArrayList();
        for (int edge = 0; edge < from.length; edge++) {
            if (from[edge] != to[edge] && !taken[from[edge]] && !taken[to[edge]]) {
                taken[from[edge]] = true;
                taken[to[edge]] = true;
                kept.add(edge);
            }
        }
        return kept.toIntArray();
    }

    EdgeList contract(int[] labels) {
        var merged = new Long2IntOpenHashMap(from.length);
        merged.defaultReturnValue(-1);
        int[] newFrom = new int[from.length];
        int[] newTo = new int[from.length];
        double[] weights = new double[from.length];
        int count = 0;
        for (int edge = 0; edge < from.length; edge++) {
            int a = labels[from[edge]];
            int b = labels[to[edge]];
            if (a != b) {
                int first = merged.putIfAbsent((long) Math.min(a, b) << Integer.SIZE | Math.max(a, b), count);
                if (first < 0) {
                    first = count++;
                    newFrom[first] = a;
                    newTo[first] = b;
                }
                weights[first]++;
            }
        }
        return EdgeList.of(
                vertexCount, Arrays.copyOf(newFrom, count), Arrays.copyOf(newTo, count), Arrays.copyOf(weights, count));
    }
}
