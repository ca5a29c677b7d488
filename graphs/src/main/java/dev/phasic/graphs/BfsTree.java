package dev.phasic.graphs;

import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Partition;
import dev.phasic.parallel.Reduce;
import java.util.Arrays;

/**
 * The result of a {@linkplain Bfs breadth-first search}, equal to the sequential one's. It takes 8 bytes a vertex, and
 * is safe to share between threads while nobody writes to its arrays.
 */
public final class BfsTree {
    private final int source;
    private final int[] parents;
    private final int[] depths;

    BfsTree(int source, int[] parents, int[] depths) {
        this.source = source;
        this.parents = parents;
        this.depths = depths;
    }

    /** Returns the vertex where the search started. */
    public int source() {
        return source;
    }

    /**
     * Returns each vertex's parent, or -1 if it was not reached. The source is its own parent. The array is not a copy.
     */
    public int[] parents() {
        return parents;
    }

    /** Returns each vertex's distance from the source, or -1 if it was not reached. The array is not a copy. */
    public int[] depths() {
        return depths;
    }

    /**
     * Returns a shortest path from the source to the vertex, both included, or no vertices if it was not reached.
     *
     * @throws IllegalArgumentException if there is no such vertex
     */
    public int[] pathTo(int vertex) {
        int[] path = new int[depths[Graph.checkedVertex(vertex, depths.length)] + 1];
        for (int depth = path.length - 1, step = vertex; depth >= 0; depth--, step = parents[step]) {
            path[depth] = step;
        }
        return path;
    }

    /** Returns the vertices at each depth, ascending. Each call groups the vertices again, in linear work. */
    public int[][] levels() {
        int[][] levels = new int[(int) Reduce.longs(depths.length, vertex -> depths[vertex], 0, Math::max) + 1][];
        Partition byDepth = Partition.of(depths.length, levels.length + 1, vertex -> depths[vertex] + 1);
        Parallel.forEach(
                0,
                levels.length,
                depth -> levels[depth] =
                        Arrays.copyOfRange(byDepth.indices(), byDepth.start(depth + 1), byDepth.start(depth + 2)));
        return levels;
    }
}
