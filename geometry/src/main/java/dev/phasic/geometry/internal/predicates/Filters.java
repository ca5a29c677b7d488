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
        int sign = filterProducts((ax - cx) * (by - cy), (ay - cy) * (bx - cx));
        return sign != 0 ? sign : Exact.orientation(ax, ay, bx, by, cx, cy);
    }

    /** Returns 1 if the direction from c to d is to the left of that from a to b, -1 if to the right, and else 0. */
    public static int turn(double[] xy, int a, int b, int c, int d) {
        int sign = filterProducts(
                (xy[2 * b] - xy[2 * a]) * (xy[2 * d + 1] - xy[2 * c + 1]),
                (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * d] - xy[2 * c]));
        return sign != 0 ? sign : Exact.turn(Exact.gather(xy, a, b, c, d));
    }

    /** Returns the sign of the difference of two products of differences, or 0 if rounding hides it. */
    private static int filterProducts(double left, double right) {
        double determinant = left - right;
        double bound = ORIENTATION_ERROR * (Math.abs(left) + Math.abs(right)) + UNDERFLOW_ERROR;
        return Math.abs(determinant) > bound ? (determinant > 0 ? 1 : -1) : 0;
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
