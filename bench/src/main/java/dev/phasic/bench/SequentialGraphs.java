package dev.phasic.bench;

import static dev.phasic.graphs.PageRank.DAMPING;

import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graph;
import dev.phasic.graphs.PageRank;
import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.graphs.internal.Edges;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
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
    private final double[] weights;

    SequentialGraphs(EdgeList edges, Graph graph) {
        vertexCount = edges.vertexCount();
        from = new int[edges.edgeCount()];
        to = new int[edges.edgeCount()];
        Arrays.setAll(from, edges::from);
        Arrays.setAll(to, edges::to);
        var copied = new IntArrayList(2 * from.length);
        var copiedWeights = new DoubleArrayList(2 * from.length);
        starts = new int[vertexCount + 1];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            graph.forEachNeighbour(vertex, (neighbour, weight) -> {
                copied.add(neighbour);
                copiedWeights.add(weight);
            });
            starts[vertex + 1] = copied.size();
        }
        neighbours = copied.elements();
        weights = copiedWeights.elements();
    }

    Edges edges() {
        return new Edges(vertexCount, from, to);
    }

    Adjacency adjacency() {
        return new Adjacency(starts, neighbours, null);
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

    /** The ten-line union-find: a root is the smallest vertex of its tree, so one ascending pass gives the labels. */
    int[] components() {
        int[] parents = new int[vertexCount];
        Arrays.setAll(parents, vertex -> vertex);
        for (int edge = 0; edge < from.length; edge++) {
            int a = root(parents, from[edge]);
            int b = root(parents, to[edge]);
            parents[Math.max(a, b)] = Math.min(a, b);
        }
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            parents[vertex] = parents[parents[vertex]];
        }
        return parents;
    }

    private static int root(int[] parents, int start) {
        int vertex = start;
        while (parents[vertex] != vertex) {
            parents[vertex] = parents[parents[vertex]];
            vertex = parents[vertex];
        }
        return vertex;
    }

    /** Returns Dijkstra's distances from vertex 0. It notes the parents as it goes, as a search for paths must. */
    double[] distances() {
        double[] distances = new double[vertexCount];
        int[] parents = new int[vertexCount];
        Arrays.fill(distances, 1, vertexCount, Double.POSITIVE_INFINITY);
        var heap = new BinaryHeap();
        for (heap.add(0, 0); !heap.isEmpty(); ) {
            double distance = heap.leastKey();
            int vertex = heap.removeLeast();
            for (int arc = starts[vertex]; distance == distances[vertex] && arc < starts[vertex + 1]; arc++) {
                int next = neighbours[arc];
                if (distance + weights[arc] < distances[next]) {
                    distances[next] = distance + weights[arc];
                    parents[next] = vertex;
                    heap.add(distances[next], next);
                }
            }
        }
        return distances;
    }

    /** Iterates as the library does, and stops by the same rule. Weights are ignored. */
    double[] pageRank() {
        double[] ranks = new double[vertexCount];
        double[] shares = new double[vertexCount];
        Arrays.fill(ranks, 1.0 / vertexCount);
        for (double error = 2; error > PageRank.TOLERANCE; ) {
            double stranded = 0;
            for (int vertex = 0; vertex < vertexCount; vertex++) {
                int degree = starts[vertex + 1] - starts[vertex];
                stranded += degree == 0 ? ranks[vertex] : 0;
                shares[vertex] = ranks[vertex] / degree;
            }
            double base = (1 - DAMPING + DAMPING * stranded) / vertexCount;
            double change = 0;
            for (int vertex = 0; vertex < vertexCount; vertex++) {
                double inflow = 0;
                for (int arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
                    inflow += shares[neighbours[arc]];
                }
                change += Math.abs(base + DAMPING * inflow - ranks[vertex]);
                ranks[vertex] = base + DAMPING * inflow;
            }
            error = DAMPING * Math.min(error, change / (1 - DAMPING));
        }
        return ranks;
    }

    int[] colours() {
        int[] colours = new int[vertexCount];
        int[] lastSeenBy = new int[vertexCount + 1];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            for (int arc = starts[vertex]; arc < starts[vertex + 1] && neighbours[arc] < vertex; arc++) {
                lastSeenBy[colours[neighbours[arc]]] = vertex + 1;
            }
            while (lastSeenBy[colours[vertex]] == vertex + 1) {
                colours[vertex]++;
            }
        }
        return colours;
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
