package dev.phasic.geometry.internal.segments;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;
import static dev.phasic.geometry.internal.mesh.Triangles.next;
import static dev.phasic.geometry.internal.mesh.Triangles.previous;

import dev.phasic.geometry.internal.mesh.Triangles;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Finds and flips the edges of a triangulation by their ends, which unlike their sides survive a flip. Threads may
 * search at once while none flips.
 */
public final class Flips {
    private final Triangles mesh;

    /** For each point, some side that starts there. */
    private int[] sides;

    Flips(Triangles mesh) {
        this.mesh = mesh;
        sides = new int[mesh.points];
        for (int index = 0; index < mesh.count; index++) {
            note(STRIDE * index);
        }
    }

    /** Takes note of a new or changed triangle. */
    public void note(int triangle) {
        if (sides.length < mesh.points) {
            sides = Arrays.copyOf(sides, 2 * mesh.points);
        }
        for (int side = triangle; side < triangle + 3; side++) {
            sides[mesh.origin(side)] = side;
        }
    }

    /** Returns a side that starts at the point and passes the test, or none. */
    public int around(int point, IntPredicate test) {
        int start = sides[point];
        int side = start;
        do {
            if (test.test(side)) {
                return side;
            }
            side = mesh.twin(previous(side));
        } while (side != NONE && side != start);
        // The turn has met the boundary, so the rest lies the other way.
        for (int twin = side == NONE ? mesh.twin(start) : NONE; twin != NONE; twin = mesh.twin(next(twin))) {
            if (test.test(next(twin))) {
                return next(twin);
            }
        }
        return NONE;
    }

    /** Returns a side between two points, in either direction, or none. */
    int between(int a, int b) {
        int side = around(a, candidate -> mesh.destination(candidate) == b || mesh.apex(candidate) == b);
        return side == NONE || mesh.destination(side) == b ? side : previous(side);
    }

    /** Tells whether the two triangles of an inner edge form a strictly convex quadrilateral. */
    boolean canFlip(int side) {
        int near = mesh.apex(side);
        int far = mesh.apex(mesh.twin(side));
        return mesh.orientation(near, mesh.origin(side), far) > 0
                && mesh.orientation(far, mesh.destination(side), near) > 0;
    }

    /** Replaces an edge by the other diagonal, and adds the ends of the quadrilateral's sides to the suspects. */
    void flip(int side, IntArrayList suspects) {
        int twin = mesh.twin(side);
        flip(mesh, side);
        for (int outer : new int[] {next(side), previous(side), next(twin), previous(twin)}) {
            suspects.add(mesh.origin(outer));
            suspects.add(mesh.destination(outer));
        }
        note(Triangles.triangle(side));
        note(Triangles.triangle(twin));
    }

    /** The new diagonal has the two sides of the old one. */
    private static void flip(Triangles mesh, int side) {
        int twin = mesh.twin(side);
        int[] outer = {previous(side), next(twin), previous(twin), next(side)};
        int[] origins = new int[4];
        int[] twins = new int[4];
        boolean[] segments = new boolean[4];
        for (int i = 0; i < 4; i++) {
            origins[i] = mesh.origin(outer[i]);
            twins[i] = mesh.twin(outer[i]);
            segments[i] = mesh.isSegment(outer[i]);
        }
        int[] places = {next(side), previous(side), next(twin), previous(twin)};
        for (int i = 0; i < 4; i++) {
            mesh.attach(places[i], origins[i], twins[i], segments[i]);
        }
        mesh.setSide(side, origins[2], twin, false);
        mesh.setSide(twin, origins[0], side, false);
    }

    private static boolean isIllegal(Triangles mesh, int side) {
        if (mesh.isFixed(side)) {
            return false;
        }
        int far = mesh.apex(mesh.twin(side));
        return mesh.circleContains(side, mesh.x(far), mesh.y(far));
    }

    /** Makes any mesh constrained Delaunay. */
    public static void legaliseAll(Triangles mesh) {
        var suspects = new IntArrayList(mesh.sides(side -> mesh.twin(side) < side && isIllegal(mesh, side)));
        while (!suspects.isEmpty()) {
            int side = suspects.popInt();
            if (isIllegal(mesh, side)) {
                int twin = mesh.twin(side);
                flip(mesh, side);
                suspects.addAll(IntArrayList.of(next(side), previous(side), next(twin), previous(twin)));
            }
        }
    }

    /** Lawson's flips: makes the suspect edges, given as pairs of ends, and so all edges, locally Delaunay. */
    void legalise(IntArrayList suspects) {
        while (!suspects.isEmpty()) {
            int side = between(suspects.popInt(), suspects.popInt());
            if (side != NONE && isIllegal(mesh, side)) {
                flip(side, suspects);
            }
        }
    }
}
