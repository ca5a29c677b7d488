package dev.phasic.geometry.internal.refinement;

import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.parallel.Sort;
import dev.phasic.parallel.Tabulate;

/**
 * Stops a refinement that would fill the heap. Two segments that run side by side must be split into pieces about as
 * short as the gap between them. For a gap of 1e-10, that takes billions of points.
 */
final class Runaway {
    /** For each input point, this many pieces of segments are considered normal. */
    private static final int PIECES_PER_POINT = 64;

    /**
     * Refinement is stopped if the number of pieces exceeds by this much what the size of the input and the bounds on
     * area account for.
     */
    private static final int MANY = 1 << 20;

    /**
     * This smaller excess also stops refinement, if most pieces are more than {@link #TOO_FINE} times shorter than the
     * input segments that they come from.
     */
    private static final int SOME = 1 << 15;

    private static final double TOO_FINE = 1 << 23;

    private final Triangles mesh;
    private final Corners corners;
    private final Bounds bounds;
    private final long explained;
    private long nextCheck;

    /** Creates the guard. The mesh must not have been refined yet. */
    Runaway(Triangles mesh, Corners corners, Bounds bounds) {
        this.mesh = mesh;
        this.corners = corners;
        this.bounds = bounds;
        explained = (long) PIECES_PER_POINT * mesh.points;
        nextCheck = explained + SOME;
    }

    /**
     * Throws an {@link IllegalArgumentException} that names the place, if segments are being split into too many
     * pieces.
     */
    void check() {
        if (mesh.points < nextCheck) {
            return;
        }
        nextCheck = mesh.points + mesh.points / 4L;
        int[] pieces = mesh.sides(side -> mesh.isFixed(side) && mesh.twin(side) < side);
        double excess = pieces.length - explained < SOME ? 0 : pieces.length - explained - 2 * bounds.demand(mesh);
        if (excess < SOME) {
            return;
        }
        double[] fineness = Tabulate.doubles(pieces.length, i -> corners.fineness(pieces[i]));
        int median = Sort.indices(fineness)[pieces.length / 2];
        if (excess > MANY || fineness[median] > TOO_FINE) {
            throw new IllegalArgumentException("refinement runs away near " + mesh.describe(mesh.origin(pieces[median]))
                    + ", where segments lie too close together: join them, or limit the points");
        }
    }
}
