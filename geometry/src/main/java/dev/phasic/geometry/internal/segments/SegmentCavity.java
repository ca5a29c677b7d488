package dev.phasic.geometry.internal.segments;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;
import static dev.phasic.geometry.internal.mesh.Triangles.next;
import static dev.phasic.geometry.internal.mesh.Triangles.previous;
import static dev.phasic.geometry.internal.mesh.Triangles.triangle;

import dev.phasic.geometry.internal.mesh.Triangles;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Replaces the triangles that a segment crosses by those of the {@link CavityPolygon} on each side of it. */
final class SegmentCavity {
    private final Triangles mesh;
    private final Stars stars;
    private final CavityPolygon polygon = new CavityPolygon();

    /** The triangles that the segment crosses. The new triangles reuse their storage. */
    private final IntArrayList triangles = new IntArrayList();

    /** The outer sides of the crossed triangles, counter-clockwise from the segment's start. */
    private final IntArrayList rim = new IntArrayList();

    /** For each side of the rim: where it starts, its twin, and 1 if it is a segment. */
    private final IntArrayList saved = new IntArrayList();

    SegmentCavity(Triangles mesh, Stars stars) {
        this.mesh = mesh;
        this.stars = stars;
    }

    /**
     * Retriangulates around a segment, given the sides that it crosses, in order, each as a side of the triangle that
     * the segment is leaving. Returns a side of the new edge.
     */
    int retriangulate(IntArrayList crossed) {
        int onRight = traceRim(crossed);
        saveRim();
        int right = fill(0, onRight, 0);
        int left = fill(onRight, rim.size(), onRight - 1);
        mesh.attach(right, mesh.origin(right), left, false);
        joinRim();
        for (int rank = 0; rank < rim.size(); rank++) {
            stars.updateOrigin(rim.getInt(rank));
        }
        return right;
    }

    /** Lists the triangles and the rim, and returns how many sides of the rim lie on the right of the segment. */
    private int traceRim(IntArrayList crossed) {
        triangles.clear();
        rim.clear();
        triangles.add(triangle(crossed.getInt(0)));
        rim.add(previous(crossed.getInt(0)));
        for (int i = 0; i < crossed.size(); i++) {
            int entry = mesh.twin(crossed.getInt(i));
            triangles.add(triangle(entry));
            if (i + 1 == crossed.size() || crossed.getInt(i + 1) != next(entry)) {
                rim.add(next(entry));
            }
        }
        int onRight = rim.size();
        for (int i = crossed.size() - 1; i >= 0; i--) {
            int entry = mesh.twin(crossed.getInt(i));
            if (i + 1 == crossed.size() || crossed.getInt(i + 1) != previous(entry)) {
                rim.add(previous(entry));
            }
        }
        rim.add(next(crossed.getInt(0)));
        return onRight;
    }

    /**
     * Saves the rim's sides before their triangles are overwritten. An edge that sticks into the cavity appears on the
     * rim twice, and both its sides will move, so a saved twin would become stale. Each twin link that points at the
     * rim is therefore replaced by an encoded position on the rim, through which the two sides of such an edge find
     * each other again.
     */
    private void saveRim() {
        saved.clear();
        for (int rank = 0; rank < rim.size(); rank++) {
            int side = rim.getInt(rank);
            saved.add(mesh.origin(side));
            saved.add(mesh.twin(side));
            saved.add(mesh.isSegment(side) ? 1 : 0);
        }
        for (int rank = 0; rank < rim.size(); rank++) {
            int twin = saved.getInt(3 * rank + 1);
            if (twin != NONE) {
                mesh.setTwin(twin, toggleRankEncoding(rank));
            }
        }
        for (int rank = 0; rank < rim.size(); rank++) {
            saved.set(3 * rank + 1, mesh.twin(rim.getInt(rank)));
        }
    }

    /**
     * Encodes a position on the rim as a number below {@code NONE}, which cannot be a side. Applying it again decodes.
     */
    private static int toggleRankEncoding(int value) {
        return NONE - 1 - value;
    }

    /**
     * Triangulates the polygon along the rim positions {@code [from, to)}, and stores it in the crossed triangles from
     * position {@code first} on. Replaces those entries of the rim by the new sides, and returns the polygon's side
     * along the segment.
     */
    private int fill(int from, int to, int first) {
        polygon.triangulate(mesh, to - from + 1, corner -> point(from + corner));
        for (int triangle = 0; triangle < STRIDE * polygon.mesh.count; triangle += STRIDE) {
            mesh.setTriangle(
                    place(triangle, first),
                    point(from + polygon.mesh.origin(triangle)),
                    point(from + polygon.mesh.origin(triangle + 1)),
                    point(from + polygon.mesh.origin(triangle + 2)));
            for (int side = triangle; side < triangle + 3; side++) {
                int twin = polygon.mesh.twin(side);
                mesh.setTwin(place(side, first), twin == NONE ? NONE : place(twin, first));
            }
        }
        for (int rank = from; rank < to; rank++) {
            rim.set(rank, place(polygon.sideFrom(rank - from), first));
        }
        return place(polygon.sideFrom(to - from), first);
    }

    private int point(int rank) {
        return saved.getInt(rank == rim.size() ? 0 : 3 * rank);
    }

    /** Returns where a side of a polygon goes in the mesh. */
    private int place(int side, int first) {
        return triangles.getInt(first + side / STRIDE) + side % STRIDE;
    }

    private void joinRim() {
        for (int rank = 0; rank < rim.size(); rank++) {
            int twin = saved.getInt(3 * rank + 1);
            mesh.attach(
                    rim.getInt(rank),
                    point(rank),
                    twin < NONE ? rim.getInt(toggleRankEncoding(twin)) : twin,
                    saved.getInt(3 * rank + 2) == 1);
        }
    }
}
