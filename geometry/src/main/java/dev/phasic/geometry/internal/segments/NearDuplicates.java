package dev.phasic.geometry.internal.segments;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;

import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.geometry.internal.predicates.Rounding;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/** Finds the points that equal an earlier point within rounding error. Queries are safe from several threads. */
final class NearDuplicates {
    private final Triangles mesh;

    /**
     * Maps a point to its nearest neighbour with a lower number, if that neighbour is within the largest tolerance that
     * any segment can have.
     */
    private final Int2IntOpenHashMap nearest = new Int2IntOpenHashMap();

    /** Examines the edges of a Delaunay triangulation, which always joins a point to its nearest neighbour. */
    NearDuplicates(Triangles mesh) {
        this.mesh = mesh;
        nearest.defaultReturnValue(NONE);
        double reach = Rounding.error(Math.max(mesh.largest(0), mesh.largest(1)));
        for (int side : mesh.sides(side ->
                mesh.twin(side) < side && maxNormDistance(mesh.origin(side), mesh.destination(side)) <= reach)) {
            int earlier = Math.min(mesh.origin(side), mesh.destination(side));
            int later = Math.max(mesh.origin(side), mesh.destination(side));
            int known = nearest.get(later);
            if (known == NONE || maxNormDistance(later, earlier) < maxNormDistance(later, known)) {
                nearest.put(later, earlier);
            }
        }
    }

    /**
     * Returns the point that represents this one. It is found by moving to the nearest earlier neighbour for as long as
     * that neighbour is within the tolerance.
     */
    int representative(int point, double tolerance) {
        int current = point;
        for (int earlier = nearest.get(point);
                earlier != NONE && maxNormDistance(current, earlier) <= tolerance;
                earlier = nearest.get(earlier)) {
            current = earlier;
        }
        return current;
    }

    private double maxNormDistance(int a, int b) {
        return Rounding.maxNormDistance(mesh.xy, a, b);
    }
}
