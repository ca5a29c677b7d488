package dev.phasic.geometry.internal.triangulation;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;

import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;

/**
 * A planar subdivision as rings of directed edges around each site: Guibas and Stolfi's quad-edges without the dual. A
 * directed edge is four ints: its origin, the next and previous edges in its ring, and the side that it becomes in the
 * final {@link Triangles}.
 */
final class EdgeRings {
    private static final int HALF = 4;
    private static final int EDGE = 2 * HALF;
    private static final int NEXT = 1;
    private static final int PREVIOUS = 2;
    private static final int SIDE = 3;

    private final int[] cells;

    EdgeRings(int sites) {
        cells = new int[3 * EDGE * sites];
    }

    static int reverse(int edge) {
        return edge ^ HALF;
    }

    int origin(int edge) {
        return cells[edge];
    }

    int destination(int edge) {
        return cells[reverse(edge)];
    }

    /** Returns the next edge counter-clockwise around the origin. */
    int turnLeft(int edge) {
        return cells[edge + NEXT];
    }

    int turnRight(int edge) {
        return cells[edge + PREVIOUS];
    }

    /** Returns the next edge around the face on the left. */
    int follow(int edge) {
        return turnRight(reverse(edge));
    }

    /**
     * Guibas and Stolfi's splice: joins the rings of two edges if they are different, and splits the ring if they are
     * the same.
     */
    void splice(int a, int b) {
        int afterA = turnLeft(a);
        int afterB = turnLeft(b);
        cells[a + NEXT] = afterB;
        cells[b + NEXT] = afterA;
        cells[afterB + PREVIOUS] = a;
        cells[afterA + PREVIOUS] = b;
    }

    /** The free edges of a range of sites. A planar graph has fewer than three edges a site, so they never run out. */
    final class Pool {
        private int free = NONE;

        Pool(int fromSite, int toSite) {
            for (int edge = 3 * toSite - 1; edge >= 3 * fromSite; edge--) {
                release(EDGE * edge);
            }
        }

        void absorb(Pool other) {
            while (other.free != NONE) {
                release(other.acquire());
            }
        }

        int create(int from, int to) {
            int edge = acquire();
            start(edge, from);
            start(reverse(edge), to);
            return edge;
        }

        /** Adds an edge from the end of {@code a} to the start of {@code b}, across the face on their left. */
        int connect(int a, int b) {
            int edge = create(destination(a), origin(b));
            splice(edge, follow(a));
            splice(reverse(edge), b);
            return edge;
        }

        void delete(int edge) {
            splice(edge, turnRight(edge));
            splice(reverse(edge), turnRight(reverse(edge)));
            release(edge & -EDGE);
        }

        private void start(int edge, int origin) {
            cells[edge] = origin;
            cells[edge + NEXT] = edge;
            cells[edge + PREVIOUS] = edge;
            cells[edge + SIDE] = 0;
        }

        private int acquire() {
            int edge = free;
            free = cells[edge + NEXT];
            return edge;
        }

        private void release(int edge) {
            cells[edge + SIDE] = NONE;
            cells[reverse(edge) + SIDE] = NONE;
            cells[edge + NEXT] = free;
            free = edge;
        }
    }

    /**
     * Converts all faces to triangles, except the outer face, which lies on the left of {@code outer}. The triangles
     * are numbered in the order of their lowest-numbered edges.
     */
    Triangles toTriangles(int outer, double[] input, int[] inputIndices) {
        for (int edge = outer; cells[edge + SIDE] != NONE; edge = follow(edge)) {
            cells[edge + SIDE] = NONE;
        }
        int[] firsts = Pack.indices(cells.length / HALF, index -> {
            int edge = HALF * index;
            return cells[edge + SIDE] != NONE && edge < follow(edge) && edge < reverse(turnLeft(edge));
        });
        Parallel.forEach(0, firsts.length, index -> {
            for (int corner = 0, edge = HALF * firsts[index]; corner < 3; corner++, edge = follow(edge)) {
                cells[edge + SIDE] = STRIDE * index + corner;
            }
        });
        var triangles = new Triangles(input, firsts.length);
        Parallel.forEach(0, firsts.length, index -> {
            for (int corner = 0, edge = HALF * firsts[index]; corner < 3; corner++, edge = follow(edge)) {
                triangles.setSide(
                        STRIDE * index + corner, inputIndices[origin(edge)], cells[reverse(edge) + SIDE], false);
            }
        });
        return triangles;
    }
}
