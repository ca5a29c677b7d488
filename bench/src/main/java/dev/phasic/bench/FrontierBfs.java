package dev.phasic.bench;

import dev.phasic.graphs.Frontier;
import dev.phasic.graphs.Graph;
import dev.phasic.parallel.PriorityWrites;
import dev.phasic.parallel.Tabulate;

/** Breadth-first search as a user would write it on {@link Frontier}. An unreached vertex has the parent -1. */
final class FrontierBfs {
    private FrontierBfs() {}

    static int[] parents(Graph graph, int source) {
        boolean[] visited = new boolean[graph.vertexCount()];
        int[] parents = Tabulate.ints(visited.length, v -> v == source ? source : Integer.MAX_VALUE);
        for (Frontier level = Frontier.of(graph, source); !level.isEmpty(); ) {
            for (int vertex : level.vertices()) {
                visited[vertex] = true;
            }
            level = level.expand((from, to, weight) -> !visited[to] && PriorityWrites.writeMin(parents, to, from));
        }
        return Tabulate.ints(parents.length, v -> visited[v] ? parents[v] : -1);
    }

    static int[] parentsWithFinished(Graph graph, int source) {
        boolean[] visited = new boolean[graph.vertexCount()];
        int[] parents = Tabulate.ints(visited.length, v -> v == source ? source : Integer.MAX_VALUE);
        for (Frontier level = Frontier.of(graph, source); !level.isEmpty(); ) {
            for (int vertex : level.vertices()) {
                visited[vertex] = true;
            }
            level = level.expand((from, to, weight) -> PriorityWrites.writeMin(parents, to, from), to -> visited[to]);
        }
        return Tabulate.ints(parents.length, v -> visited[v] ? parents[v] : -1);
    }
}
