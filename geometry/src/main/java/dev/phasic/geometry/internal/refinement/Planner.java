package dev.phasic.geometry.internal.refinement;

import dev.phasic.geometry.internal.mesh.Cavity;
import dev.phasic.geometry.internal.mesh.Cavity.Outcome;
import dev.phasic.geometry.internal.mesh.Shape;
import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.geometry.internal.predicates.Rounding;
import java.util.function.IntPredicate;

/** Decides which triangles are bad, and where the point goes that mends one. */
final class Planner {
    /** A side shorter than this many units in the last place has no room for another point. */
    private static final double MIN_ULPS = 64;

    /** An off-centre stands a little nearer than the angle allows, so that rounding cannot leave its triangle bad. */
    private static final double OFF_CENTRE_MARGIN = 0.95;

    /** With no bound on angles, points still keep as far from segments as this one needs. */
    private static final double LEAST_LENS_ANGLE = 20;

    private static final double NO_LENS = 2;

    final Triangles mesh;
    final Corners corners;
    private final Bounds bounds;
    private final double areaScale;
    private final double minSquaredSine;
    private final double offCentreHeight;

    /** Shewchuk's diametral lens: a point inside it would make a bad triangle with the segment. */
    private final double lens;

    /** Takes a factor by which the bounds on area are eased. */
    Planner(Triangles mesh, Corners corners, Bounds bounds, double areaScale) {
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
        return new Planner(copy, new Corners(copy, corners), bounds, areaScale);
    }

    /** Returns about how many triangles one will become. */
    double weight(int index) {
        return Math.max(1, bounds.demand(mesh, index) / areaScale);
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
     * Where rounding allows neither, a large triangle still gets its centroid, so a sliver never blocks its neighbours.
     */
    Outcome plan(Shape shape, Cavity cavity, int limit, IntPredicate maySplit) {
        Outcome outcome = offCentre(shape, cavity, limit);
        if (outcome == Outcome.BLOCKED && maySplit.test(cavity.obstacle)) {
            outcome = split(cavity.obstacle, cavity, limit);
        }
        return outcome == Outcome.DEGENERATE && isLarge(shape) ? centroid(shape, cavity, limit) : outcome;
    }

    /**
     * Finds the cavity of Ungor's off-centre: the circumcentre, or the point towards it that makes a just good triangle
     * with the shortest side.
     */
    Outcome offCentre(Shape shape, Cavity cavity, int limit) {
        return above(shape, Math.min(shape.circumcentreHeight(), offCentreHeight), cavity, limit);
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

    /** Fills a cavity with the mesh's next point, where no other thread works. */
    void add(Cavity cavity) {
        mesh.reserve(1, 0);
        corners.reserve();
        corners.note(mesh.points, cavity.split);
        cavity.add();
    }

    Outcome circumcentre(Shape shape, Cavity cavity) {
        return above(shape, shape.circumcentreHeight(), cavity, Integer.MAX_VALUE);
    }

    /** Finds the cavity of the point over the middle of the shortest side, at a height given in its lengths. */
    private Outcome above(Shape shape, double height, Cavity cavity, int limit) {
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
        return hasRoom(Rounding.gap(mesh.xy, from, to), x, y)
                ? cavity.splitting(side, x, y, limit)
                : Outcome.DEGENERATE;
    }

    private static boolean hasRoom(double length, double x, double y) {
        return length > MIN_ULPS * Math.ulp(Math.abs(x) + Math.abs(y));
    }
}
