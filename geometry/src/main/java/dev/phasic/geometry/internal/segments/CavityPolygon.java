package dev.phasic.geometry.internal.segments;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;
import static dev.phasic.geometry.internal.mesh.Triangles.next;
import static dev.phasic.geometry.internal.mesh.Triangles.previous;
import static dev.phasic.geometry.internal.mesh.Triangles.triangle;

import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.geometry.internal.predicates.Filters;
import dev.phasic.parallel.IndexedRandom;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntUnaryOperator;

/**
 * The constrained Delaunay triangulation of the polygon on one side of a new segment, in expected linear time. It
 * follows Shewchuk and Brown, "Fast segment insertion and incremental construction of constrained Delaunay
 * triangulations" (2015).
 *
 * <p>The corners run counter-clockwise from one end of the segment to the other. A point that the outline touches twice
 * counts as two corners. As in Chew's algorithm for convex polygons, the corners are taken out in random order and put
 * back in reverse, each between the neighbours that it had, so no search is needed. A corner that is nearer to the
 * segment than both its neighbours is not taken out, because it could not be put back. The intermediate polygons may
 * overlap themselves, but each of their corners is visible from the segment.
 */
final class CavityPolygon {
    private static final IndexedRandom RANDOM = IndexedRandom.of(0);

    /** The polygon's triangulation, whose points are numbered like the corners. It is reused for each polygon. */
    final Triangles mesh = new Triangles(new double[0], 0);

    private int last;
    private int[] before = {};
    private int[] after = {};

    /** The corners between the segment's ends, in the order in which to put them back. */
    private int[] order = {};

    /** For each corner, the side of the outline that starts there. */
    private int[] outline = {};

    private final IntArrayList pending = new IntArrayList();
    private long draws;

    /** Triangulates a polygon of at least three corners. The function gives each corner's point in {@code source}. */
    void triangulate(Triangles source, int corners, IntUnaryOperator pointAt) {
        if (order.length < corners) {
            reserve(corners + corners / 2);
        }
        last = corners - 1;
        mesh.points = corners;
        mesh.count = corners - 2;
        for (int corner = 0; corner < corners; corner++) {
            mesh.copyPoint(corner, source, pointAt.applyAsInt(corner));
        }
        takeOutCorners();
        for (int i = 0; i < mesh.count; i++) {
            putBack(order[i]);
        }
    }

    private void reserve(int corners) {
        mesh.xy = new double[2 * corners];
        mesh.cells = new int[STRIDE * corners];
        before = new int[corners];
        after = new int[corners];
        order = new int[corners];
        outline = new int[corners];
    }

    /** Returns the side of the outline that starts at a corner. The side from the last corner is the segment. */
    int sideFrom(int corner) {
        return outline[corner];
    }

    private void takeOutCorners() {
        for (int corner = 1; corner < last; corner++) {
            order[corner - 1] = corner;
            before[corner] = corner - 1;
            after[corner] = corner + 1;
        }
        for (int left = last - 1; left > 1; ) {
            int pick = RANDOM.intAt(draws++, left);
            int corner = order[pick];
            if (!isNearer(corner, before[corner]) || !isNearer(corner, after[corner])) {
                after[before[corner]] = after[corner];
                before[after[corner]] = before[corner];
                order[pick] = order[--left];
                order[left] = corner;
            }
        }
    }

    /** Tells whether a corner is nearer to the segment's line than another. */
    private boolean isNearer(int corner, int other) {
        return Filters.turn(
                        mesh.x(0),
                        mesh.y(0),
                        mesh.x(last),
                        mesh.y(last),
                        mesh.x(other),
                        mesh.y(other),
                        mesh.x(corner),
                        mesh.y(corner))
                > 0;
    }

    /** Adds a corner's triangle to the outline, and flips away the triangles that conflict with it. */
    private void putBack(int corner) {
        // Numbering the triangles along the outline keeps neighbours near in memory for the next segment's walk.
        int triangle = STRIDE * (corner - 1);
        mesh.attach(triangle, after[corner], corner == order[0] ? NONE : outline[before[corner]], false);
        mesh.setSide(triangle + 1, before[corner], NONE, false);
        mesh.setSide(triangle + 2, corner, NONE, false);
        updateOutline(triangle);
        boolean isDelaunay = true;
        for (pending.push(triangle); !pending.isEmpty(); ) {
            int side = pending.popInt();
            int twin = mesh.twin(side);
            if (twin == NONE) {
                continue;
            }
            boolean conflicts = mesh.circleContains(twin, mesh.x(corner), mesh.y(corner));
            if (conflicts || mesh.orientation(mesh.origin(side), mesh.destination(side), corner) <= 0) {
                isDelaunay &= conflicts;
                Flips.flip(mesh, side);
                updateOutline(triangle(side));
                updateOutline(triangle(twin));
                pending.push(previous(side));
                pending.push(next(twin));
            }
        }
        // A flip that only removed an inverted triangle may have left edges at the corner that are not Delaunay.
        if (!isDelaunay) {
            for (int side = outline[corner]; side != NONE; side = mesh.twin(previous(side))) {
                pending.push(side);
                pending.push(next(side));
            }
            Flips.legalise(mesh, pending, this::updateOutline);
        }
    }

    private void updateOutline(int triangle) {
        for (int side = triangle; side < triangle + 3; side++) {
            if (mesh.twin(side) == NONE) {
                outline[mesh.origin(side)] = side;
            }
        }
    }
}
