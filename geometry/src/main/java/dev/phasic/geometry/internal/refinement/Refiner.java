package dev.phasic.geometry.internal.refinement;

import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;

import dev.phasic.geometry.internal.mesh.Shape;
import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.Tables;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Sort;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Shun and Blelloch's Delaunay refinement. Each {@link Round} leaves its losers and the new bad triangles in a
 * deterministic table, whose elements start the next.
 *
 * <p>A bad triangle is a word: its index above its <em>home</em>, the index of the input's triangle that it descends
 * from. Near homes are near in the plane. A round takes a window of them, so the rounds sweep across the mesh and work
 * in cache.
 */
public final class Refiner {
    private static final int WINDOW = 1 << 15;

    private final Triangles mesh;
    private final Corners corners;
    private final Planner planner;
    private final Tables tables;
    private final Marks marks = new Marks();

    /** The bad triangles outside the window, the next last. */
    private final LongArrayList backlog = new LongArrayList();

    /** Hears of each round. */
    public interface Progress {
        void roundEnded(int pointsAdded, int waitingTriangles);
    }

    public Refiner(Triangles mesh, Corners corners, Planner planner, Tables tables) {
        this.mesh = mesh;
        this.corners = corners;
        this.planner = planner;
        this.tables = tables;
    }

    /** Adds up to {@code maxPoints} points, and tells the listener of each round. */
    public void run(int maxPoints, Progress listener) {
        // Regions, and a sweep, would spend a limited number of points all in one place.
        boolean limited = maxPoints != Integer.MAX_VALUE;
        int window = limited ? Integer.MAX_VALUE : WINDOW;
        int inputPoints = mesh.points;
        LargeCavities.breakUp(mesh, planner, maxPoints);
        if (!limited) {
            Region.refineAll(mesh, planner);
        }
        int[] first = Pack.indices(mesh.count, index -> planner.needsMending(Shape.of(mesh, STRIDE * index)));
        for (int i = first.length - 1; i >= 0; i--) {
            backlog.add(WordKind.pair(first[i], first[i]));
        }

        for (long[] bad = fill(new long[0], window); bad.length > 0 && mesh.points - inputPoints < maxPoints; ) {
            var round = new Round(mesh, corners, planner, marks, bad);
            round.rank();
            round.reserve();
            round.chooseWinners(maxPoints - (mesh.points - inputPoints));
            bad = fill(byHome(round.commit(tables).elements()), window);
            listener.roundEnded(mesh.points - inputPoints, bad.length + backlog.size());
        }
    }

    /** Table order scatters the triangles over the plane. */
    private static long[] byHome(long[] bad) {
        long[] homes = new long[bad.length];
        Arrays.setAll(homes, i -> (int) bad[i]);
        int[] order = Sort.indices(homes);
        Arrays.setAll(homes, i -> bad[order[i]]);
        return homes;
    }

    /** Puts the excess over a window in the backlog, or refills the window from there once it has nearly drained. */
    private long[] fill(long[] bad, int window) {
        for (int i = bad.length - 1; i >= window; i--) {
            backlog.add(bad[i]);
        }
        long[] filled =
                Arrays.copyOf(bad, Math.min(window, bad.length + (bad.length < window / 8 ? backlog.size() : 0)));
        for (int i = bad.length; i < filled.length; i++) {
            filled[i] = backlog.popLong();
        }
        return filled;
    }
}
