package dev.phasic.geometry.internal.refinement;

import dev.phasic.geometry.internal.mesh.Cavity;
import dev.phasic.geometry.internal.mesh.Cavity.Outcome;
import dev.phasic.geometry.internal.mesh.Shape;
import dev.phasic.geometry.internal.mesh.Triangles;

/** Decides which triangles are bad, and where the point goes that mends one. It only reads the mesh. */
public final class Planner {
    /** A side shorter than this many units in the last place has no room for another point. */
    private static final double MIN_ULPS = 64;

    /** An off-centre stands a little nearer than the angle allows, so that rounding cannot leave its triangle bad. */
    private static final double OFF_CENTRE_MARGIN = 0.95;

    private final Triangles mesh;
    private final Corners corners;
    private final double minSquaredSine;
    private final double offCentreHeight;
    private final double maxArea;

    public Planner(Triangles mesh, Corners corners, double minAngle, double maxArea) {
        this.mesh = mesh;
        this.corners = corners;
        this.maxArea = maxArea;
        double sine = StrictMath.sin(Math.toRadians(minAngle));
        minSquaredSine = sine * sine;
        offCentreHeight = OFF_CENTRE_MARGIN / (2 * StrictMath.tan(Math.toRadians(minAngle) / 2));
    }

    public boolean isBad(Shape shape) {
        return shape.squaredSine() < minSquaredSine || shape.area() > maxArea;
    }

    /** Tells whether a triangle is bad, and not just because of a sharp corner. */
    public boolean needsMending(Shape shape) {
        return shape.area() > maxArea
                || (shape.squaredSine() < minSquaredSine && !corners.spansSharpCorner(shape.shortestSide()));
    }

    /**
     * Finds the cavity of the triangle's off-centre or, if a segment is in the way, the one that splits that segment.
     */
    Outcome plan(Shape shape, Cavity cavity, int limit) {
        Outcome outcome = offCentre(shape, cavity, limit);
        return outcome == Outcome.BLOCKED ? split(cavity.obstacle, cavity, limit) : outcome;
    }

    /**
     * Finds the cavity of Ungor's off-centre: the circumcentre, or the point towards it that makes a just good triangle
     * with the shortest side. The triangle belongs to the cavity's mesh, which may be a region's copy.
     */
    Outcome offCentre(Shape shape, Cavity cavity, int limit) {
        return above(shape, Math.min(shape.circumcentreHeight(), offCentreHeight), cavity, limit);
    }

    Outcome circumcentre(Shape shape, Cavity cavity) {
        return above(shape, shape.circumcentreHeight(), cavity, Integer.MAX_VALUE);
    }

    /** Finds the cavity of the point over the middle of the shortest side, at a height given in its lengths. */
    private static Outcome above(Shape shape, double height, Cavity cavity, int limit) {
        int from = cavity.mesh.origin(shape.shortestSide());
        double x = cavity.mesh.x(from) + (shape.bx() / 2 - height * shape.by()) * shape.unit();
        double y = cavity.mesh.y(from) + (shape.by() / 2 + height * shape.bx()) * shape.unit();
        if (!hasRoom(shape.shortestLength(), x, y)) {
            return Outcome.DEGENERATE;
        }
        return cavity.around(Triangles.triangle(shape.shortestSide()), x, y, limit);
    }

    private Outcome split(int side, Cavity cavity, int limit) {
        int from = mesh.origin(side);
        int to = mesh.destination(side);
        double fraction = corners.splitFraction(side);
        double x = mesh.x(from) + fraction * (mesh.x(to) - mesh.x(from));
        double y = mesh.y(from) + fraction * (mesh.y(to) - mesh.y(from));
        return hasRoom(corners.distance(from, to), x, y) ? cavity.splitting(side, x, y, limit) : Outcome.DEGENERATE;
    }

    private static boolean hasRoom(double length, double x, double y) {
        return length > MIN_ULPS * Math.ulp(Math.abs(x) + Math.abs(y));
    }
}
