package dev.phasic.geometry.internal.refinement;

import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;

import dev.phasic.geometry.internal.mesh.Shape;
import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.parallel.Reduce;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The bounds that every triangle should meet.
 *
 * @param minAngle the smallest angle allowed, in degrees
 * @param regionAreas the largest area allowed, by region number; element 0 is for the triangles in no region
 * @param areaAt the largest area at each place, if that varies
 */
@SuppressWarnings("ArrayRecordComponent")
public record Bounds(
        double minAngle, double[] regionAreas, @Nullable DoubleBinaryOperator areaAt) {
    public double maxArea(Triangles mesh, int side) {
        double area = regionAreas[mesh.region(side)];
        if (areaAt == null) {
            return area;
        }
        double x = mesh.centroid(Triangles.triangle(side), 0);
        double y = mesh.centroid(Triangles.triangle(side), 1);
        double here = areaAt.applyAsDouble(x, y);
        if (!(here > 0)) {
            throw new IllegalArgumentException(
                    "the largest area must be positive, but is " + here + " at (" + x + ", " + y + ")");
        }
        return Math.min(area, here);
    }

    /** Returns how many triangles of the largest area would fill a triangle. */
    double trianglesNeeded(Triangles mesh, int index) {
        double maxArea = maxArea(mesh, STRIDE * index);
        return maxArea == Double.POSITIVE_INFINITY
                ? 0
                : Shape.of(mesh, STRIDE * index).area() / maxArea;
    }

    /**
     * Returns how many triangles of the largest allowed area would fill the mesh. With a size function, this is an
     * estimate that improves as the mesh is refined.
     */
    public double trianglesNeeded(Triangles mesh) {
        return Reduce.doubles(mesh.count, index -> trianglesNeeded(mesh, index), 0, Double::sum);
    }
}
