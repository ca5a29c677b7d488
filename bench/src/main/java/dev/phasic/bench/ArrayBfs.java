package dev.phasic.bench;

import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.PriorityWrites;
import dev.phasic.parallel.Scan;
import dev.phasic.parallel.Tabulate;

/**
 * The paper's BFS on arrays, for comparison with the version on a hash table. Each frontier vertex writes the children
 * whose parent it became into its own range of an array, which is then packed. A visited vertex stores the bitwise
 * complement of its parent.
 */
final class ArrayBfs {
    private static final int UNVISITED = Integer.MAX_VALUE;
    private static final int GRAIN = 128;

    private final Adjacency graph;
    private final int[] parents;

    private interface EdgeConsumer {
        /** Takes the edge that is number {@code rank} of those from {@code frontier[at]}. */
        void accept(int at, int rank, int parent, int child);
    }

    ArrayBfs(Adjacency graph) {
        this.graph = graph;
        parents = Tabulate.ints(graph.vertexCount(), vertex -> UNVISITED);
    }

    int[] parents(int source) {
        parents[source] = source;
        for (int[] frontier = {source}; frontier.length > 0; frontier = nextLevel(frontier)) {
            int[] level = frontier;
            Parallel.forEach(0, level.length, at -> parents[level[at]] = ~parents[level[at]]);
        }
        Parallel.forEach(
                0, parents.length, vertex -> parents[vertex] = parents[vertex] == UNVISITED ? -1 : ~parents[vertex]);
        return parents;
    }

    private int[] nextLevel(int[] frontier) {
        int[] offsets = Tabulate.ints(frontier.length, at -> graph.degree(frontier[at]));
        int[] next = new int[Scan.exclusive(offsets)];
        forEachEdgeFrom(
                frontier,
                (at, rank, parent, child) ->
                        next[offsets[at] + rank] = PriorityWrites.writeMin(parents, child, parent) ? child : -1);
        forEachEdgeFrom(frontier, (at, rank, parent, child) -> {
            if (next[offsets[at] + rank] >= 0 && parents[child] != parent) {
                next[offsets[at] + rank] = -1;
            }
        });
        return Pack.ints(next, i -> next[i] >= 0);
    }

    private void forEachEdgeFrom(int[] frontier, EdgeConsumer consumer) {
        Parallel.forEach(0, frontier.length, GRAIN, at -> {
            int parent = frontier[at];
            for (int rank = 0, start = graph.starts()[parent]; rank < graph.degree(parent); rank++) {
                consumer.accept(at, rank, parent, graph.neighbours()[start + rank]);
            }
        });
    }
}
