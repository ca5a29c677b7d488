package dev.phasic.graphs;

import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Graphs of every shape that troubles a parallel algorithm. Weights repeat, and include both zeros. */
enum Shape {
    NO_EDGES,
    SPARSE,
    DENSE,
    ORDERED_PATH,
    REVERSED_PATH,
    STAR,
    TWO_HUBS,
    GRID,
    BAND,
    RMAT;

    EdgeList of(int size, long seed) {
        EdgeList edges = switch (this) {
            case NO_EDGES -> Graphs.random(size, 0, seed);
            case SPARSE -> Graphs.random(size, 2 * size / 3, seed);
            case DENSE -> Graphs.random(size, 6 * size, seed);
            case ORDERED_PATH -> edges(size, size - 1, i -> i, i -> i + 1);
            case REVERSED_PATH -> edges(size, size - 1, i -> size - 1 - i, i -> size - 2 - i);
            case STAR -> edges(size, size, i -> size / 2, i -> i);
            case TWO_HUBS -> edges(20 * size, 2 * size, i -> i % 2, i -> i / 2);
            case GRID -> Graphs.grid3d((int) Math.cbrt(size), seed);
            case BAND -> band(size, new Random(seed));
            case RMAT -> Graphs.rmat(Integer.SIZE - Integer.numberOfLeadingZeros(size), 5 * size, seed);
        };
        double[] weights = new Random(seed)
                .ints(edges.edgeCount(), -9, 10)
                .mapToDouble(i -> i == 9 ? -0.0 : i / 10.0)
                .toArray();
        return EdgeList.of(edges.vertexCount(), edges.ends.from(), edges.ends.to(), weights);
    }

    /** Edges near their neighbours, with jumps, so that trees start apart and meet later. */
    private static EdgeList band(int size, Random random) {
        IntUnaryOperator near =
                i -> random.nextInt(40) == 0 ? random.nextInt(size) : (i / 3 + random.nextInt(12)) % size;
        return edges(size, 3 * size, near, near);
    }

    private static EdgeList edges(int vertices, int count, IntUnaryOperator from, IntUnaryOperator to) {
        return EdgeList.of(
                vertices,
                IntStream.range(0, count).map(from).toArray(),
                IntStream.range(0, count).map(to).toArray());
    }
}
