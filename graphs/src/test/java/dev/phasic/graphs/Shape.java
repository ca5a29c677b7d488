package dev.phasic.graphs;

import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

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
    ROAD,
    CLIQUE,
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
            case ROAD -> road((int) Math.sqrt(size) + 1, new Random(seed));
            case CLIQUE -> clique(Math.min(size, 90));
            case RMAT -> Graphs.rmat(Integer.SIZE - Integer.numberOfLeadingZeros(size), 5 * size, seed);
        };
        double[] weights = new Random(seed)
                .ints(edges.edgeCount(), -9, 10)
                .mapToDouble(i -> i == 9 ? -0.0 : i / 10.0)
                .toArray();
        return EdgeList.of(edges.vertexCount(), edges.arrays.from(), edges.arrays.to(), weights);
    }

    /** Returns a graph of any shape and of up to 400 vertices. */
    static Arbitrary<EdgeList> graphs() {
        return Combinators.combine(
                        Arbitraries.of(Shape.class), Arbitraries.integers().between(1, 400), Arbitraries.longs())
                .as(Shape::of);
    }

    /** A grid in rows, in which a missing edge is a loop. */
    private static EdgeList road(int side, Random random) {
        return edges(
                side * (side + 1),
                2 * side * side,
                i -> i / 2,
                i -> i / 2 + (random.nextInt(10) < 3 ? 0 : i % 2 == 0 ? 1 : side));
    }

    /** It needs more colours than a word has bits. */
    private static EdgeList clique(int size) {
        return edges(size, size * size, i -> i / size, i -> Math.min(i % size, i / size));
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
