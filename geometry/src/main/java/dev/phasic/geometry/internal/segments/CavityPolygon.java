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

/**
 * The constrained Delaunay triangulation of the polygon on one side of a new segment, in expected linear time. It
 * follows Shewchuk and Brown, "Fast segment insertion and incremental construction of constrained Delaunay
 * triangulations" (2015).
 *
 * <p>The corners run counter-clockwise from one end of the segment to the other. A point that the outline touches twice
 * is two corners. As in Chew's algorithm for convex polygons, the corners are taken out in random order and put back in
 * reverse, each between the neighbours that it had, so no search is needed. A corner that is nearer to the segment than
 * both its neighbours is not taken out, because it could not be put back. The polygons on the way may overlap
 * themselves, but each corner of them can be seen from the segment.
 */
final class CavityPolygon {
    private static final IndexedRandom RANDOM = IndexedRandom.of(0);

    /** The triangles, whose points are the corners. */
    final Triangles mesh;

    private final int last;
    private final int[] before;
    private final int[] after;

    /** For each corner, the side of the outline that starts there. */
    private final int[] outline;

    private final IntArrayList pending = new IntArrayList();

    /** Triangulates the polygon with these corners, of which there are at least three. */
    CavityPolygon(double[] xy) {
        last = xy.length / 2 - 1;
        mesh = new Triangles(xy, last - 1);
        before = new int[last + 1];
        after = new int[last + 1];
        outline = new int[last + 1];
        int[] order = takeOutCorners();
        for (int index = 0; index < order.length; index++) {
            putBack(order[index], STRIDE * index);
        }
    }

    /** Returns the side of the outline that starts at a corner. That of the last corner is the segment. */
    int sideFrom(int corner) {
        return outline[corner];
    }

    /** Returns the corners between the segment's ends in the order in which to put them back. */
    private int[] takeOutCorners() {
        int[] order = new int[last - 1];
        for (int corner = 1; corner < last; corner++) {
            order[corner - 1] = corner;
            before[corner] = corner - 1;
            after[corner] = corner + 1;
        }
        long draws = (long) last << Integer.SIZE;
        for (int left = order.length; left > 1; ) {
            int pick = RANDOM.intAt(draws++, left);
            int corner = order[pick];
            if (!isNearer(corner, before[corner]) || !isNearer(corner, after[corner])) {
                after[before[corner]] = after[corner];
                before[after[corner]] = before[corner];
                order[pick] = order[--left];
                order[left] = corner;
            }
        }
        return order;
    }

    /** Tells whether a corner is nearer to the segment's line than another. */
    private boolean isNearer(int corner, int other) {
        return Filters.turn(mesh.xy, 0, last, other, corner) > 0;
    }

    /** Adds a corner's triangle to the outline, and flips away the triangles that conflict with it. */
    private void putBack(int corner, int triangle) {
        mesh.attach(triangle, after[corner], triangle == 0 ? NONE : outline[before[corner]], false);
        mesh.setSide(triangle + 1, before[corner], NONE, false);
        mesh.setSide(triangle + 2, corner, NONE, false);
        noteOutline(triangle);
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
                noteOutline(triangle(side));
                noteOutline(triangle(twin));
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
            Flips.legalise(mesh, pending, this::noteOutline);
        }
    }

    private void noteOutline(int triangle) {
        for (int side = triangle; side < triangle + 3; side++) {
            if (mesh.twin(side) == NONE) {
                outline[mesh.origin(side)] = side;
            }
        }
    }
}
