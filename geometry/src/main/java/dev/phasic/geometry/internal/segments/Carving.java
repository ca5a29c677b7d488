package dev.phasic.geometry.internal.segments;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;
import static dev.phasic.geometry.internal.mesh.Triangles.next;
import static dev.phasic.geometry.internal.mesh.Triangles.previous;

import dev.phasic.geometry.internal.mesh.EdgeLabels;
import dev.phasic.geometry.internal.mesh.Flatness;
import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.parallel.IndexedRandom;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Removes the triangles that are not part of the domain, and assigns the others to their regions. */
public final class Carving {
    private final Triangles mesh;
    private final boolean[] removed;

    /** Where the last search for a point ended. */
    private int near;

    /** Prepares to carve a triangulation, which must cover the convex hull of its points. */
    public Carving(Triangles mesh) {
        this.mesh = mesh;
        removed = new boolean[mesh.count];
    }

    /** Removes what can be reached from a point without crossing a segment. */
    public void removeHole(double x, double y) {
        int triangle = locate(x, y);
        if (triangle != NONE) {
            remove(triangle);
        }
    }

    /** Assigns a region number to the triangles that can be reached from a point without crossing a segment. */
    public void markRegion(double x, double y, int region) {
        int start = locate(x, y);
        if (start != NONE) {
            mesh.floodRegion(start, region);
        }
    }

    /** Removes what can be reached from outside without crossing a segment. */
    public void removeOutside() {
        Arrays.stream(mesh.boundary()).filter(side -> !mesh.isSegment(side)).forEach(this::remove);
    }

    /**
     * Removes the triangles that lie inside an even number of rings. With {@code keepHull}, those that can be reached
     * from outside without crossing a segment are kept, so only the holes are removed.
     */
    public void removeOutsideRings(EdgeLabels labels, boolean keepHull) {
        var outer = new Carving(mesh);
        if (keepHull) {
            outer.removeOutside();
        }
        boolean[] seen = new boolean[mesh.count];
        // Each entry is the side through which a triangle is entered. It is stored as its bitwise complement if the
        // triangle that the search came from is inside the domain.
        for (var pending = IntArrayList.of(mesh.boundary()[0]); !pending.isEmpty(); ) {
            int entry = pending.popInt();
            int side = entry < 0 ? ~entry : entry;
            if (!seen[side / STRIDE]) {
                boolean isInside = entry < 0
                        ^ (mesh.isSegment(side) && labels.isOutline(mesh.origin(side), mesh.destination(side)));
                seen[side / STRIDE] = true;
                removed[side / STRIDE] |= !isInside && !outer.removed[side / STRIDE];
                for (int onward = next(side); onward != side; onward = next(onward)) {
                    if (mesh.twin(onward) != NONE) {
                        pending.push(isInside ? ~mesh.twin(onward) : mesh.twin(onward));
                    }
                }
            }
        }
    }

    /** Returns a copy of the mesh without what was removed. */
    public Triangles result() {
        return mesh.without(removed);
    }

    private void remove(int start) {
        mesh.flood(start, triangle -> {
            boolean isNew = !removed[triangle / STRIDE];
            removed[triangle / STRIDE] = true;
            return isNew;
        });
    }

    /**
     * Returns a copy of the mesh without the slivers that rounding leaves along the boundary: triangles whose apex lies
     * on their boundary side within rounding error. The edges of a rotated grid are lined with them, and no refinement
     * could improve them. If all triangles are flat, all are removed.
     */
    public static Triangles peelSlivers(Triangles mesh) {
        var carving = new Carving(mesh);
        Flatness flatness = Flatness.overall(mesh);
        if (flatness.isLine()) {
            Arrays.fill(carving.removed, true);
            return carving.result();
        }
        var sides = new IntArrayList(mesh.boundary());
        boolean[] onBoundary = new boolean[mesh.points];
        sides.forEach(side -> onBoundary[mesh.origin(side)] = true);
        while (!sides.isEmpty()) {
            int side = sides.popInt();
            if (!mesh.isSegment(side) && !onBoundary[mesh.apex(side)] && flatness.hasApexOnSide(side)) {
                carving.removed[side / STRIDE] = true;
                onBoundary[mesh.apex(side)] = true;
                sides.push(mesh.twin(next(side)));
                sides.push(mesh.twin(previous(side)));
            }
        }
        return carving.result();
    }

    /**
     * Walks to the triangle that contains a point, or returns {@code NONE} if the point is outside the hull. The sides
     * are tried in pseudo-random order, because in a constrained triangulation a fixed order can lead the walk around a
     * cycle for ever.
     */
    private int locate(double x, double y) {
        IndexedRandom random = IndexedRandom.of(0);
        int triangle = near;
        for (long step = 0; triangle != NONE; step++) {
            int side = triangle + random.intAt(step, 3);
            int tried = 0;
            for (; tried < 3 && mesh.orientation(mesh.origin(side), mesh.destination(side), x, y) >= 0; tried++) {
                side = next(side);
            }
            if (tried == 3) {
                near = triangle;
                break;
            }
            triangle = mesh.twin(side) == NONE ? NONE : Triangles.triangle(mesh.twin(side));
        }
        return triangle;
    }
}
