package dev.phasic.geometry.internal.refinement;

import dev.phasic.geometry.internal.mesh.Cavity;
import dev.phasic.geometry.internal.mesh.Cavity.Outcome;
import dev.phasic.geometry.internal.mesh.Shape;
import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.geometry.internal.predicates.Rounding;
import java.util.function.IntPredicate;

/** Decides which triangles are bad, and where to insert the point that removes a bad triangle. */
final class Planner {
    /** A side shorter than this many units in the last place has no room for another point. */
    private static final double MIN_ULPS = 64;

    /**
     * An off-centre is placed slightly closer to the shortest side than the bound on angles allows, so that rounding
     * cannot make the new triangle bad.
     */
    private static final double OFF_CENTRE_MARGIN = 0.95;

    /**
     * The lens is computed for at least this angle, in degrees. New points then keep their distance from segments even
     * if the bound on angles is small or zero.
     */
    private static final double LEAST_LENS_ANGLE = 20;

    /** A value of {@link #lens} that no squared cosine exceeds, so that no point counts as encroaching. */
    private static final double NO_LENS = 2;

    final Triangles mesh;
    final SharpCorners corners;
    private final Bounds bounds;
    private final double areaScale;
    private final double minSquaredSine;
    private final double offCentreHeight;

    /**
     * The squared cosine that defines Shewchuk's diametral lens around a segment. A point inside the lens would form a
     * bad triangle with the segment.
     */
    private final double lens;

    /** Creates a planner that multiplies all bounds on area by {@code areaScale}. */
    Planner(Triangles mesh, SharpCorners corners, Bounds bounds, double areaScale) {
        this.mesh = mesh;
        this.corners = corners;
        this.bounds = bounds;
        this.areaScale = areaScale;
        double angle = Math.toRadians(bounds.minAngle());
        double sine = StrictMath.sin(angle);
        double cosine = StrictMath.cos(2 * Math.max(angle, Math.toRadians(LEAST_LENS_ANGLE)));
        minSquaredSine = sine * sine;
        offCentreHeight = OFF_CENTRE_MARGIN / (2 * StrictMath.tan(angle / 2));
        lens = cosine > 0 ? cosine * cosine : 0;
    }

    /** Returns the same planner for an empty copy of a part of the mesh. */
    Planner forCopy(Triangles copy) {
        return new Planner(copy, new SharpCorners(copy, corners), bounds, areaScale);
    }

    /** Returns roughly how many triangles the triangle with this index will be refined into. */
    double expectedTriangles(int index) {
        return Math.max(1, bounds.trianglesNeeded(mesh, index) / areaScale);
    }

    boolean isBad(Shape shape) {
        return isThin(shape) || isLarge(shape);
    }

    /** Tells whether a triangle is bad, and not just because of a sharp corner. */
    boolean needsMending(Shape shape) {
        return (isThin(shape) && !corners.spansSharpCorner(shape.shortestSide())) || isLarge(shape);
    }

    private boolean isThin(Shape shape) {
        return shape.squaredSine() < minSquaredSine;
    }

    private boolean isLarge(Shape shape) {
        return shape.area() > areaScale * bounds.maxArea(mesh, shape.shortestSide());
    }

    /**
     * Finds the cavity of the triangle's off-centre or, if a fixed side is in the way, the one that splits that side.
     * If rounding makes both impossible and the triangle is too large, it finds the cavity of the centroid, so that a
     * sliver cannot keep its neighbours from meeting the bound on area.
     */
    Outcome plan(Shape shape, Cavity cavity, int limit, IntPredicate maySplit) {
        Outcome outcome = offCentre(shape, cavity, limit);
        if (outcome == Outcome.BLOCKED && maySplit.test(cavity.obstacle)) {
            outcome = split(cavity.obstacle, cavity, limit);
        }
        return outcome == Outcome.DEGENERATE && isLarge(shape) ? centroid(shape, cavity, limit) : outcome;
    }

    /**
     * Finds the cavity of Ungor's off-centre. That is the point between the middle of the shortest side and the
     * circumcentre whose triangle with that side just meets the bound on angles, or the circumcentre itself if that is
     * closer.
     */
    Outcome offCentre(Shape shape, Cavity cavity, int limit) {
        return onBisector(shape, Math.min(shape.circumcentreHeight(), offCentreHeight), cavity, limit);
    }

    private Outcome centroid(Shape shape, Cavity cavity, int limit) {
        int triangle = Triangles.triangle(shape.shortestSide());
        double x = mesh.centroid(triangle, 0);
        double y = mesh.centroid(triangle, 1);
        Outcome outcome = hasRoom(Math.sqrt(shape.area()), x, y)
                ? cavity.around(triangle, x, y, NO_LENS, limit)
                : Outcome.DEGENERATE;
        return outcome == Outcome.BLOCKED ? Outcome.DEGENERATE : outcome;
    }

    /** Adds the cavity's point to the mesh. No other thread may be using the mesh. */
    void add(Cavity cavity) {
        mesh.reserve(1, 0);
        corners.reserve();
        corners.recordSplit(mesh.points, cavity.split);
        cavity.add();
    }

    Outcome circumcentre(Shape shape, Cavity cavity) {
        return onBisector(shape, shape.circumcentreHeight(), cavity, Integer.MAX_VALUE);
    }

    /**
     * Finds the cavity of a point on the perpendicular bisector of the shortest side. Its distance from that side is
     * {@code height} times the side's length.
     */
    private Outcome onBisector(Shape shape, double height, Cavity cavity, int limit) {
        int from = mesh.origin(shape.shortestSide());
        double x = mesh.x(from) + (shape.bx() / 2 - height * shape.by()) * shape.unit();
        double y = mesh.y(from) + (shape.by() / 2 + height * shape.bx()) * shape.unit();
        if (!hasRoom(shape.shortestLength(), x, y)) {
            return Outcome.DEGENERATE;
        }
        return cavity.around(Triangles.triangle(shape.shortestSide()), x, y, lens, limit);
    }

    /** Tells whether a fixed side must be split, because its own triangle has its apex in the lens. */
    boolean isEncroached(int side) {
        return mesh.isFixed(side)
                && mesh.lensContains(side, mesh.x(mesh.apex(side)), mesh.y(mesh.apex(side)), lens)
                && needsMending(Shape.of(mesh, Triangles.triangle(side)));
    }

    Outcome split(int side, Cavity cavity, int limit) {
        int from = mesh.origin(side);
        int to = mesh.destination(side);
        double fraction = corners.splitFraction(side);
        double x = mesh.x(from) + fraction * (mesh.x(to) - mesh.x(from));
        double y = mesh.y(from) + fraction * (mesh.y(to) - mesh.y(from));
        return hasRoom(Rounding.maxNormDistance(mesh.xy, from, to), x, y)
                ? cavity.splitting(side, x, y, limit)
                : Outcome.DEGENERATE;
    }

    private static boolean hasRoom(double length, double x, double y) {
        return length > MIN_ULPS * Math.ulp(Math.abs(x) + Math.abs(y));
    }
}
