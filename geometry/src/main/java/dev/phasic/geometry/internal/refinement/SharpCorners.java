package dev.phasic.geometry.internal.refinement;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;

import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.geometry.internal.predicates.Rounding;
import dev.phasic.parallel.Tabulate;
import java.util.Arrays;

/**
 * Records which input segment each point lies on, in order to handle sharp corners of the input. No refinement can
 * improve the angle at such a corner, and plain refinement would never terminate there.
 *
 * <p>Following Ruppert, segments are split on concentric circles, called shells, around the input's points. Following
 * Miller, Pav and Walkington, a thin triangle is then left alone if its shortest side joins the two segments of a sharp
 * corner on the same shell.
 */
final class SharpCorners {
    private static final double SAME_SHELL = 1e-3;

    private final Triangles mesh;

    /** The coordinates of the input's points. */
    private final double[] input;

    /**
     * Two entries for each point, each the number of an input point plus one. An input point has its own number twice.
     * A point added on a segment or the boundary has the ends of that input edge. Any other point has two zeros.
     */
    private int[] ends;

    /** Creates the record for a mesh that has not been refined yet. */
    SharpCorners(Triangles mesh) {
        this.mesh = mesh;
        input = mesh.xy;
        ends = Tabulate.ints(2 * mesh.points, i -> i / 2 + 1);
    }

    /** Creates an empty record for the copy of a patch, which {@link #copyPoint} then fills. */
    SharpCorners(Triangles copy, SharpCorners whole) {
        mesh = copy;
        input = whole.input;
        ends = new int[0];
    }

    /** Makes room for as many points as the mesh has room for. */
    void reserve() {
        if (ends.length < mesh.xy.length) {
            ends = Arrays.copyOf(ends, mesh.xy.length);
        }
    }

    void copyPoint(int point, SharpCorners source, int original) {
        ends[2 * point] = source.ends[2 * original];
        ends[2 * point + 1] = source.ends[2 * original + 1];
    }

    /**
     * Records that a new point splits a side, or does nothing if the side is {@code NONE}. Call it before the side is
     * split.
     */
    void recordSplit(int point, int side) {
        if (side != NONE) {
            ends[2 * point] = inputEnd(side, 0) + 1;
            ends[2 * point + 1] = inputEnd(side, 1) + 1;
        }
    }

    /** Returns end 0 or 1 of the input's edge that a fixed side is a piece of. */
    int inputEnd(int side, int end) {
        int from = mesh.origin(side);
        int to = mesh.destination(side);
        return end(isOnSegment(from) || (end == 0 && !isOnSegment(to)) ? from : to, end);
    }

    /** Returns how many times shorter a fixed side is than the input's edge that it is a piece of. */
    double lengthRatio(int side) {
        return Rounding.maxNormDistance(input, inputEnd(side, 0), inputEnd(side, 1))
                / Rounding.maxNormDistance(mesh.xy, mesh.origin(side), mesh.destination(side));
    }

    private int end(int point, int end) {
        return ends[2 * point + end] - 1;
    }

    /** Tells whether a point was added on a segment or the boundary. */
    private boolean isOnSegment(int point) {
        return ends[2 * point] != ends[2 * point + 1];
    }

    /**
     * Returns the fraction of a fixed side at which to split it. If exactly one end is an input point, the split is on
     * a shell: its distance from that end is a power of two. Otherwise it is in the middle.
     */
    double splitFraction(int side) {
        int from = mesh.origin(side);
        int to = mesh.destination(side);
        if (isOnSegment(from) == isOnSegment(to)) {
            return 0.5;
        }
        double length = distance(from, mesh.xy, to);
        double fraction = Math.scalb(1.0, Math.getExponent(length / 1.5)) / length;
        return isOnSegment(to) ? fraction : 1 - fraction;
    }

    /**
     * Returns whether a side's ends lie on two segments that meet at less than 60 degrees, and on the same shell around
     * that corner.
     */
    boolean spansSharpCorner(int side) {
        int a = mesh.origin(side);
        int b = mesh.destination(side);
        if (!isOnSegment(a) || !isOnSegment(b)) {
            return false;
        }
        boolean sharesFirst = end(a, 0) == end(b, 0) || end(a, 0) == end(b, 1);
        boolean sharesSecond = end(a, 1) == end(b, 0) || end(a, 1) == end(b, 1);
        if (sharesFirst == sharesSecond) {
            return false;
        }
        int corner = end(a, sharesFirst ? 0 : 1);
        double radius = distance(a, input, corner);
        return Math.abs(distance(b, input, corner) - radius) < SAME_SHELL * radius && distance(a, mesh.xy, b) < radius;
    }

    private double distance(int point, double[] xy, int other) {
        return StrictMath.hypot(mesh.x(point) - xy[2 * other], mesh.y(point) - xy[2 * other + 1]);
    }
}
