package dev.phasic.geometry.internal.segments;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.next;
import static dev.phasic.geometry.internal.mesh.Triangles.previous;

import dev.phasic.geometry.internal.mesh.Cavity;
import dev.phasic.geometry.internal.mesh.Triangles;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Forces segments into a Delaunay triangulation by Sloan's flips, one after another. A segment is cut at every point
 * that it passes through, and where it crosses an earlier one.
 */
public final class SegmentInsertion {
    /** A crossing this many units in the last place from an end of either segment is taken to be at that end. */
    private static final double SNAP_ULPS = 8;

    private static final int MAX_DETOURS = 10_000;

    private final Triangles mesh;
    private final Flips flips;
    private final Cavity cavity;

    /** The pieces of the current segment that are still to be inserted, as pairs of ends. */
    private final IntArrayList pieces = new IntArrayList();

    private int detours;

    public SegmentInsertion(Triangles mesh) {
        this.mesh = mesh;
        flips = new Flips(mesh);
        cavity = new Cavity(mesh);
    }

    public void insert(int from, int to) {
        detours = 0;
        push(from, to);
        while (!pieces.isEmpty()) {
            advance(pieces.popInt(), pieces.popInt());
        }
    }

    private void push(int from, int to) {
        if (from != to) {
            pieces.push(to);
            pieces.push(from);
        }
    }

    /** Walks from one end towards the other, and deals with the stretch up to the first point or segment in the way. */
    private void advance(int from, int to) {
        int first = flips.around(
                from,
                side -> mesh.orientation(from, mesh.destination(side), to) >= 0
                        && mesh.orientation(from, mesh.apex(side), to) <= 0);
        if (first == NONE) {
            throw new IllegalStateException("a segment from point " + from + " leaves the convex hull");
        }
        for (int neighbour : new int[] {mesh.destination(first), mesh.apex(first)}) {
            if (mesh.orientation(from, to, neighbour) == 0) {
                mesh.setSegment(flips.between(from, neighbour), true);
                push(neighbour, to);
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
            int turn = mesh.orientation(from, to, mesh.apex(twin));
            if (turn == 0) {
                push(mesh.apex(twin), to);
                clear(from, mesh.apex(twin), crossed);
                return;
            }
            side = turn > 0 ? next(twin) : previous(twin);
        }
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
        mesh.setSegment(flips.between(from, to), true);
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
        boolean distinct = distance(nearest, x, y) > SNAP_ULPS * Math.ulp(Math.max(Math.abs(x), Math.abs(y)));
        if (distinct && cavity.splitting(side, x, y, Integer.MAX_VALUE) == Cavity.Outcome.FOUND) {
            route(from, cavity.add(), to);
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
