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
        return Math.min(ULPS * Math.ulp(size), MAX_SHARE_OF_LENGTH * gap(xy, a, b));
    }

    /** Returns the greater of two points' distances in x and in y. */
    public static double gap(double[] xy, int a, int b) {
        return Math.max(Math.abs(xy[2 * a] - xy[2 * b]), Math.abs(xy[2 * a + 1] - xy[2 * b + 1]));
    }

    /** Tells whether a point lies between two others, and within the tolerance of their line. */
    public static boolean isBetween(double[] xy, int a, int b, int point, double tolerance) {
        double length = gap(xy, a, b);
        if (!(gap(xy, a, point) < length && gap(xy, b, point) < length)) {
            return false;
        }
        double alongX = (xy[2 * b] - xy[2 * a]) / length;
        double alongY = (xy[2 * b + 1] - xy[2 * a + 1]) / length;
        return Math.abs(alongX * (xy[2 * point + 1] - xy[2 * a + 1]) - alongY * (xy[2 * point] - xy[2 * a]))
                <= tolerance;
    }
}
