package dev.phasic.geometry.internal.refinement;

import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;

import dev.phasic.geometry.internal.mesh.EdgeLabels;
import dev.phasic.geometry.internal.mesh.Shape;
import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.hashtable.internal.words.Tables;
import dev.phasic.parallel.Pack;

/**
 * Refines a constrained Delaunay mesh in place. {@link PatchPass}es do nearly all the work, and the rounds of {@link
 * PaperRefinement} finish it. If the number of points is limited, only the rounds are used, because they spread the
 * points evenly over the mesh.
 */
public final class Refiner {
    /**
     * The factor by which one pass may multiply the number of triangles. A coarse mesh is refined to its bounds on area
     * in several such steps, so that each step has enough triangles to divide into patches.
     */
    private static final int GROWTH = 8;

    /**
     * If passes stall with at most this many bad triangles, the rounds finish the work. Also, a mesh with fewer
     * triangles is treated as having this many when the size of its next step is chosen.
     */
    private static final int FEW_TRIANGLES = 1 << 10;

    private final Triangles mesh;
    private final Bounds bounds;
    private final SharpCorners corners;
    private final Planner planner;
    private final Progress progress;
    private final int inputPoints;
    private final RunawayGuard runawayGuard;

    /** Is called after each pass and each round. */
    public interface Progress {
        void roundEnded(int pointsAdded, int waitingTriangles);
    }

    public Refiner(Triangles mesh, Bounds bounds, Progress progress) {
        this.mesh = mesh;
        this.bounds = bounds;
        this.progress = progress;
        corners = new SharpCorners(mesh);
        planner = new Planner(mesh, corners, bounds, 1);
        inputPoints = mesh.points;
        runawayGuard = new RunawayGuard(mesh, corners, bounds);
    }

    /** Refines until the bounds are met, as far as they can be. */
    public void run() {
        LargeCavities.breakUp(planner, Integer.MAX_VALUE);
        for (double areaScale = nextAreaScale(), last = Double.POSITIVE_INFINITY;
                areaScale > 2 && areaScale < last;
                last = areaScale, areaScale = nextAreaScale()) {
            report(PatchPass.overAll(new Planner(mesh, corners, bounds, areaScale))
                    .bad()
                    .length);
        }
        new PaperRefinement(planner, Tables.DETERMINISTIC).run(runPasses(), Integer.MAX_VALUE, this::report);
    }

    /**
     * Runs patch passes for as long as they make good progress, and returns the bad triangles that remain. A pass makes
     * good progress if it at least halves the number of bad triangles, or if a patch stopped only because it was full.
     */
    private int[] runPasses() {
        PatchPass pass = PatchPass.overAll(planner);
        for (boolean isProgressing = true; isProgressing && pass.bad().length > 0; ) {
            int before = pass.bad().length;
            report(before);
            pass = PatchPass.around(planner, pass.bad());
            isProgressing = pass.wasCutShort() || pass.bad().length <= before / 2;
            // Long, thin triangles, such as those beside a narrow channel, reach the edge of a patch however the mesh
            // is divided. Only a single patch for the whole mesh can refine them.
            if (!isProgressing && pass.bad().length > FEW_TRIANGLES) {
                pass = PatchPass.asOnePatch(planner);
                isProgressing = pass.wasCutShort();
            }
        }
        return pass.bad();
    }

    /** Refines with the paper's rounds only, and adds at most {@code maxPoints} points. */
    public void runInRounds(int maxPoints, Tables tables) {
        LargeCavities.breakUp(planner, maxPoints);
        int[] bad = Pack.indices(mesh.count, index -> planner.needsMending(Shape.of(mesh, STRIDE * index)));
        new PaperRefinement(planner, tables)
                .run(
                        bad,
                        (int) Math.min(Integer.MAX_VALUE - 1, (long) inputPoints + maxPoints),
                        waiting -> progress.roundEnded(mesh.points - inputPoints, waiting));
    }

    /**
     * Returns the factor by which to multiply the bounds on area in the next pass, so that the mesh grows about {@link
     * #GROWTH} times.
     */
    private double nextAreaScale() {
        double needed = bounds.trianglesNeeded(mesh);
        // If a size function is very small at one centroid of a coarse mesh, the estimate is far too high. So with a
        // size function, the estimate causes a refusal only once the mesh is fine.
        boolean isReliable = bounds.areaAt() == null || mesh.count > GROWTH * GROWTH * FEW_TRIANGLES;
        if (needed > Triangles.MAX_TRIANGLES && isReliable) {
            throw new IllegalArgumentException("the bound on area needs more than the " + Triangles.MAX_TRIANGLES
                    + " triangles that a mesh holds");
        }
        return needed / GROWTH / Math.max(FEW_TRIANGLES, mesh.count);
    }

    private void report(int waiting) {
        progress.roundEnded(mesh.points - inputPoints, waiting);
        runawayGuard.check();
    }

    /** Returns the indices of the triangles that violate a bound. */
    public int[] badTriangles() {
        return Pack.indices(mesh.count, index -> planner.isBad(Shape.of(mesh, STRIDE * index)));
    }

    /** Tells whether a triangle is bad, and not just because of a sharp corner. */
    public boolean needsMending(int index) {
        return planner.needsMending(Shape.of(mesh, STRIDE * index));
    }

    /** Returns labels that give each piece of an input segment the marker of that segment. */
    public EdgeLabels inheritedLabels(EdgeLabels input) {
        var labels = new EdgeLabels();
        for (int side : input.isEmpty() ? new int[0] : mesh.sides(mesh::isSegment)) {
            int marker = input.marker(corners.inputEnd(side, 0), corners.inputEnd(side, 1));
            labels.add(mesh.origin(side), mesh.destination(side), EdgeLabels.label(marker));
        }
        return labels;
    }
}
