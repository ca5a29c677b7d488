package dev.phasic.geometry.internal.segments;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.next;
import static dev.phasic.geometry.internal.mesh.Triangles.previous;

import dev.phasic.geometry.internal.mesh.Cavity;
import dev.phasic.geometry.internal.mesh.EdgeLabels;
import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.geometry.internal.predicates.Rounding;
import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.Tabulate;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/**
 * Forces segments into a Delaunay triangulation. Most are edges of it already, and are found in parallel. The rest go
 * in by Sloan's flips, one after another. A segment is cut at every point that lies on it but for {@link Rounding}, and
 * where it crosses an earlier one.
 */
public final class SegmentInsertion {
    /** A crossing this many units in the last place from an end of either segment is taken to be at that end. */
    private static final double SNAP_ULPS = 8;

    private static final int GRAIN = 1 << 8;
    private static final int MAX_DETOURS = 10_000;

    private final Triangles mesh;
    private final Flips flips;
    private final Cavity cavity;
    private final EdgeLabels labels;

    /** The pieces that are still to be inserted, each a label and then a pair of ends. */
    private final LongArrayList pieces = new LongArrayList();

    private long label;
    private double tolerance;
    private int detours;

    /** Takes where to note the labels of the edges that it makes. */
    public SegmentInsertion(Triangles mesh, EdgeLabels labels) {
        this.mesh = mesh;
        this.labels = labels;
        flips = new Flips(mesh);
        cavity = new Cavity(mesh);
    }

    /** Inserts the segments between pairs of the mesh's vertices. */
    public void insertAll(int[] ends, IntToLongFunction labelOfSegment) {
        int[] sides = Tabulate.ints(ends.length / 2, GRAIN, i -> readySide(ends[2 * i], ends[2 * i + 1]));
        for (int segment = 0; segment < sides.length; segment++) {
            if (sides[segment] != NONE) {
                label = labelOfSegment.applyAsLong(segment);
                keep(sides[segment]);
            }
        }
        for (int segment = 0; segment < sides.length; segment++) {
            if (sides[segment] == NONE) {
                label = labelOfSegment.applyAsLong(segment);
                insert(ends[2 * segment], ends[2 * segment + 1]);
            }
        }
    }

    /** Returns a side between two points, or none. */
    public int side(int from, int to) {
        return flips.between(from, to);
    }

    /** Returns the side that a segment already is, unless rounding has a say in it. */
    private int readySide(int from, int to) {
        double near = Rounding.tolerance(mesh.xy, from, to);
        int side = from == to ? NONE : flips.between(from, to);
        boolean isReady =
                side != NONE && apexOn(side, near) == NONE && standIn(from, near) == from && standIn(to, near) == to;
        return isReady ? side : NONE;
    }

    /** Returns the apex of either triangle of an edge if it lies on that edge, or none. */
    private int apexOn(int side, double near) {
        int from = mesh.origin(side);
        int to = mesh.destination(side);
        int twin = mesh.twin(side);
        if (Rounding.isBetween(mesh.xy, from, to, mesh.apex(side), near)) {
            return mesh.apex(side);
        }
        return twin != NONE && Rounding.isBetween(mesh.xy, from, to, mesh.apex(twin), near) ? mesh.apex(twin) : NONE;
    }

    /** Returns the earliest point that is the same as this one but for rounding. */
    private int standIn(int point, double near) {
        IntPredicate isEarlier = other -> other < point && Rounding.gap(mesh.xy, point, other) <= near;
        int side = flips.around(point, at -> isEarlier.test(mesh.destination(at)) || isEarlier.test(mesh.apex(at)));
        if (side == NONE) {
            return point;
        }
        return standIn(isEarlier.test(mesh.apex(side)) ? mesh.apex(side) : mesh.destination(side), near);
    }

    /** A segment runs between the stand-ins of its ends, so that two copies of one side leave no strip between them. */
    private void insert(int from, int to) {
        tolerance = Rounding.tolerance(mesh.xy, from, to);
        detours = 0;
        int start = standIn(from, tolerance);
        int end = standIn(to, tolerance);
        route(start, end, to);
        push(from, start);
        while (!pieces.isEmpty()) {
            long ends = pieces.popLong();
            label = pieces.popLong();
            advance((int) (ends >>> Integer.SIZE), (int) ends);
        }
    }

    private void push(int from, int to) {
        if (from != to) {
            pieces.push(label);
            pieces.push(WordKind.pair(from, to));
        }
    }

    private void keep(int side) {
        mesh.setSegment(side, true);
        labels.add(mesh.origin(side), mesh.destination(side), label);
    }

    /** Walks from one end towards the other, and deals with the stretch up to the first point or segment in the way. */
    private void advance(int from, int to) {
        int edge = flips.between(from, to);
        if (edge != NONE) {
            int apex = mesh.isSegment(edge) ? NONE : apexOn(edge, tolerance);
            if (apex == NONE) {
                keep(edge);
            } else {
                route(from, apex, to);
            }
            return;
        }
        int first = flips.around(
                from,
                side -> mesh.orientation(from, mesh.destination(side), to) >= 0
                        && mesh.orientation(from, mesh.apex(side), to) <= 0);
        if (first == NONE) {
            throw new IllegalStateException("a segment from point " + from + " leaves the convex hull");
        }
        for (int neighbour : new int[] {mesh.destination(first), mesh.apex(first)}) {
            if (isOn(from, to, neighbour)) {
                route(from, neighbour, to);
                return;
            }
        }
        var crossed = new IntArrayFIFOQueue();
        for (int side = next(first); ; ) {
            if (mesh.isSegment(side)) {
                cross(from, to, side);
                return;
            }
            crossed.enqueue(mesh.origin(side));
            crossed.enqueue(mesh.destination(side));
            int twin = mesh.twin(side);
            int apex = mesh.apex(twin);
            if (apex == to) {
                clear(from, to, crossed);
                return;
            } else if (isOn(from, to, apex)) {
                route(from, apex, to);
                return;
            }
            side = mesh.orientation(from, to, apex) > 0 ? next(twin) : previous(twin);
        }
    }

    /** Tells whether a corner of a triangle that a piece crosses lies on that piece. */
    private boolean isOn(int from, int to, int point) {
        return mesh.orientation(from, to, point) == 0 || Rounding.isBetween(mesh.xy, from, to, point, tolerance);
    }

    /** Flips the crossed edges out of the way. One of them can always be flipped. */
    private void clear(int from, int to, IntArrayFIFOQueue crossed) {
        var suspects = new IntArrayList();
        while (!crossed.isEmpty()) {
            int side = flips.between(crossed.dequeueInt(), crossed.dequeueInt());
            if (flips.canFlip(side)) {
                flips.flip(side, suspects);
            }
            int a = mesh.origin(side);
            int b = mesh.destination(side);
            if (mesh.orientation(from, to, a) * mesh.orientation(from, to, b) < 0) {
                crossed.enqueue(a);
                crossed.enqueue(b);
            } else {
                suspects.add(a);
                suspects.add(b);
            }
        }
        keep(flips.between(from, to));
        flips.legalise(suspects);
    }

    /**
     * Splits an earlier segment where this one crosses it, or bends one of them to an end of the other if that is as
     * near.
     */
    private void cross(int from, int to, int side) {
        int a = mesh.origin(side);
        int b = mesh.destination(side);
        BigDecimal before = area(from, to, a);
        BigDecimal after = area(from, to, b);
        double x = interpolate(mesh.x(a), mesh.x(b), before, after);
        double y = interpolate(mesh.y(a), mesh.y(b), before, after);
        int nearest = Stream.of(a, b, from, to)
                .min(Comparator.comparingDouble(end -> distance(end, x, y)))
                .orElseThrow();
        boolean distinct =
                distance(nearest, x, y) > Math.max(tolerance, SNAP_ULPS * Math.ulp(Math.max(Math.abs(x), Math.abs(y))));
        if (distinct && cavity.splitting(side, x, y, Integer.MAX_VALUE) == Cavity.Outcome.FOUND) {
            int crossing = cavity.add();
            long crossedLabel = labels.remove(a, b);
            labels.add(a, crossing, crossedLabel);
            labels.add(crossing, b, crossedLabel);
            route(from, crossing, to);
            cavity.triangles.forEach(flips::note);
            return;
        }
        if (++detours > MAX_DETOURS) {
            throw new IllegalArgumentException(
                    "the segments near (" + x + ", " + y + ") cross too closely to be told apart");
        }
        // If the split failed, a point lies within rounding of the crossed segment, which may as well pass through it.
        int via = distinct ? flatterApex(side) : nearest;
        if (via == a || via == b) {
            route(from, via, to);
        } else {
            mesh.setSegment(side, false);
            flips.legalise(IntArrayList.of(a, b));
            push(from, to);
            label = labels.remove(a, b);
            route(a, via, b);
        }
    }

    private int flatterApex(int side) {
        int a = mesh.origin(side);
        int b = mesh.destination(side);
        return Stream.of(mesh.apex(side), mesh.apex(mesh.twin(side)))
                .min(Comparator.comparing(apex -> area(a, b, apex).abs()))
                .orElseThrow();
    }

    private void route(int from, int via, int to) {
        push(via, to);
        push(from, via);
    }

    private double distance(int point, double x, double y) {
        return Math.max(Math.abs(mesh.x(point) - x), Math.abs(mesh.y(point) - y));
    }

    private BigDecimal area(int a, int b, int c) {
        return difference(mesh.x(b), mesh.x(a))
                .multiply(difference(mesh.y(c), mesh.y(a)))
                .subtract(difference(mesh.y(b), mesh.y(a)).multiply(difference(mesh.x(c), mesh.x(a))));
    }

    private static BigDecimal difference(double a, double b) {
        return new BigDecimal(a).subtract(new BigDecimal(b));
    }

    /** Returns the value where a linear function with the given values at the two ends is zero. */
    private static double interpolate(double start, double end, BigDecimal atStart, BigDecimal atEnd) {
        BigDecimal weighted = new BigDecimal(end).multiply(atStart).subtract(new BigDecimal(start).multiply(atEnd));
        return Double.parseDouble(
                weighted.divide(atStart.subtract(atEnd), MathContext.DECIMAL128).toString());
    }
}
