package dev.phasic.geometry;

import dev.phasic.geometry.internal.mesh.EdgeLabels;
import dev.phasic.parallel.Parallel;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What to triangulate: points, and perhaps segments, holes, regions and data about them. It is immutable, and copies
 * its arrays.
 *
 * <pre>{@code
 * Domain frame = Domain.of(xy).withSegments(0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3).withHoles(0.4, 0.3);
 * }</pre>
 *
 * <p>With no segments the domain is the convex hull. With segments it is what they enclose, less the holes. Segments
 * may overlap and cross, and they pass through each point that lies on them within rounding error. The data is passed
 * on to the {@link Mesh}.
 */
public final class Domain {
    /** The most points that can be triangulated. */
    public static final int MAX_POINTS = 80_000_000;

    final Parts parts;

    /**
     * The part of a domain that can be reached from a point without crossing a segment, such as one material.
     *
     * @param x the point's x coordinate
     * @param y the point's y coordinate
     * @param attribute the value that {@link Mesh#triangleAttributes} gives for the region's triangles
     * @param maxArea the largest area that a triangle in the region may have after refinement, or infinity
     */
    public record Region(double x, double y, double attribute, double maxArea) {
        /** Refuses a point or an attribute that is not finite, and an area that is not positive. */
        public Region {
            if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(attribute) || !(maxArea > 0)) {
                throw new IllegalArgumentException("the region at (" + x + ", " + y + ") has the attribute " + attribute
                        + " and the largest area " + maxArea);
            }
        }

        /** Makes a region with no bound on area. */
        public Region(double x, double y, double attribute) {
            this(x, y, attribute, Double.POSITIVE_INFINITY);
        }
    }

    /** The contents of a domain. An array is empty if the domain has no data of that kind. */
    static final class Parts {
        double[] xy = {};

        /** The two end points of each segment. The first {@link #ringSides} segments are the sides of the rings. */
        int[] segments = {};

        int ringSides;
        double[] holes = {};
        boolean keepsHull;
        List<Region> regions = List.of();
        double[] heights = {};
        double[][] attributes = {};
        int[] pointMarkers = {};
        int[] segmentMarkers = {};

        private Parts copy() {
            var copy = new Parts();
            copy.xy = xy;
            copy.segments = segments;
            copy.ringSides = ringSides;
            copy.holes = holes;
            copy.keepsHull = keepsHull;
            copy.regions = regions;
            copy.heights = heights;
            copy.attributes = attributes;
            copy.pointMarkers = pointMarkers;
            copy.segmentMarkers = segmentMarkers;
            return copy;
        }

        long label(int segment) {
            return EdgeLabels.label(
                    segment, segmentMarkers.length == 0 ? 0 : segmentMarkers[segment], segment < ringSides);
        }

        /** Returns the heights, if any, and then the attributes. */
        double[][] columns() {
            return Stream.concat(Stream.of(heights).filter(column -> column.length > 0), Stream.of(attributes))
                    .toArray(double[][]::new);
        }

        MeshData data(EdgeLabels labels, List<Region> numbered, boolean isDelaunay) {
            boolean hasMarkers = pointMarkers.length + segmentMarkers.length > 0;
            return new MeshData(heights.length > 0, hasMarkers ? pointMarkers : null, labels, numbered, isDelaunay);
        }
    }

    private Domain(Parts original, Consumer<Parts> change) {
        Parts copy = original.copy();
        change.accept(copy);
        parts = copy;
    }

    /**
     * Returns the domain of the points x0, y0, x1, y1 and so on.
     *
     * @throws IllegalArgumentException if the length is odd, a coordinate is not finite, or there are too many points
     */
    public static Domain of(double[] xy) {
        if (xy.length / 2 > MAX_POINTS) {
            throw new IllegalArgumentException(
                    "at most " + MAX_POINTS + " points can be triangulated, but there are " + xy.length / 2);
        }
        return new Domain(new Parts(), parts -> parts.xy = checked(xy, "point"));
    }

    /**
     * Returns the domain that an odd number of rings enclose. So a ring within another is a hole, and rings may run in
     * either direction and share sides. Each ring is x0, y0, x1, y1 and so on. If it ends with its first point, that
     * repeat is dropped. The points are those of the rings in order, and each starts a segment.
     *
     * <pre>{@code
     * Domain lake = Domain.ofRings(List.of(shore, island));
     * }</pre>
     *
     * @throws IllegalArgumentException as {@link #of} does, or if a ring has fewer than three points
     */
    public static Domain ofRings(List<double[]> rings) {
        var xy = new DoubleArrayList();
        var ends = new IntArrayList();
        for (double[] ring : rings) {
            requirePairs(ring.length, "coordinates");
            int last = ring.length - 2;
            int size = ring.length / 2 - (last > 0 && ring[0] == ring[last] && ring[1] == ring[last + 1] ? 1 : 0);
            if (size < 3) {
                throw new IllegalArgumentException("a ring needs three points, but one has " + size);
            }
            for (int i = 0; i < size; i++) {
                ends.add(xy.size() / 2 + i);
                ends.add(xy.size() / 2 + (i + 1) % size);
            }
            xy.addElements(xy.size(), ring, 0, 2 * size);
        }
        return new Domain(of(xy.toDoubleArray()).parts, parts -> {
            parts.segments = ends.toIntArray();
            parts.ringSides = ends.size() / 2;
        });
    }

    /**
     * Returns this domain with a segment between each of these pairs of points. The sides of any rings are kept and
     * come first. Any other earlier segments, and all segment markers, are discarded.
     *
     * @throws IllegalArgumentException if the length is odd, or an end is not the index of a point
     */
    public Domain withSegments(int... ends) {
        requirePairs(ends.length, "segment ends");
        for (int i = 0; i < ends.length; i++) {
            if (ends[i] < 0 || ends[i] >= pointCount()) {
                throw new IllegalArgumentException("segment " + i / 2 + " ends at point " + ends[i] + ", but there are "
                        + pointCount() + " points");
            }
        }
        return new Domain(parts, copy -> {
            copy.segments = Arrays.copyOf(parts.segments, 2 * parts.ringSides + ends.length);
            System.arraycopy(ends, 0, copy.segments, 2 * parts.ringSides, ends.length);
            copy.segmentMarkers = new int[0];
        });
    }

    /**
     * Returns this domain with a hole around each of these points, reaching as far as the segments.
     *
     * @throws IllegalArgumentException if the length is odd, or a coordinate is not finite
     */
    public Domain withHoles(double... holeXy) {
        return new Domain(parts, copy -> copy.holes = checked(holeXy, "hole"));
    }

    /**
     * Returns this domain extended to the whole convex hull of its points, whatever the segments enclose. Holes are
     * still removed.
     */
    public Domain withConvexHull() {
        return new Domain(parts, copy -> copy.keepsHull = true);
    }

    /**
     * Returns this domain with these regions. If no segments separate the points of two regions, the later region in
     * the list applies.
     */
    public Domain withRegions(List<Region> regions) {
        return new Domain(parts, copy -> copy.regions = List.copyOf(regions));
    }

    /**
     * Returns this domain with a height for each point.
     *
     * @throws IllegalArgumentException if there is not one for each point, or one is not finite
     */
    public Domain withHeights(double[] heights) {
        return new Domain(parts, copy -> copy.heights = column(heights, "height"));
    }

    /**
     * Returns this domain with attributes, such as temperatures. Each array has one value for each point.
     *
     * @throws IllegalArgumentException if an array has another length, or a value is not finite
     */
    public Domain withAttributes(List<double[]> columns) {
        return new Domain(
                parts,
                copy -> copy.attributes = columns.stream()
                        .map(values -> column(values, "attribute"))
                        .toArray(double[][]::new));
    }

    /**
     * Returns this domain with a marker for each point. The value 0 means no marker.
     *
     * @throws IllegalArgumentException if there is not one for each point
     */
    public Domain withPointMarkers(int... markers) {
        requireEach(markers.length, "marker", pointCount(), "point");
        return new Domain(parts, copy -> copy.pointMarkers = markers.clone());
    }

    /**
     * Returns this domain with a marker for each segment, such as a boundary condition. The value 0 means no marker.
     *
     * @throws IllegalArgumentException if there is not one for each segment
     */
    public Domain withSegmentMarkers(int... markers) {
        requireEach(markers.length, "marker", parts.segments.length / 2, "segment");
        return new Domain(parts, copy -> copy.segmentMarkers = markers.clone());
    }

    /** Returns the number of points. */
    public int pointCount() {
        return parts.xy.length / 2;
    }

    /** Tells whether there are segments. */
    public boolean hasSegments() {
        return parts.segments.length > 0;
    }

    private double[] column(double[] values, String noun) {
        requireEach(values.length, noun, pointCount(), "point");
        return finite(values, 1, "point", noun);
    }

    private static void requireEach(int given, String noun, int count, String owner) {
        if (given != count) {
            throw new IllegalArgumentException(
                    "there are " + count + " " + owner + "s but " + given + " " + noun + "s");
        }
    }

    private static double[] checked(double[] xy, String noun) {
        requirePairs(xy.length, "coordinates");
        return finite(xy, 2, noun, "coordinate");
    }

    /**
     * Returns a copy of the values, after checking that they are all finite. For the error message, each {@code stride}
     * consecutive values belong to one {@code owner}, such as a point.
     */
    static double[] finite(double[] values, int stride, String owner, String noun) {
        double[] copy = values.clone();
        Parallel.forEach(0, copy.length, 1 << 16, i -> {
            if (!Double.isFinite(copy[i])) {
                throw new IllegalArgumentException(owner + " " + i / stride + " has the " + noun + " " + copy[i]);
            }
        });
        return copy;
    }

    private static void requirePairs(int length, String noun) {
        if (length % 2 != 0) {
            throw new IllegalArgumentException(noun + " come in pairs, but there are " + length);
        }
    }
}
