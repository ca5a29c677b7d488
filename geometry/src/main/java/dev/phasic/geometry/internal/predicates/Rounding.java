package dev.phasic.geometry.internal.predicates;

/**
 * Decides whether a point lies on a segment within rounding error. A point that a user means to be on a slanted
 * segment, such as (6, 4.2), is usually just off it in binary. Treating it as a separate point would leave a sliver
 * triangle that no refinement could remove.
 */
public final class Rounding {
    /**
     * The tolerance, in units in the last place. It is large enough for coordinates that were printed to 15 digits, as
     * spreadsheets print them.
     */
    private static final double ULPS = 256;

    /**
     * Limits the tolerance to this fraction of a segment's length, so that a segment hardly longer than the rounding
     * error does not capture the points around it.
     */
    private static final double MAX_SHARE_OF_LENGTH = 0x1p-10;

    private Rounding() {}

    /** Returns how far from the segment between two points a third may lie and still be on it. */
    public static double tolerance(double[] xy, int a, int b) {
        double size = Math.max(
                Math.max(Math.abs(xy[2 * a]), Math.abs(xy[2 * a + 1])),
                Math.max(Math.abs(xy[2 * b]), Math.abs(xy[2 * b + 1])));
        return limitToLength(error(size), maxNormDistance(xy, a, b));
    }

    /** Returns how far rounding may have moved a coordinate of this size. */
    public static double error(double size) {
        return ULPS * Math.ulp(size);
    }

    /** Returns the error, limited to a small fraction of a segment's length. */
    public static double limitToLength(double error, double length) {
        return Math.min(error, MAX_SHARE_OF_LENGTH * length);
    }

    /** Returns the larger of the differences in x and in y between two points. */
    public static double maxNormDistance(double[] xy, int a, int b) {
        return Math.max(Math.abs(xy[2 * a] - xy[2 * b]), Math.abs(xy[2 * a + 1] - xy[2 * b + 1]));
    }

    /** Tells whether a point lies between two others, and within the tolerance of their line. */
    public static boolean isBetween(double[] xy, int a, int b, int point, double tolerance) {
        return distance(xy, a, b, point) <= tolerance
                && Math.max(maxNormDistance(xy, a, point), maxNormDistance(xy, b, point)) < maxNormDistance(xy, a, b);
    }

    /**
     * Returns how far a point lies from the line through a and b. The distance is measured vertically if the line is
     * closer to horizontal, and otherwise horizontally.
     */
    public static double distance(double[] xy, int a, int b, int point) {
        double length = maxNormDistance(xy, a, b);
        double alongX = (xy[2 * b] - xy[2 * a]) / length;
        double alongY = (xy[2 * b + 1] - xy[2 * a + 1]) / length;
        return Math.abs(alongX * (xy[2 * point + 1] - xy[2 * a + 1]) - alongY * (xy[2 * point] - xy[2 * a]));
    }
}
