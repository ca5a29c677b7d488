package dev.phasic.bench;

import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graphs;
import dev.phasic.parallel.IndexedRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The benchmarks' graphs. */
final class GraphShapes {
    private static final int EDGES_PER_VERTEX = 5;
    private static final int GROUP = 16;

    private GraphShapes() {}

    /**
     * Returns a graph of about {@code size} vertices. A path or a star instead has as many edges as the random graph.
     */
    static EdgeList of(String shape, int size) {
        int count = EDGES_PER_VERTEX * size;
        return switch (shape) {
            case "random" -> Graphs.random(size, count, 1);
            case "rmat" -> Graphs.rmat(Integer.SIZE - Integer.numberOfLeadingZeros(size - 1), count, 1);
            case "grid" -> Graphs.grid3d((int) Math.round(Math.cbrt(size)), 1);
            case "road" -> road((int) Math.sqrt(size));
            case "groups" -> groups(size);
            case "path" -> edges(count + 1, count, edge -> edge, edge -> edge + 1);
            case "star" -> edges(count + 1, count, edge -> 0, edge -> edge + 1);
            case "parallel" -> edges(size, count, edge -> edge % 2, edge -> edge % 3);
            default -> throw new IllegalArgumentException("unknown shape " + shape);
        };
    }

    /** Gives the edges weights: {@code uniform} from 0 to 1, or {@code wide} from 1e-9 to 1e9 by a uniform exponent. */
    static EdgeList weighted(EdgeList edges, String weights) {
        IndexedRandom random = IndexedRandom.of(3);
        return EdgeList.of(
                edges.vertexCount(),
                IntStream.range(0, edges.edgeCount()).map(edges::from).toArray(),
                IntStream.range(0, edges.edgeCount()).map(edges::to).toArray(),
                IntStream.range(0, edges.edgeCount())
                        .mapToDouble(random::doubleAt)
                        .map(draw -> weights.equals("wide") ? StrictMath.pow(10, 18 * draw - 9) : draw)
                        .toArray());
    }

    /**
     * Returns a square grid, numbered row by row, that keeps 70% of its edges. The first row keeps all of its edges, so
     * that vertex 0, where searches start, is not cut off.
     */
    private static EdgeList road(int side) {
        IndexedRandom random = IndexedRandom.of(1);
        int[] kept = IntStream.range(0, 2 * side * side)
                .filter(i -> i % 2 == 0 ? i / 2 % side < side - 1 : i / 2 / side < side - 1)
                .filter(i -> i < 2 * side || random.intAt(i, 10) < 7)
                .toArray();
        return edges(side * side, kept.length, i -> kept[i] / 2, i -> kept[i] / 2 + (kept[i] % 2 == 0 ? 1 : side));
    }

    /** Returns a graph in which each edge stays within one group of 16 consecutive vertices. */
    private static EdgeList groups(int size) {
        IndexedRandom random = IndexedRandom.of(1);
        IntUnaryOperator from = edge -> random.intAt(2L * edge, size / GROUP * GROUP);
        return edges(
                size,
                2 * size,
                from,
                edge -> from.applyAsInt(edge) / GROUP * GROUP + random.intAt(2L * edge + 1, GROUP));
    }

    private static EdgeList edges(int vertices, int count, IntUnaryOperator from, IntUnaryOperator to) {
        return EdgeList.of(
                vertices,
                IntStream.range(0, count).map(from).toArray(),
                IntStream.range(0, count).map(to).toArray());
    }
}
