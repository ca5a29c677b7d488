package dev.phasic.geometry;

import dev.phasic.geometry.internal.predicates.Filters;

/**
 * The two predicates of planar meshing, exact for every finite double. A floating-point filter with Shewchuk's error
 * bounds decides nearly every call in a few nanoseconds, and exact arithmetic decides the rest. A coordinate that is
 * not finite is refused with an {@link IllegalArgumentException}.
 */
public final class Predicates {
    private Predicates() {}

    /** Returns 1 if a, b and c turn counter-clockwise, -1 if clockwise, and 0 if they lie on one line. */
    public static int orientation(double ax, double ay, double bx, double by, double cx, double cy) {
        return Filters.orientation(ax, ay, bx, by, cx, cy);
    }

    /**
     * Returns 1 if d lies inside the circle through a, b and c, -1 if outside, and 0 if on it. That is for a, b and c
     * counter-clockwise; the sign is the opposite if they are clockwise.
     */
    public static int inCircle(double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
        return Filters.inCircle(ax, ay, bx, by, cx, cy, dx, dy);
    }
}
