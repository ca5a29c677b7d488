package dev.phasic.geometry.internal.segments;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.previous;

import dev.phasic.geometry.internal.mesh.Triangles;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Searches the triangles around the points of a triangulated convex hull. Threads may search at once while the mesh
 * does not change.
 *
 * <p>A search for a segment turns around both of its ends in step, so it costs the lesser of their degrees. The centre
 * of a fan is then as cheap as any other point.
 */
final class Stars {
    private final Triangles mesh;

    /** For each point, a side that starts there. On the hull it is the boundary side, so that one turn meets all. */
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

    /** Takes note of a new or changed triangle, once the whole change is made. */
    void note(int triangle) {
        if (sides.length < mesh.points) {
            sides = Arrays.copyOf(sides, 2 * mesh.points);
        }
        for (int side = triangle; side < triangle + 3; side++) {
            noteSide(side);
        }
    }

    /** Takes note of one side. It is enough to note one from each point of a change, and those on the boundary. */
    void noteSide(int side) {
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

    /** Returns the side that starts at one of two points, and in whose triangle the line to the other starts. */
    int towardsOther(int a, int b) {
        return aroundEither(a, b, at -> {
            int point = mesh.origin(at);
            int other = point == a ? b : a;
            return mesh.orientation(point, mesh.destination(at), other) >= 0
                    && mesh.orientation(point, mesh.apex(at), other) <= 0;
        });
    }

    /** Returns a side that starts at either point and passes the test, or none as soon as one point has no more. */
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

    /** Returns the next side counter-clockwise around this one's origin, or none at the end of the turn. */
    private int turn(int side) {
        int next = mesh.twin(previous(side));
        return next == sides[mesh.origin(side)] ? NONE : next;
    }
}
