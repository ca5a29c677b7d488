package dev.phasic.geometry.internal.predicates;

/**
 * Tells which points coincide with a segment but for rounding. A point typed onto a slanted segment, such as (6, 4.2),
 * is not on it, and no refinement could mend the sliver between them.
 */
public final class Rounding {
    /** It covers coordinates that were printed to 15 digits, as spreadsheets do. */
    private static final double ULPS = 256;

    /** A segment that is itself near the size of rounding is taken as it is. */
    private static final double MAX_SHARE_OF_LENGTH = 0x1p-10;

    private Rounding() {}

    /** Returns how far from the segment between two points a third may lie and still be on it. */
    public static double tolerance(double[] xy, int a, int b) {
        double size = Math.max(
                Math.max(Math.abs(xy[2 * a]), Math.abs(xy[2 * a + 1])),
                Math.max(Math.abs(xy[2 * b]), Math.abs(xy[2 * b + 1])));
        return limited(error(size), gap(xy, a, b));
    }

    /** Returns how far rounding may have moved a coordinate of this size. */
    public static double error(double size) {
        return ULPS * Math.ulp(size);
    }

    /** Returns as much of an error as a segment of this length tolerates. */
    public static double limited(double error, double length) {
        return Math.min(error, MAX_SHARE_OF_LENGTH * length);
    }

    /** Returns the greater of two points' distances in x and in y. */
    public static double gap(double[] xy, int a, int b) {
        return Math.max(Math.abs(xy[2 * a] - xy[2 * b]), Math.abs(xy[2 * a + 1] - xy[2 * b + 1]));
    }

    /** Tells whether a point lies between two others, and within the tolerance of their line. */
    public static boolean isBetween(double[] xy, int a, int b, int point, double tolerance) {
        return distance(xy, a, b, point) <= tolerance && Math.max(gap(xy, a, point), gap(xy, b, point)) < gap(xy, a, b);
    }

    /** Returns how far a point lies from the line through two others, along the axis that is more across that line. */
    public static double distance(double[] xy, int a, int b, int point) {
        double length = gap(xy, a, b);
        double alongX = (xy[2 * b] - xy[2 * a]) / length;
        double alongY = (xy[2 * b + 1] - xy[2 * a + 1]) / length;
        return Math.abs(alongX * (xy[2 * point + 1] - xy[2 * a + 1]) - alongY * (xy[2 * point] - xy[2 * a]));
    }
}
