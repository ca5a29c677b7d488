package dev.phasic.geometry;

import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;

import dev.phasic.geometry.internal.mesh.Shape;
import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.parallel.ExactSum;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.Tabulate;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable mesh of triangles in the plane, safe to share between threads. It takes about 80 bytes a point. Each
 * method that returns an array makes a new one, in linear work. Two meshes are equal if all those arrays are.
 */
public final class Mesh {
    final Triangles triangles;

    /**
     * A summary of the triangles' shapes. All are 0 for a mesh without triangles.
     *
     * @param minAngle the smallest angle, in degrees
     * @param maxArea the area of the largest triangle
     * @param area the area of the whole mesh
     */
    public record Quality(double minAngle, double maxArea, double area) {}

    Mesh(Triangles triangles) {
        this.triangles = triangles;
    }

    /** Returns the number of points, those in no triangle included. */
    public int pointCount() {
        return triangles.points;
    }

    /** Returns the number of triangles. */
    public int triangleCount() {
        return triangles.count;
    }

    /** Returns x0, y0, x1, y1 and so on. */
    public double[] coordinates() {
        return Arrays.copyOf(triangles.xy, 2 * pointCount());
    }

    /** Returns three points for each triangle, counter-clockwise. */
    public int[] triangles() {
        return bySide(triangles::origin);
    }

    /** Returns for each corner the triangle across the side from it to the next corner, or -1 on the boundary. */
    public int[] neighbours() {
        return bySide(side -> Math.floorDiv(triangles.twin(side), STRIDE));
    }

    /** Returns the two ends of each boundary edge, directed so that the mesh lies on its left. */
    public int[] boundary() {
        return ends(IntStream.of(triangles.boundary()));
    }

    /** Returns the two ends of each edge that is part of a constrained segment. */
    public int[] segments() {
        return ends(IntStream.range(0, 3 * triangleCount())
                .map(Triangles::side)
                .filter(side -> triangles.isSegment(side) && triangles.twin(side) < side));
    }

    /** Returns a triangle's smallest angle, in degrees. */
    public double minAngle(int triangle) {
        return Shape.of(triangles, STRIDE * Objects.checkIndex(triangle, triangleCount()))
                .minAngle();
    }

    /** Measures all triangles, in parallel. */
    public Quality quality() {
        int count = triangleCount();
        return new Quality(
                count == 0
                        ? 0
                        : Shape.degrees(Reduce.doubles(
                                count, i -> Shape.of(triangles, STRIDE * i).squaredSine(), 1, Math::min)),
                Reduce.doubles(count, i -> Shape.of(triangles, STRIDE * i).area(), 0, Math::max),
                ExactSum.of(count, i -> Shape.of(triangles, STRIDE * i).area()));
    }

    private int[] bySide(IntUnaryOperator property) {
        return Tabulate.ints(3 * triangleCount(), i -> property.applyAsInt(Triangles.side(i)));
    }

    private int[] ends(IntStream sides) {
        return sides.flatMap(side -> IntStream.of(triangles.origin(side), triangles.destination(side)))
                .toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mesh that
                && Arrays.equals(coordinates(), that.coordinates())
                && Arrays.equals(
                        triangles.cells,
                        0,
                        STRIDE * triangleCount(),
                        that.triangles.cells,
                        0,
                        STRIDE * that.triangleCount());
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(coordinates()), Arrays.hashCode(triangles()));
    }

    @Override
    public String toString() {
        return triangleCount() + " triangles on " + pointCount() + " points";
    }
}
