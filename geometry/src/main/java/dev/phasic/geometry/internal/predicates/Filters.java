package dev.phasic.geometry.internal.predicates;

/**
 * The predicates' floating-point filters, with Shewchuk's error bounds. If a determinant is too close to zero for its
 * sign to be certain, {@link Exact} computes it.
 */
public final class Filters {
    private static final double EPSILON = 0x1p-53;
    private static final double ORIENTATION_ERROR = (3 + 16 * EPSILON) * EPSILON;
    private static final double IN_CIRCLE_ERROR = (10 + 96 * EPSILON) * EPSILON;

    /**
     * An upper bound on the error that underflow can cause in a product. Overflow needs no such term: it makes the
     * error bound infinite or NaN, so the filter leaves the case to exact arithmetic.
     */
    private static final double UNDERFLOW_ERROR = 0x1p-900;

    private Filters() {}

    public static int orientation(double ax, double ay, double bx, double by, double cx, double cy) {
        return turn(cx, cy, ax, ay, cx, cy, bx, by);
    }

    /** Returns 1 if the direction from c to d is to the left of that from a to b, -1 if to the right, and else 0. */
    public static int turn(double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
        double left = (bx - ax) * (dy - cy);
        double right = (by - ay) * (dx - cx);
        double determinant = left - right;
        if (Math.abs(determinant) > ORIENTATION_ERROR * (Math.abs(left) + Math.abs(right)) + UNDERFLOW_ERROR) {
            return determinant > 0 ? 1 : -1;
        }
        return Exact.turn(ax, ay, bx, by, cx, cy, dx, dy);
    }

    public static int inCircle(double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
        int sign = filter(ax - dx, ay - dy, bx - dx, by - dy, cx - dx, cy - dy);
        return sign != 0 ? sign : Exact.inCircle(ax, ay, bx, by, cx, cy, dx, dy);
    }

    /** Returns the sign of the in-circle determinant, with the fourth point at the origin, or 0 if it is uncertain. */
    private static int filter(double ax, double ay, double bx, double by, double cx, double cy) {
        double aLift = ax * ax + ay * ay;
        double bLift = bx * bx + by * by;
        double cLift = cx * cx + cy * cy;
        double determinant = aLift * (bx * cy - cx * by) + bLift * (cx * ay - ax * cy) + cLift * (ax * by - bx * ay);
        // Shewchuk's error bound is a multiple of the permanent: the determinant with every term made positive. Each
        // cross product is at most half the sum of its two lifts (squared lengths), which gives a cheaper upper bound
        // on the permanent.
        double permanent = aLift * bLift + bLift * cLift + cLift * aLift;
        double underflow = UNDERFLOW_ERROR * (aLift + bLift + cLift + 1);
        if (Math.abs(determinant) > 2 * IN_CIRCLE_ERROR * permanent + underflow) {
            return determinant > 0 ? 1 : -1;
        }
        // The cheap bound is far too large for long, thin triangles. The true permanent often decides those.
        permanent = aLift * (Math.abs(bx * cy) + Math.abs(cx * by))
                + bLift * (Math.abs(cx * ay) + Math.abs(ax * cy))
                + cLift * (Math.abs(ax * by) + Math.abs(bx * ay));
        double bound = IN_CIRCLE_ERROR * permanent + underflow;
        return Math.abs(determinant) > bound ? (determinant > 0 ? 1 : -1) : 0;
    }
}
