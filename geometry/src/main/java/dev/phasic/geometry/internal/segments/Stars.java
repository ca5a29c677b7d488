package dev.phasic.geometry.internal.segments;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.previous;

import dev.phasic.geometry.internal.mesh.Triangles;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Searches the star of a point, which is the set of triangles around it, in a triangulated convex hull. Several threads
 * may search at once while the mesh does not change.
 *
 * <p>A search for a segment rotates around both of its ends alternately, so its cost is the smaller of their degrees. A
 * point with very many neighbours, such as the centre of a fan, therefore does not slow it down.
 */
final class Stars {
    private final Triangles mesh;

    /**
     * For each point, a side that starts there. For a point on the hull it is the boundary side, so that rotating
     * counter-clockwise from it visits all the point's triangles.
     */
    private int[] sides;

    Stars(Triangles mesh) {
        this.mesh = mesh;
        sides = new int[mesh.points];
        for (int rank = 0; rank < 3 * mesh.count; rank++) {
            sides[mesh.origin(Triangles.side(rank))] = Triangles.side(rank);
        }
        for (int side : mesh.boundary()) {
            sides[mesh.origin(side)] = side;
        }
    }

    /** Updates the index for a new or changed triangle. Call it only after the whole change to the mesh is complete. */
    void update(int triangle) {
        if (sides.length < mesh.points) {
            sides = Arrays.copyOf(sides, 2 * mesh.points);
        }
        for (int side = triangle; side < triangle + 3; side++) {
            updateOrigin(side);
        }
    }

    /**
     * Updates the index for a side's origin. After a change, it is enough to call this for one side from each affected
     * point, and for each affected side on the boundary.
     */
    void updateOrigin(int side) {
        int point = mesh.origin(side);
        boolean holdsBoundary = mesh.twin(sides[point]) == NONE && mesh.origin(sides[point]) == point;
        if (!holdsBoundary) {
            sides[point] = side;
        }
    }

    /** Returns a side between two points, in either direction, or none. */
    int between(int a, int b) {
        int side = aroundEither(a, b, at -> {
            int other = mesh.origin(at) == a ? b : a;
            return mesh.destination(at) == other || mesh.apex(at) == other;
        });
        return side == NONE || mesh.destination(side) == a || mesh.destination(side) == b ? side : previous(side);
    }

    /**
     * Returns a side that starts at a or b, and whose triangle contains the first stretch of the line from there to the
     * other point.
     */
    int towardsOther(int a, int b) {
        return aroundEither(a, b, at -> {
            int point = mesh.origin(at);
            int other = point == a ? b : a;
            return mesh.orientation(point, mesh.destination(at), other) >= 0
                    && mesh.orientation(point, mesh.apex(at), other) <= 0;
        });
    }

    /**
     * Returns a side that starts at a or b and passes the test. Returns {@code NONE} as soon as all sides of either
     * point have failed.
     */
    private int aroundEither(int a, int b, IntPredicate test) {
        for (int atA = sides[a], atB = sides[b]; atA != NONE && atB != NONE; atA = turn(atA), atB = turn(atB)) {
            if (test.test(atA)) {
                return atA;
            } else if (test.test(atB)) {
                return atB;
            }
        }
        return NONE;
    }

    /** Returns the next side counter-clockwise around this side's origin, or {@code NONE} after the last one. */
    private int turn(int side) {
        int next = mesh.twin(previous(side));
        return next == sides[mesh.origin(side)] ? NONE : next;
    }
}
