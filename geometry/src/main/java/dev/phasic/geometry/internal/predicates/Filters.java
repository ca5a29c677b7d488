package dev.phasic.geometry.internal.predicates;

/**
 * The predicates' floating-point filters, with Shewchuk's error bounds. What they cannot decide is left to {@link
 * Exact}.
 */
public final class Filters {
    private static final double EPSILON = 0x1p-53;
    private static final double ORIENTATION_ERROR = (3 + 16 * EPSILON) * EPSILON;
    private static final double IN_CIRCLE_ERROR = (10 + 96 * EPSILON) * EPSILON;

    /**
     * More than a product can lose by underflow. An overflow makes the bound infinite or NaN, and fails the filter too.
     */
    private static final double UNDERFLOW_ERROR = 0x1p-900;

    private Filters() {}

    public static int orientation(double ax, double ay, double bx, double by, double cx, double cy) {
        double left = (ax - cx) * (by - cy);
        double right = (ay - cy) * (bx - cx);
        double determinant = left - right;
        if (Math.abs(determinant) > ORIENTATION_ERROR * (Math.abs(left) + Math.abs(right)) + UNDERFLOW_ERROR) {
            return determinant > 0 ? 1 : -1;
        }
        return Exact.orientation(ax, ay, bx, by, cx, cy);
    }

    public static int inCircle(double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
        int sign = filter(ax - dx, ay - dy, bx - dx, by - dy, cx - dx, cy - dy);
        return sign != 0 ? sign : Exact.inCircle(ax, ay, bx, by, cx, cy, dx, dy);
    }

    private static int filter(double ax, double ay, double bx, double by, double cx, double cy) {
        double aLift = ax * ax + ay * ay;
        double bLift = bx * bx + by * by;
        double cLift = cx * cx + cy * cy;
        double determinant = aLift * (bx * cy - cx * by) + bLift * (cx * ay - ax * cy) + cLift * (ax * by - bx * ay);
        // Each cross product is at most half the sum of its two lifts, which bounds Shewchuk's permanent more cheaply.
        double permanent = aLift * bLift + bLift * cLift + cLift * aLift;
        double bound = 2 * IN_CIRCLE_ERROR * permanent + UNDERFLOW_ERROR * (aLift + bLift + cLift + 1);
        return Math.abs(determinant) > bound ? (determinant > 0 ? 1 : -1) : 0;
    }
}
