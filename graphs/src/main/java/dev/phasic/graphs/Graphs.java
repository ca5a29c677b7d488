package dev.phasic.graphs;

import static dev.phasic.hashtable.WordKind.pair;

import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Sort;
import dev.phasic.parallel.Tabulate;
import java.util.function.IntToLongFunction;

/**
 * The input graphs of Shun and Blelloch's experiments, generated in parallel and in about linear work. Each is a
 * function of its size and seed. Sizes that are negative or too large are refused with an {@link
 * IllegalArgumentException}.
 */
public final class Graphs {
    private static final int MAX_SIDE = 894;
    private static final int MAX_SCALE = 30;

    private Graphs() {}

    /**
     * Returns a cube of {@code side}<sup>3</sup> vertices that wraps around, each with an edge to the next in each
     * dimension. The edges come in the cube's order, but the vertices are numbered at random.
     */
    public static EdgeList grid3d(int side, long seed) {
        check(side >= 0 && side <= MAX_SIDE, "the side must be from 0 to " + MAX_SIDE + ", but is " + side);
        IndexedRandom random = IndexedRandom.of(seed);
        long[] keys = Tabulate.longs(side * side * side, cell -> random.longAt(cell));
        int[] names = Sort.indices(keys);
        int[] strides = {1, side, side * side};
        return tabulate(names.length, 3 * names.length, edge -> {
            int cell = edge / 3;
            int stride = strides[edge % 3];
            int next = cell / stride % side == side - 1 ? cell - (side - 1) * stride : cell + stride;
            return pair(names[cell], names[next]);
        });
    }

    /** Returns edges whose ends are drawn uniformly. Loops and parallel edges may occur. */
    public static EdgeList random(int vertexCount, int edgeCount, long seed) {
        check(
                vertexCount > 0 || (vertexCount == 0 && edgeCount == 0),
                "cannot draw " + edgeCount + " edges on " + vertexCount + " vertices");
        IndexedRandom random = IndexedRandom.of(seed);
        return tabulate(
                vertexCount,
                edgeCount,
                edge -> pair(random.intAt(2L * edge, vertexCount), random.intAt(2L * edge + 1, vertexCount)));
    }

    /**
     * Returns a graph of 2<sup>scale</sup> vertices with power-law degrees, by the recursive matrix model with a = 0.5,
     * b = c = 0.1 and d = 0.3. Loops and parallel edges may occur.
     */
    public static EdgeList rmat(int scale, int edgeCount, long seed) {
        check(scale >= 0 && scale <= MAX_SCALE, "the scale must be from 0 to " + MAX_SCALE + ", but is " + scale);
        IndexedRandom random = IndexedRandom.of(seed);
        long[] quadrantByTenth = {0, 0, 0, 0, 0, pair(0, 1), pair(1, 0), pair(1, 1), pair(1, 1), pair(1, 1)};
        return tabulate(1 << scale, edgeCount, edge -> {
            long ends = 0;
            for (int level = 0; level < scale; level++) {
                ends = 2 * ends + quadrantByTenth[random.intAt((long) MAX_SCALE * edge + level, 10)];
            }
            return ends;
        });
    }

    private static EdgeList tabulate(int vertexCount, int edgeCount, IntToLongFunction ends) {
        check(edgeCount >= 0, "the number of edges is negative: " + edgeCount);
        int[] from = new int[edgeCount];
        int[] to = new int[edgeCount];
        Parallel.forEach(0, edgeCount, edge -> {
            long pair = ends.applyAsLong(edge);
            from[edge] = (int) (pair >>> Integer.SIZE);
            to[edge] = (int) pair;
        });
        return EdgeList.of(vertexCount, from, to);
    }

    private static void check(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
