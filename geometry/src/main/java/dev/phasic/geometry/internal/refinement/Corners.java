package dev.phasic.geometry.internal.refinement;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;

import dev.phasic.geometry.internal.mesh.Triangles;
import java.util.Arrays;

/**
 * Guards the sharp corners of the input, where no refinement can mend the angles and plain refinement would never end.
 * Segments are split on concentric shells around the input's points, after Ruppert. A thin triangle whose shortest side
 * joins two segments of a sharp corner on one shell is then left alone, after Miller, Pav and Walkington.
 */
public final class Corners {
    private static final double SAME_SHELL = 1e-3;

    private final Triangles mesh;
    private final int inputPoints;

    /** For each added point, the two ends of the input's segment that it lies on, or none. */
    private int[] segmentEnds = new int[0];

    public Corners(Triangles mesh) {
        this.mesh = mesh;
        inputPoints = mesh.points;
    }

    public void reserve(int morePoints) {
        int needed = 2 * (mesh.points + morePoints - inputPoints);
        if (needed > segmentEnds.length) {
            int known = segmentEnds.length;
            segmentEnds = Arrays.copyOf(segmentEnds, needed / 2 * 3);
            Arrays.fill(segmentEnds, known, segmentEnds.length, NONE);
        }
    }

    /** Takes note of a new point that splits a side, or none. The side must not have been split yet. */
    public void note(int point, int side) {
        for (int end = 0; end < 2; end++) {
            segmentEnds[2 * (point - inputPoints) + end] = side == NONE ? NONE : inputEnd(side, end);
        }
    }

    private int inputEnd(int side, int end) {
        int later = Math.max(mesh.origin(side), mesh.destination(side));
        return later >= inputPoints ? end(later, end) : end == 0 ? mesh.origin(side) : mesh.destination(side);
    }

    private int end(int point, int end) {
        int at = 2 * (point - inputPoints) + end;
        return at < 0 || at >= segmentEnds.length ? NONE : segmentEnds[at];
    }

    /** Returns how far along a side to split it: in the middle, or at a power of two from its one input point. */
    double splitFraction(int side) {
        int from = mesh.origin(side);
        int to = mesh.destination(side);
        if ((from < inputPoints) == (to < inputPoints)) {
            return 0.5;
        }
        double length = distance(from, to);
        double fraction = Math.scalb(1.0, Math.getExponent(length / 1.5)) / length;
        return from < inputPoints ? fraction : 1 - fraction;
    }

    /** Tells whether a side spans a corner of less than 60 degrees on one shell. */
    boolean spansSharpCorner(int side) {
        int a = mesh.origin(side);
        int b = mesh.destination(side);
        if (end(a, 0) == NONE || end(b, 0) == NONE) {
            return false;
        }
        boolean sharesFirst = end(a, 0) == end(b, 0) || end(a, 0) == end(b, 1);
        boolean sharesSecond = end(a, 1) == end(b, 0) || end(a, 1) == end(b, 1);
        int corner = end(a, sharesFirst ? 0 : 1);
        double radius = distance(corner, a);
        return sharesFirst != sharesSecond
                && Math.abs(distance(corner, b) - radius) < SAME_SHELL * radius
                && distance(a, b) < radius;
    }

    double distance(int a, int b) {
        return StrictMath.hypot(mesh.x(a) - mesh.x(b), mesh.y(a) - mesh.y(b));
    }
}
