package dev.phasic.geometry.internal.predicates;

/**
 * The in-circle test with ties broken by symbolic perturbation. If four points lie on one circle, the one with the
 * greatest x (or, among those, the greatest y) counts as just outside the circle of the other three. Every set of
 * points then has exactly one Delaunay triangulation.
 */
public final class TieBreaking {
    private TieBreaking() {}

    /**
     * Returns whether (x, y) lies inside the circle through the counter-clockwise points a, b and c. A point equal to
     * a, b or c is not inside.
     */
    public static boolean inCircle(double[] xy, int a, int b, int c, double x, double y) {
        int sign = Filters.inCircle(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1], x, y);
        return sign == 0
                ? breakTie(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1], x, y)
                : sign > 0;
    }

    private static boolean breakTie(double... p) {
        int greatest = 6;
        for (int i = 0; i < 6; i += 2) {
            if (p[i] == p[6] && p[i + 1] == p[7]) {
                return false;
            }
            if (p[i] > p[greatest] || (p[i] == p[greatest] && p[i + 1] > p[greatest + 1])) {
                greatest = i;
            }
        }
        // The greatest point is treated as moved slightly outwards. If it is (x, y), the answer is "outside". If it is
        // a corner, the circle grows on that corner's side of the line through the other two corners, so (x, y) is
        // inside exactly if it lies on that side.
        boolean cornerMoves = greatest != 6;
        p[greatest] = p[6];
        p[greatest + 1] = p[7];
        return cornerMoves && Filters.orientation(p[0], p[1], p[2], p[3], p[4], p[5]) > 0;
    }
}
