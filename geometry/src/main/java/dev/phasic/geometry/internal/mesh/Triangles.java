package dev.phasic.geometry.internal.mesh;

import dev.phasic.geometry.internal.predicates.Filters;
import dev.phasic.geometry.internal.predicates.TieBreaking;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * A mutable triangulation in flat arrays.
 *
 * <p>A triangle takes eight ints of {@link #cells}, which is half a cache line: three corners counter-clockwise, a bit
 * for each side that is a segment, three twins, and its region. A variable named {@code triangle} holds the offset of
 * the first of these ints, and one named {@code index} holds that offset divided by {@link #STRIDE}.
 *
 * <p>A <em>side</em> is a directed edge of a triangle, identified by the offset of the corner where it starts. Its
 * <em>apex</em> is the opposite corner. Its <em>twin</em> is the same edge in the neighbouring triangle, or {@link
 * #NONE} on the boundary. A side is <em>fixed</em> if it is a segment or on the boundary.
 */
public final class Triangles {
    public static final int NONE = -1;
    public static final int STRIDE = 8;
    public static final int MAX_TRIANGLES = Integer.MAX_VALUE / STRIDE - 1;

    private static final int FLAGS = 3;
    private static final int TWINS = 4;
    private static final int REGION = 7;

    public double[] xy;
    public int points;
    public int[] cells;
    public int count;

    /** The points' attributes. Each inner array is one attribute, indexed by point. */
    public double[][] attributes = {};

    public Triangles(double[] xy, int count) {
        this.xy = xy;
        this.points = xy.length / 2;
        this.cells = new int[STRIDE * count];
        this.count = count;
    }

    public static int triangle(int side) {
        return side & -STRIDE;
    }

    /** Returns the side at this position in a list of all sides, which has three for each triangle. */
    public static int side(int rank) {
        return STRIDE * (rank / 3) + rank % 3;
    }

    public static int next(int side) {
        return (side & 3) == 2 ? side - 2 : side + 1;
    }

    public static int previous(int side) {
        return (side & 3) == 0 ? side + 2 : side - 1;
    }

    public int origin(int side) {
        return cells[side];
    }

    public int destination(int side) {
        return cells[next(side)];
    }

    public int apex(int side) {
        return cells[previous(side)];
    }

    public int twin(int side) {
        return cells[side + TWINS];
    }

    public double x(int point) {
        return xy[2 * point];
    }

    public double y(int point) {
        return xy[2 * point + 1];
    }

    /** Returns the greatest magnitude of a coordinate: of x for axis 0, and of y for 1. */
    public double largest(int axis) {
        return Reduce.doubles(points, point -> Math.abs(xy[2 * point + axis]), 0, Math::max);
    }

    /** Returns a point's coordinates, for a message. */
    public String describe(int point) {
        return "(" + x(point) + ", " + y(point) + ")";
    }

    /** Returns the number of the region that a side's triangle lies in, from 1, or 0 if it lies in none. */
    public int region(int side) {
        return cells[triangle(side) + REGION];
    }

    public void setRegion(int triangle, int region) {
        cells[triangle + REGION] = region;
    }

    /** Returns a coordinate of a triangle's centroid: x for axis 0, and y for 1. */
    public double centroid(int triangle, int axis) {
        return xy[2 * cells[triangle] + axis] / 3
                + xy[2 * cells[triangle + 1] + axis] / 3
                + xy[2 * cells[triangle + 2] + axis] / 3;
    }

    /** Tells whether a side is a constrained segment. */
    public boolean isSegment(int side) {
        return (cells[triangle(side) + FLAGS] >> (side & 3) & 1) != 0;
    }

    /** Tells whether a side must stay: it is a segment or on the boundary. */
    public boolean isFixed(int side) {
        return twin(side) == NONE || isSegment(side);
    }

    /** Returns the sides that have no twin. */
    public int[] boundary() {
        return sides(side -> twin(side) == NONE);
    }

    /** Returns the sides that pass a test, ascending. */
    public int[] sides(IntPredicate test) {
        return Gather.ints(count, (index, out) -> {
            for (int side = STRIDE * index; side < STRIDE * index + 3; side++) {
                if (test.test(side)) {
                    out.accept(side);
                }
            }
        });
    }

    /** Marks or unmarks both sides of an edge. */
    public void setSegment(int side, boolean segment) {
        flag(side, segment);
        if (twin(side) != NONE) {
            flag(twin(side), segment);
        }
    }

    private void flag(int side, boolean segment) {
        int bit = 1 << (side & 3);
        cells[triangle(side) + FLAGS] = (cells[triangle(side) + FLAGS] & ~bit) | (segment ? bit : 0);
    }

    /** Writes a triangle's corners, and makes none of its sides a segment. */
    public void setTriangle(int triangle, int a, int b, int c) {
        cells[triangle] = a;
        cells[triangle + 1] = b;
        cells[triangle + 2] = c;
        cells[triangle + FLAGS] = 0;
    }

    public void setTwin(int side, int twin) {
        cells[side + TWINS] = twin;
    }

    /** Writes one side, without changing the neighbouring triangle. */
    public void setSide(int side, int origin, int twin, boolean segment) {
        cells[side] = origin;
        cells[side + TWINS] = twin;
        flag(side, segment);
    }

    /** Writes one side, and points its twin back at it. */
    public void attach(int side, int origin, int twin, boolean segment) {
        setSide(side, origin, twin, segment);
        if (twin != NONE) {
            cells[twin + TWINS] = side;
        }
    }

    /** Makes room for more points and triangles. */
    public void reserve(int morePoints, int moreTriangles) {
        if (moreTriangles > MAX_TRIANGLES - count) {
            throw new IllegalStateException("a mesh holds at most " + MAX_TRIANGLES + " triangles");
        }
        if (2 * (points + morePoints) > xy.length) {
            xy = Arrays.copyOf(xy, 3 * (points + morePoints));
            attributes = attributesFor(xy.length / 2);
        }
        if (STRIDE * (count + moreTriangles) > cells.length) {
            cells = Arrays.copyOf(cells, STRIDE * Math.min(MAX_TRIANGLES, (count + moreTriangles) / 2 * 3 + 1));
        }
    }

    /** Returns a copy of the attributes, with each array truncated or padded to this length. */
    public double[][] attributesFor(int length) {
        return Stream.of(attributes)
                .map(column -> Arrays.copyOf(column, length))
                .toArray(double[][]::new);
    }

    /** Copies a point of another mesh with the same attributes to a place that has been reserved. */
    public void copyPoint(int point, Triangles source, int original) {
        xy[2 * point] = source.x(original);
        xy[2 * point + 1] = source.y(original);
        for (int column = 0; column < attributes.length; column++) {
            attributes[column][point] = source.attributes[column][original];
        }
    }

    /**
     * Visits the triangles that can be reached from the triangle of {@code start} without crossing a segment. The
     * search continues from a triangle only if {@code visit} returns true, so it must return false for a triangle that
     * it has seen before.
     */
    public void flood(int start, IntPredicate visit) {
        for (var pending = IntArrayList.of(start); !pending.isEmpty(); ) {
            int triangle = triangle(pending.popInt());
            if (visit.test(triangle)) {
                for (int side = triangle; side < triangle + 3; side++) {
                    if (!isFixed(side)) {
                        pending.push(twin(side));
                    }
                }
            }
        }
    }

    /** Gives a region's number to the triangles that can be reached from {@code start} without crossing a segment. */
    public void floodRegion(int start, int region) {
        flood(start, triangle -> {
            boolean isNew = region(triangle) != region;
            setRegion(triangle, region);
            return isNew;
        });
    }

    /** Tells whether a point lies in a triangle or on its sides. */
    public boolean contains(int triangle, double x, double y) {
        return orientation(origin(triangle), origin(triangle + 1), x, y) >= 0
                && orientation(origin(triangle + 1), origin(triangle + 2), x, y) >= 0
                && orientation(origin(triangle + 2), origin(triangle), x, y) >= 0;
    }

    public int orientation(int a, int b, double x, double y) {
        return Filters.orientation(x(a), y(a), x(b), y(b), x, y);
    }

    public int orientation(int a, int b, int c) {
        return orientation(a, b, x(c), y(c));
    }

    public boolean circleContains(int side, double x, double y) {
        int first = triangle(side);
        return TieBreaking.inCircle(xy, cells[first], cells[first + 1], cells[first + 2], x, y);
    }

    /**
     * Returns whether a point lies in a side's diametral lens. It does if the lines from the point to the side's ends
     * form an obtuse angle whose squared cosine exceeds {@code lens}.
     */
    public boolean lensContains(int side, double x, double y, double lens) {
        int a = origin(side);
        int b = destination(side);
        double scale = Math.scalb(1.0, -Math.getExponent(Math.abs(x(a) - x(b)) + Math.abs(y(a) - y(b))));
        double ax = (x(a) - x) * scale;
        double ay = (y(a) - y) * scale;
        double bx = (x(b) - x) * scale;
        double by = (y(b) - y) * scale;
        double dot = ax * bx + ay * by;
        return dot < 0 && dot * dot > lens * (ax * ax + ay * ay) * (bx * bx + by * by);
    }

    /**
     * Returns a copy that has only the points in {@code kept}, where {@code numbers} maps each old point to its new
     * number.
     */
    public Triangles renumbered(int[] kept, int[] numbers) {
        var copy = new Triangles(new double[2 * kept.length], count);
        copy.attributes = attributesFor(kept.length);
        System.arraycopy(cells, 0, copy.cells, 0, STRIDE * count);
        Parallel.forEach(0, kept.length, point -> copy.copyPoint(point, this, kept[point]));
        Parallel.forEach(0, 3 * count, rank -> copy.cells[side(rank)] = numbers[origin(side(rank))]);
        return copy;
    }

    /** Returns a copy without spare room, and without the triangles whose indices are marked. */
    public Triangles without(boolean[] removed) {
        int[] kept = Pack.indices(count, index -> index >= removed.length || !removed[index]);
        int[] places = new int[count];
        Parallel.forEach(0, kept.length, i -> places[kept[i]] = i + 1);
        var copy = new Triangles(Arrays.copyOf(xy, 2 * points), kept.length);
        copy.attributes = attributesFor(points);
        Parallel.forEach(0, kept.length, i -> {
            copy.setRegion(STRIDE * i, region(STRIDE * kept[i]));
            for (int corner = 0; corner < 3; corner++) {
                int side = STRIDE * kept[i] + corner;
                int place = twin(side) == NONE ? 0 : places[twin(side) / STRIDE];
                copy.setSide(
                        STRIDE * i + corner,
                        origin(side),
                        place == 0 ? NONE : STRIDE * (place - 1) + twin(side) % STRIDE,
                        isSegment(side));
            }
        });
        return copy;
    }
}
