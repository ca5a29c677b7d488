package dev.phasic.graphs;

import dev.phasic.graphs.internal.bfs.BreadthFirst;
import dev.phasic.graphs.internal.paths.RhoStepping;
import dev.phasic.graphs.internal.paths.TightArcs;
import dev.phasic.parallel.Tabulate;

/**
 * The shortest paths from one vertex, found in parallel. There is nothing to tune, and weights may be of any scale.
 *
 * <pre>{@code
 * ShortestPaths paths = ShortestPaths.from(Graph.undirected(roads), home);
 * double km = paths.distances()[office];
 * int[] route = paths.pathTo(office);
 * }</pre>
 *
 * <p>The result equals the sequential algorithm's. It takes 16 bytes a vertex, and is safe to share between threads
 * while nobody writes to its arrays.
 */
public final class ShortestPaths {
    private final double[] distances;
    private final BfsTree tree;

    private ShortestPaths(double[] distances, BfsTree tree) {
        this.distances = distances;
        this.tree = tree;
    }

    /**
     * Returns the distances of Dijkstra's algorithm, to the bit. The parents are those of {@link Bfs} over the edges
     * that lie on a shortest path, so of equally short paths, one with the fewest edges is taken. An unweighted edge
     * weighs 1. Each edge is relaxed a few times at most, on average.
     *
     * @throws IllegalArgumentException if the source is not a vertex, a weight is negative, or a distance is too large
     *     for a double
     */
    public static ShortestPaths from(Graph graph, int source) {
        Graph.checkedVertex(source, graph.vertexCount());
        graph.refuseNegativeWeights("shortest paths");
        if (!graph.isWeighted()) {
            BfsTree tree = Bfs.from(graph, source);
            int[] depths = tree.depths();
            return new ShortestPaths(
                    Tabulate.doubles(depths.length, v -> depths[v] < 0 ? Double.POSITIVE_INFINITY : depths[v]), tree);
        }
        double[] distances = RhoStepping.distances(graph.out, source);
        var search = new BreadthFirst(TightArcs.of(graph.out, distances), null, source);
        return new ShortestPaths(distances, new BfsTree(source, search.parents(), search.depths()));
    }

    /** Returns the vertex where the paths start. */
    public int source() {
        return tree.source();
    }

    /** Returns each vertex's distance from the source, or infinity if it was not reached. The array is not a copy. */
    public double[] distances() {
        return distances;
    }

    /**
     * Returns each vertex's parent, or -1 if it was not reached. The source is its own parent. The array is not a copy.
     */
    public int[] parents() {
        return tree.parents();
    }

    /**
     * Returns a shortest path from the source to the vertex, both included, or no vertices if it was not reached.
     *
     * @throws IllegalArgumentException if there is no such vertex
     */
    public int[] pathTo(int vertex) {
        return tree.pathTo(vertex);
    }
}
