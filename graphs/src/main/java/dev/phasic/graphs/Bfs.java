package dev.phasic.graphs;

import dev.phasic.graphs.internal.bfs.BreadthFirst;

/**
 * Breadth-first search in parallel, in linear work.
 *
 * <pre>{@code
 * int[] route = Bfs.from(Graph.undirected(edges), home).pathTo(office);
 * }</pre>
 */
public final class Bfs {
    private Bfs() {}

    /**
     * Returns the tree in which a vertex's parent is its smallest neighbour one level nearer the source; in a directed
     * graph, its smallest such in-neighbour. That equals the sequential search that takes each level in ascending
     * order.
     *
     * @throws IllegalArgumentException if the source is not a vertex
     */
    public static BfsTree from(Graph graph, int source) {
        var search = new BreadthFirst(graph.out, graph.in, Graph.checkedVertex(source, graph.vertexCount()));
        return new BfsTree(source, search.parents(), search.depths());
    }
}
