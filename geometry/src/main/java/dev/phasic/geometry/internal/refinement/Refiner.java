package dev.phasic.geometry.internal.refinement;

import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;

import dev.phasic.geometry.internal.mesh.EdgeLabels;
import dev.phasic.geometry.internal.mesh.Shape;
import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.hashtable.internal.words.Tables;
import dev.phasic.parallel.Pack;

/**
 * Refines a constrained Delaunay mesh in place. {@link PatchPass}es do nearly all the work, and the rounds of {@link
 * PaperRefinement} finish it. Under a limit on the points, the rounds do it all, since they spread the points evenly.
 */
public final class Refiner {
    /**
     * A coarse mesh reaches its bounds on area in steps of this factor, so that it can be cut into patches on the way.
     */
    private static final int GROWTH = 8;

    /** So few bad triangles are left to the rounds. A smaller mesh takes its first step as if it had this many. */
    private static final int FEW_TRIANGLES = 1 << 10;

    private final Triangles mesh;
    private final Bounds bounds;
    private final Corners corners;
    private final Planner planner;
    private final Progress progress;
    private final int inputPoints;
    private final Runaway runaway;

    /** Hears of each pass and round. */
    public interface Progress {
        void roundEnded(int pointsAdded, int waitingTriangles);
    }

    public Refiner(Triangles mesh, Bounds bounds, Progress progress) {
        this.mesh = mesh;
        this.bounds = bounds;
        this.progress = progress;
        corners = new Corners(mesh);
        planner = new Planner(mesh, corners, bounds, 1);
        inputPoints = mesh.points;
        runaway = new Runaway(mesh, corners, bounds);
    }

    /** Refines until the bounds are met, as far as they can be. */
    public void run() {
        LargeCavities.breakUp(planner, Integer.MAX_VALUE);
        for (double ease = ease(), last = Double.POSITIVE_INFINITY;
                ease > 2 && ease < last;
                last = ease, ease = ease()) {
            report(PatchPass.overAll(new Planner(mesh, corners, bounds, ease)).bad().length);
        }
        new PaperRefinement(planner, Tables.DETERMINISTIC).run(runPasses(), Integer.MAX_VALUE, this::report);
    }

    /** Makes passes while they get on, and returns the bad triangles that are left. */
    private int[] runPasses() {
        PatchPass pass = PatchPass.overAll(planner);
        for (boolean getsOn = true; getsOn && pass.bad().length > 0; ) {
            int before = pass.bad().length;
            report(before);
            pass = PatchPass.around(planner, pass.bad());
            getsOn = pass.wasCutShort() || pass.bad().length <= before / 2;
            // Long needles, such as those beside a narrow channel, cross every seam.
            if (!getsOn && pass.bad().length > FEW_TRIANGLES) {
                pass = PatchPass.alone(planner);
                getsOn = pass.wasCutShort();
            }
        }
        return pass.bad();
    }

    /** Refines in rounds alone, and adds at most so many points. */
    public void runInRounds(int maxPoints, Tables tables) {
        LargeCavities.breakUp(planner, maxPoints);
        int[] bad = Pack.indices(mesh.count, index -> planner.needsMending(Shape.of(mesh, STRIDE * index)));
        new PaperRefinement(planner, tables)
                .run(
                        bad,
                        (int) Math.min(Integer.MAX_VALUE - 1, (long) inputPoints + maxPoints),
                        waiting -> progress.roundEnded(mesh.points - inputPoints, waiting));
    }

    /** Returns the factor by which the next step eases the bounds on area. */
    private double ease() {
        double demand = bounds.demand(mesh);
        // A size function that dips at one centroid of a coarse mesh makes the estimate far too high.
        boolean isSure = bounds.areaAt() == null || mesh.count > GROWTH * GROWTH * FEW_TRIANGLES;
        if (demand > Triangles.MAX_TRIANGLES && isSure) {
            throw new IllegalArgumentException("the bound on area needs more than the " + Triangles.MAX_TRIANGLES
                    + " triangles that a mesh holds");
        }
        return demand / GROWTH / Math.max(FEW_TRIANGLES, mesh.count);
    }

    private void report(int waiting) {
        progress.roundEnded(mesh.points - inputPoints, waiting);
        runaway.check();
    }

    /** Returns the triangles that miss a bound. */
    public int[] badTriangles() {
        return Pack.indices(mesh.count, index -> planner.isBad(Shape.of(mesh, STRIDE * index)));
    }

    /** Tells whether a triangle is bad, and not just because of a sharp corner. */
    public boolean needsMending(int index) {
        return planner.needsMending(Shape.of(mesh, STRIDE * index));
    }

    /** Returns the markers that the pieces of the input's segments inherit. */
    public EdgeLabels inherit(EdgeLabels input) {
        var labels = new EdgeLabels();
        for (int side : input.isEmpty() ? new int[0] : mesh.sides(mesh::isSegment)) {
            int marker = input.marker(corners.inputEnd(side, 0), corners.inputEnd(side, 1));
            labels.add(mesh.origin(side), mesh.destination(side), EdgeLabels.label(marker));
        }
        return labels;
    }
}
