package dev.phasic.geometry;

import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.geometry.internal.segments.Carving;
import dev.phasic.geometry.internal.segments.SegmentInsertion;
import dev.phasic.geometry.internal.triangulation.DivideAndConquer;
import dev.phasic.geometry.internal.triangulation.Sites;

/**
 * Delaunay triangulation in parallel, with exact predicates, in O(n log n) work for n points.
 *
 * <p>The mesh is a function of the input. Its points are the input's, unchanged and in order, and then any crossings of
 * segments. Of equal points the first is used, and points all on one line give no triangles. Of four points on one
 * circle, the one with the greatest x, and then y, counts as outside the circle of the other three.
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
     * Returns the constrained Delaunay triangulation of a domain. The segments go in one after another, each in time
     * between linear and quadratic in the edges that it crosses.
     */
    public static Mesh triangulate(Domain domain) {
        var sites = new Sites(domain.xy);
        Triangles triangles = DivideAndConquer.triangulate(sites, domain.xy);
        if (triangles.count == 0 || (!domain.hasSegments() && domain.holes.length == 0)) {
            return new Mesh(triangles);
        }
        var insertion = new SegmentInsertion(triangles);
        for (int end = 0; end < domain.segments.length; end += 2) {
            insertion.insert(sites.first(domain.segments[end]), sites.first(domain.segments[end + 1]));
        }
        return new Mesh(Carving.carve(triangles, domain.holes, domain.keepsHull || !domain.hasSegments()));
    }
}
