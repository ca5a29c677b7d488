package dev.phasic.graphs.internal.paper;

import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.PhaseTable;
import dev.phasic.hashtable.internal.Tables;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.PriorityWrites;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.Scan;
import dev.phasic.parallel.Tabulate;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * The two searches of Shun and Blelloch's section 5, which differ in how they gather the next frontier. Both return the
 * parents that the library's search does. A visited vertex holds the complement of its parent, where the paper negates
 * it and so cannot mark vertex 0. Being negative, it then wins every priority write.
 */
public final class PaperBfs {
    private static final int UNVISITED = Integer.MAX_VALUE;
    private static final int GRAIN = 128;

    private final Adjacency graph;
    private final int[] parents;
    private int unvisited;

    private interface EdgeConsumer {
        /** Takes the edge that is number {@code rank} of those from {@code frontier[at]}. */
        void accept(int at, int rank, int parent, int child);
    }

    public PaperBfs(Adjacency graph) {
        this.graph = graph;
        parents = new int[graph.vertexCount()];
        unvisited = parents.length;
        Arrays.fill(parents, UNVISITED);
    }

    /** Figure 2: children go into a deterministic table, whose elements are the next frontier. */
    public int[] withTable(int source, Tables tables) {
        return search(source, frontier -> {
            long arcs = Reduce.longs(frontier.length, at -> graph.degree(frontier[at]), 0, Long::sum);
            PhaseTable next = tables.create(WordKind.KEYS, (int) Math.min(unvisited, arcs));
            forEachEdgeFrom(frontier, (at, rank, parent, child) -> {
                if (PriorityWrites.writeMin(parents, child, parent)) {
                    next.insert(child);
                }
            });
            return next.halves(0);
        });
    }

    /** Each vertex copies the children that it won to its own part of an array, which is then packed. */
    public int[] withArray(int source) {
        return search(source, frontier -> {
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
        });
    }

    private int[] search(int source, UnaryOperator<int[]> nextFrontier) {
        parents[source] = source;
        for (int[] frontier = {source}; frontier.length > 0; frontier = nextFrontier.apply(frontier)) {
            markVisited(frontier);
        }
        Parallel.forEach(
                0, parents.length, vertex -> parents[vertex] = parents[vertex] == UNVISITED ? -1 : ~parents[vertex]);
        return parents;
    }

    private void markVisited(int[] frontier) {
        Parallel.forEach(0, frontier.length, at -> parents[frontier[at]] = ~parents[frontier[at]]);
        unvisited -= frontier.length;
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
