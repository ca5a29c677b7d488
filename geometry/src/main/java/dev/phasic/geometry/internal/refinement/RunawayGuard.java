package dev.phasic.geometry.internal.refinement;

import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.parallel.Sort;
import dev.phasic.parallel.Tabulate;

/**
 * Stops a refinement that would fill the heap. Two segments that run side by side must be split into pieces about as
 * short as the gap between them. For a gap of 1e-10, that takes billions of points.
 */
final class RunawayGuard {
    /** For each input point, this many pieces of segments are considered normal. */
    private static final int PIECES_PER_POINT = 64;

    /**
     * Refinement is stopped if the number of pieces exceeds by this much what the size of the input and the bounds on
     * area account for.
     */
    private static final int MAX_EXCESS = 1 << 20;

    /**
     * This smaller excess also stops refinement, if most pieces are more than {@link #TINY_LENGTH_RATIO} times shorter
     * than the input segments that they come from.
     */
    private static final int MAX_EXCESS_IF_TINY = 1 << 15;

    private static final double TINY_LENGTH_RATIO = 1 << 23;

    private final Triangles mesh;
    private final SharpCorners corners;
    private final Bounds bounds;
    private final long normalPieces;
    private long nextCheck;

    /** Creates the guard. The mesh must not have been refined yet. */
    RunawayGuard(Triangles mesh, SharpCorners corners, Bounds bounds) {
        this.mesh = mesh;
        this.corners = corners;
        this.bounds = bounds;
        normalPieces = (long) PIECES_PER_POINT * mesh.points;
        nextCheck = normalPieces + MAX_EXCESS_IF_TINY;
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
        double excess = pieces.length - normalPieces < MAX_EXCESS_IF_TINY
                ? 0
                : pieces.length - normalPieces - 2 * bounds.trianglesNeeded(mesh);
        if (excess < MAX_EXCESS_IF_TINY) {
            return;
        }
        double[] lengthRatios = Tabulate.doubles(pieces.length, i -> corners.lengthRatio(pieces[i]));
        int median = Sort.indices(lengthRatios)[pieces.length / 2];
        if (excess > MAX_EXCESS || lengthRatios[median] > TINY_LENGTH_RATIO) {
            throw new IllegalArgumentException("refinement runs away near " + mesh.describe(mesh.origin(pieces[median]))
                    + ", where segments lie too close together: join them, or limit the points");
        }
    }
}
