package dev.phasic.geometry;

import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;

import dev.phasic.geometry.internal.mesh.Shape;
import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.geometry.internal.segments.Seeds;
import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.ExactSum;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Tabulate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable mesh of triangles in the plane, safe to share between threads. It takes about 80 bytes a point. Each
 * method that returns an array makes a new one, in linear work. Two meshes are equal if all those arrays are.
 */
public final class Mesh {
    private static final int GRAIN = 1 << 14;

    final Triangles triangles;
    final MeshData data;

    /**
     * A summary of the triangles' shapes. All are 0 for a mesh without triangles.
     *
     * @param minAngle the smallest angle, in degrees
     * @param maxArea the area of the largest triangle
     * @param area the area of the whole mesh
     */
    public record Quality(double minAngle, double maxArea, double area) {}

    Mesh(Triangles triangles, MeshData data) {
        this.triangles = triangles;
        this.data = data;
    }

    /**
     * Returns a mesh of the given triangles. Each is three point indices, clockwise or counter-clockwise. The triangles
     * keep their order. They need not be Delaunay, but must not overlap.
     *
     * @throws IllegalArgumentException as {@link Domain#of} does, or if a corner is not a point, a triangle is flat, or
     *     two triangles lie on the same side of an edge that they share
     */
    public static Mesh of(double[] xy, int[] corners) {
        return of(Domain.of(xy), corners, new double[0]);
    }

    /**
     * Returns a mesh of the given triangles on a domain's points. The mesh takes the domain's data, regions and
     * segments, and each segment must be an edge of the triangles. The domain's holes are ignored. The boundary edges,
     * and each edge between triangles with different attributes, become segments too.
     *
     * @param triangleAttributes one for each triangle, in place of the regions' attributes; or an empty array
     * @throws IllegalArgumentException as {@link #of(double[], int[])} does, or if a segment is not an edge, or an
     *     attribute is missing or not finite
     */
    public static Mesh of(Domain domain, int[] corners, double[] triangleAttributes) {
        return GivenMesh.of(domain.parts, corners, triangleAttributes);
    }

    /** Returns the number of points, including those that are in no triangle. */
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

    /**
     * Returns three neighbours for each triangle, in the order of {@link #triangles()}. The entry for a corner is the
     * triangle across the side from that corner to the next, or -1 if that side is on the boundary.
     */
    public int[] neighbours() {
        return bySide(side -> Math.floorDiv(triangles.twin(side), STRIDE));
    }

    /** Returns the two ends of each boundary edge, directed so that the mesh lies on its left. */
    public int[] boundary() {
        return ends(IntStream.of(triangles.boundary()));
    }

    /** Returns the two ends of each edge that is part of a constrained segment. */
    public int[] segments() {
        return ends(IntStream.of(segmentSides()));
    }

    /**
     * Returns each point's height, or an empty array if the domain had no heights. The heights of added points are
     * interpolated linearly.
     */
    public double[] heights() {
        return data.hasHeights() ? Arrays.copyOf(triangles.attributes[0], pointCount()) : new double[0];
    }

    /**
     * Returns the domain's attributes, each as an array with a value for every point. The values of added points are
     * interpolated linearly.
     */
    public List<double[]> attributes() {
        return Stream.of(triangles.attributesFor(pointCount()))
                .skip(data.hasHeights() ? 1 : 0)
                .toList();
    }

    /**
     * Returns each point's marker, or an empty array if the domain had no markers. As in Shewchuk's Triangle, a point
     * without a marker takes the marker of a segment through it, or else 1 if it is on the boundary.
     */
    public int[] pointMarkers() {
        return data.pointMarkers(triangles);
    }

    /**
     * Returns a marker for each of the {@link #segments}, or an empty array if the domain had no markers. As in
     * Shewchuk's Triangle, a segment without a marker takes 1 if it is on the boundary.
     */
    public int[] segmentMarkers() {
        return data.pointMarkers() == null
                ? new int[0]
                : IntStream.of(segmentSides())
                        .map(side -> data.segmentMarker(triangles, side))
                        .toArray();
    }

    /**
     * Returns the attribute of each triangle's region, or an empty array if there are no regions. A triangle that is in
     * no region has the attribute 0.
     */
    public double[] triangleAttributes() {
        return Tabulate.doubles(data.regions().isEmpty() ? 0 : triangleCount(), index -> {
            int region = triangles.region(STRIDE * index);
            return region == 0 ? 0 : data.regions().get(region - 1).attribute();
        });
    }

    /**
     * Returns the regions. If segments divide a region into several pieces, it is listed once for each piece, with a
     * point inside that piece.
     */
    public List<Domain.Region> regions() {
        return IntStream.of(Seeds.ofRegions(triangles))
                .mapToObj(seed -> {
                    Domain.Region region = data.regions().get(triangles.region(seed) - 1);
                    return new Domain.Region(
                            triangles.centroid(seed, 0),
                            triangles.centroid(seed, 1),
                            region.attribute(),
                            region.maxArea());
                })
                .toList();
    }

    /** Returns x and y of a point inside each hole, at the cost of triangulating the boundary. */
    public double[] holes() {
        return Seeds.ofHoles(triangles);
    }

    /** Returns the points that are in no triangle, ascending: repeats of earlier ones, and those outside the domain. */
    public int[] unusedPoints() {
        boolean[] used = usedPoints();
        return Pack.indices(used.length, point -> !used[point]);
    }

    /**
     * Returns this mesh without its {@link #unusedPoints}, which make a stiffness matrix singular. The rest keep their
     * order.
     */
    public Mesh withoutUnusedPoints() {
        int[] kept = Pack.indices(usedPoints());
        int[] numbers = new int[pointCount()];
        Parallel.forEach(0, kept.length, i -> numbers[kept[i]] = i);
        return new Mesh(triangles.renumbered(kept, numbers), data.renumbered(triangles, kept, numbers));
    }

    private boolean[] usedPoints() {
        boolean[] used = new boolean[pointCount()];
        Parallel.forEach(0, 3 * triangleCount(), rank -> used[triangles.origin(Triangles.side(rank))] = true);
        return used;
    }

    private int[] segmentSides() {
        return triangles.sides(side -> triangles.isSegment(side) && triangles.twin(side) < side);
    }

    /** Returns a triangle's smallest angle, in degrees. */
    public double minAngle(int triangle) {
        return Shape.of(triangles, STRIDE * Objects.checkIndex(triangle, triangleCount()))
                .minAngle();
    }

    /** Measures all triangles, in parallel. */
    public Quality quality() {
        Blocks blocks = Blocks.of(triangleCount(), GRAIN);
        double[] squaredSines = new double[blocks.count()];
        double[] maxAreas = new double[blocks.count()];
        ExactSum[] areas = new ExactSum[blocks.count()];
        blocks.forEach((block, from, to) -> {
            double squaredSine = 1;
            double maxArea = 0;
            var area = new ExactSum();
            for (int index = from; index < to; index++) {
                Shape shape = Shape.of(triangles, STRIDE * index);
                squaredSine = Math.min(squaredSine, shape.squaredSine());
                maxArea = Math.max(maxArea, shape.area());
                area.add(shape.area());
            }
            squaredSines[block] = squaredSine;
            maxAreas[block] = maxArea;
            areas[block] = area;
        });
        var total = new ExactSum();
        Stream.of(areas).forEach(total::add);
        return new Quality(
                Shape.degrees(DoubleStream.of(squaredSines).min().orElse(0)),
                DoubleStream.of(maxAreas).max().orElse(0),
                total.doubleValue());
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
        return other instanceof Mesh that && Arrays.deepEquals(arrays(), that.arrays());
    }

    private Object[] arrays() {
        return new Object[] {
            coordinates(),
            triangles(),
            segments(),
            heights(),
            attributes().toArray(),
            pointMarkers(),
            segmentMarkers(),
            triangleAttributes()
        };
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
