package dev.phasic.geometry.internal.mesh;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;

import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.CountingSort;
import dev.phasic.parallel.internal.WordSource;
import java.util.Arrays;

/**
 * Builds a mesh from triangles that are given by their corners, by finding each side's twin. Throws if the triangles do
 * not form a valid mesh.
 */
public final class Assembly {
    private final Triangles mesh;

    /** For each point, the index in {@link #sides} of the first side that starts there. */
    private final int[] starts;

    /**
     * All sides, sorted by origin and then by destination. Each has its destination in the high 32 bits, and the side
     * itself in the low 32 bits.
     */
    private final long[] sides;

    /** Builds the mesh from three point indices for each triangle, clockwise or counter-clockwise. */
    public Assembly(double[] xy, int[] corners) {
        if (corners.length % 3 != 0 || corners.length / 3 > Triangles.MAX_TRIANGLES) {
            throw new IllegalArgumentException("corners come in threes, for up to " + Triangles.MAX_TRIANGLES
                    + " triangles, but there are " + corners.length);
        }
        mesh = new Triangles(xy, corners.length / 3);
        Parallel.forEach(
                0,
                mesh.count,
                index -> place(index, corners[3 * index], corners[3 * index + 1], corners[3 * index + 2]));
        CountingSort byOrigin = CountingSort.of(
                corners.length,
                mesh.points,
                WordSource.computed(rank -> WordKind.pair(mesh.origin(Triangles.side(rank)), Triangles.side(rank))));
        starts = byOrigin.starts();
        sides = Tabulate.longs(
                corners.length, i -> WordKind.pair(mesh.destination(byOrigin.items()[i]), byOrigin.items()[i]));
        Parallel.forEach(0, mesh.points, point -> Arrays.sort(sides, starts[point], starts[point + 1]));
        Parallel.forEach(0, corners.length, rank -> join(Triangles.side(rank)));
    }

    public Triangles mesh() {
        return mesh;
    }

    private void place(int index, int a, int b, int c) {
        int outside = Math.min(a, Math.min(b, c)) < 0 ? Math.min(a, Math.min(b, c)) : Math.max(a, Math.max(b, c));
        if (outside < 0 || outside >= mesh.points) {
            throw new IllegalArgumentException(
                    "triangle " + index + " has the corner " + outside + ", but there are " + mesh.points + " points");
        }
        int turn = mesh.orientation(a, b, c);
        if (turn == 0) {
            throw new IllegalArgumentException("triangle " + index + " is flat, at " + mesh.describe(a));
        }
        mesh.setSide(STRIDE * index, a, NONE, false);
        mesh.setSide(STRIDE * index + 1, turn > 0 ? b : c, NONE, false);
        mesh.setSide(STRIDE * index + 2, turn > 0 ? c : b, NONE, false);
    }

    private void join(int side) {
        int first = side(mesh.origin(side), mesh.destination(side));
        if (first != side) {
            throw new IllegalArgumentException("triangles " + first / STRIDE + " and " + side / STRIDE + " overlap, at "
                    + mesh.describe(mesh.origin(side)));
        }
        mesh.setSide(side, mesh.origin(side), side(mesh.destination(side), mesh.origin(side)), false);
    }

    /** Returns the lowest-numbered side from one point to another, or {@code NONE}. */
    public int side(int from, int to) {
        int found = Arrays.binarySearch(sides, starts[from], starts[from + 1], WordKind.pair(to, 0));
        int at = found < 0 ? ~found : found;
        return at < starts[from + 1] && sides[at] >>> Integer.SIZE == to ? (int) sides[at] : NONE;
    }
}
