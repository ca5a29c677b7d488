package dev.phasic.geometry.internal.refinement;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;

import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.geometry.internal.predicates.Rounding;
import dev.phasic.parallel.Tabulate;
import java.util.Arrays;

/**
 * Knows which of the input's segments each point lies on, and so guards the sharp corners, where no refinement can mend
 * the angles and plain refinement would never end. Segments are split on concentric shells around the input's points,
 * after Ruppert. A thin triangle whose shortest side joins two segments of a sharp corner on one shell is then left
 * alone, after Miller, Pav and Walkington.
 */
final class Corners {
    private static final double SAME_SHELL = 1e-3;

    private final Triangles mesh;

    /** The coordinates of the input's points. */
    private final double[] input;

    /** For each point, two of the input's, plus one: itself twice, the ends of the segment that it is on, or none. */
    private int[] ends;

    /** Takes the input. */
    Corners(Triangles mesh) {
        this.mesh = mesh;
        input = mesh.xy;
        ends = Tabulate.ints(2 * mesh.points, i -> i / 2 + 1);
    }

    /** Takes an empty copy of a part of the mesh. */
    Corners(Triangles copy, Corners whole) {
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

    void copyPoint(int point, Corners source, int original) {
        ends[2 * point] = source.ends[2 * original];
        ends[2 * point + 1] = source.ends[2 * original + 1];
    }

    /** Takes note of a new point that splits a side, or none. The side must not have been split yet. */
    void note(int point, int side) {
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
    double fineness(int side) {
        return Rounding.gap(input, inputEnd(side, 0), inputEnd(side, 1))
                / Rounding.gap(mesh.xy, mesh.origin(side), mesh.destination(side));
    }

    private int end(int point, int end) {
        return ends[2 * point + end] - 1;
    }

    /** Tells whether a point was added on a segment or the boundary. */
    private boolean isOnSegment(int point) {
        return ends[2 * point] != ends[2 * point + 1];
    }

    /** Returns how far along a fixed side to split it: in the middle, or at a power of two from its one input point. */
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

    /** Tells whether a side spans a corner of less than 60 degrees on one shell. */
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
