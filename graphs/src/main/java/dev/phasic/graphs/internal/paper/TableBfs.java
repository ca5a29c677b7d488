package dev.phasic.graphs.internal.paper;

import dev.phasic.graphs.Graph;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.ComparisonTable;
import dev.phasic.parallel.PriorityWrites;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.Tabulate;

/**
 * Figure 2 of the paper: the children of a level go into a table, whose elements are the next level.
 *
 * <p>A visited vertex stores the bitwise complement of its parent. That value is negative, so no later {@code writeMin}
 * can replace it. The paper negates the parent instead, which does not work for the parent 0.
 */
public final class TableBfs {
    private static final int UNVISITED = Integer.MAX_VALUE;
    private static final int GRAIN = 128;

    private TableBfs() {}

    public static int[] parents(Graph graph, int source, TableMaker tables) {
        int[] parents = Tabulate.ints(graph.vertexCount(), vertex -> vertex == source ? ~source : UNVISITED);
        int unvisited = parents.length - 1;
        for (int[] frontier = {source}; frontier.length > 0; unvisited -= frontier.length) {
            int[] current = frontier;
            long arcs = Reduce.longs(current.length, i -> graph.degree(current[i]), 0, Long::sum);
            ComparisonTable next = tables.create(WordKind.KEYS, (int) Math.min(unvisited, arcs));
            next.insertFrom(current.length, GRAIN, (i, out) -> {
                int parent = current[i];
                graph.forEachNeighbour(parent, (child, weight) -> {
                    if (PriorityWrites.writeMin(parents, child, parent)) {
                        out.accept(child);
                    }
                });
            });
            frontier = markVisited(next.elements(), parents);
        }
        return Tabulate.ints(parents.length, vertex -> parents[vertex] == UNVISITED ? -1 : ~parents[vertex]);
    }

    private static int[] markVisited(long[] level, int[] parents) {
        return Tabulate.ints(level.length, i -> {
            int vertex = (int) level[i];
            parents[vertex] = ~parents[vertex];
            return vertex;
        });
    }
}
