package dev.phasic.geometry.internal.mesh;

import dev.phasic.geometry.internal.predicates.Filters;
import dev.phasic.geometry.internal.predicates.Ties;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import java.util.Arrays;

/**
 * A triangulation in flat arrays, as the algorithms change it.
 *
 * <p>A triangle is eight ints, half a cache line: three corners counter-clockwise, its flags, and three twins. It is
 * known by the index of its first int, and a <em>side</em> by the index of the corner where it starts. A side's twin is
 * the same edge seen from the neighbouring triangle.
 */
public final class Triangles {
    public static final int NONE = -1;
    public static final int STRIDE = 8;
    public static final int MAX_TRIANGLES = Integer.MAX_VALUE / STRIDE - 1;

    private static final int FLAGS = 3;
    private static final int TWINS = 4;

    public double[] xy;
    public int points;
    public int[] cells;
    public int count;

    public Triangles(double[] xy, int count) {
        this.xy = xy;
        this.points = xy.length / 2;
        this.cells = new int[STRIDE * count];
        this.count = count;
    }

    public static int triangle(int side) {
        return side & -STRIDE;
    }

    /** Returns the side with this rank among all, counting three to a triangle. */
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
        return Arrays.stream(Pack.indices(3 * count, rank -> twin(side(rank)) == NONE))
                .map(Triangles::side)
                .toArray();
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

    /** Writes one side, and leaves its twin alone. */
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
        }
        if (STRIDE * (count + moreTriangles) > cells.length) {
            cells = Arrays.copyOf(cells, STRIDE * Math.min(MAX_TRIANGLES, (count + moreTriangles) / 2 * 3 + 1));
        }
    }

    public int orientation(int a, int b, double x, double y) {
        return Filters.orientation(x(a), y(a), x(b), y(b), x, y);
    }

    public int orientation(int a, int b, int c) {
        return orientation(a, b, x(c), y(c));
    }

    public boolean circleContains(int side, double x, double y) {
        int first = triangle(side);
        return Ties.inCircle(xy, cells[first], cells[first + 1], cells[first + 2], x, y);
    }

    /** Returns a copy without spare room, and without the triangles whose indices are marked. */
    public Triangles without(boolean[] removed) {
        int[] kept = Pack.indices(count, index -> index >= removed.length || !removed[index]);
        int[] places = new int[count];
        Parallel.forEach(0, kept.length, i -> places[kept[i]] = i + 1);
        var copy = new Triangles(Arrays.copyOf(xy, 2 * points), kept.length);
        Parallel.forEach(0, kept.length, i -> {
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
