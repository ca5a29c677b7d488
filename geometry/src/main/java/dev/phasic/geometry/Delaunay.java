package dev.phasic.geometry;

import dev.phasic.geometry.internal.mesh.EdgeLabels;
import dev.phasic.geometry.internal.mesh.Flatness;
import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.geometry.internal.segments.Carving;
import dev.phasic.geometry.internal.segments.SegmentInsertion;
import dev.phasic.geometry.internal.triangulation.DivideAndConquer;
import dev.phasic.geometry.internal.triangulation.Sites;
import dev.phasic.parallel.Tabulate;

/**
 * Delaunay triangulation in parallel, with exact predicates, in O(n log n) work for n points.
 *
 * <p>The mesh is a function of the input. Its points are the input's, unchanged and in order, and then any crossings of
 * segments. If several points are equal, only the first is used. If all points lie on one line, exactly or within
 * rounding error, there are no triangles. If four points lie on one circle, the one with the greatest x (or, among
 * those, the greatest y) counts as outside the circle of the other three.
 */
public final class Delaunay {
    private Delaunay() {}

    /**
     * Triangulates the convex hull of the points x0, y0, x1, y1 and so on, in O(n log n) work.
     *
     * @throws IllegalArgumentException as {@link Domain#of} does
     */
    public static Mesh triangulate(double[] xy) {
        return triangulate(Domain.of(xy));
    }

    /**
     * Returns the constrained Delaunay triangulation of a domain. Segments that are not already edges of the Delaunay
     * triangulation of the points are inserted on one thread, each in expected time linear in the number of edges that
     * it crosses. They are inserted in a fixed pseudo-random order, so their order in the input does not affect the
     * time.
     */
    public static Mesh triangulate(Domain domain) {
        Domain.Parts parts = domain.parts;
        var sites = new Sites(parts.xy);
        var labels = new EdgeLabels();
        Triangles hull = DivideAndConquer.triangulate(sites, parts.xy);
        if (Flatness.byAxis(hull).isLine()) {
            hull = new Triangles(parts.xy, 0);
        }
        hull.attributes = parts.columns();
        if (hull.count == 0 || (!domain.hasSegments() && parts.holes.length == 0 && parts.regions.isEmpty())) {
            return new Mesh(hull, parts.data(labels, parts.regions, true));
        }
        new SegmentInsertion(hull, labels)
                .insertAll(Tabulate.ints(parts.segments.length, end -> sites.first(parts.segments[end])), parts::label);
        return new Mesh(carve(hull, parts, labels), parts.data(labels, parts.regions, true));
    }

    /** Removes the holes and the area outside the domain from the triangulated hull, and numbers the regions. */
    private static Triangles carve(Triangles hull, Domain.Parts parts, EdgeLabels labels) {
        var carving = new Carving(hull);
        for (int hole = 0; hole < parts.holes.length; hole += 2) {
            carving.removeHole(parts.holes[hole], parts.holes[hole + 1]);
        }
        if (parts.ringSides > 0) {
            carving.removeOutsideRings(labels, parts.keepsHull);
        } else if (parts.segments.length > 0 && !parts.keepsHull) {
            carving.removeOutside();
        }
        for (int i = 0; i < parts.regions.size(); i++) {
            carving.markRegion(parts.regions.get(i).x(), parts.regions.get(i).y(), i + 1);
        }
        return carving.result();
    }
}
