package dev.phasic.geometry.internal.refinement;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.words.Tables;
import dev.phasic.parallel.Sort;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Shun and Blelloch's Delaunay refinement. Each {@link Round} inserts the bad triangles that it did not refine, and the
 * new ones that it created, into a deterministic hash table. The table's elements are the input of the next round.
 *
 * <p>A bad triangle is stored as a long. The high 32 bits hold its index. The low 32 bits hold its <em>home</em>, the
 * index of the initial bad triangle that it descends from. Triangles with close homes are close in the plane. A round
 * takes only a window of triangles with close homes, so the rounds sweep across the mesh and each one works within the
 * cache.
 */
final class PaperRefinement {
    private static final int WINDOW = 1 << 15;

    private final Planner planner;
    private final Tables tables;
    private final TriangleReservations reservations = new TriangleReservations();

    /** A stack of the bad triangles that are outside the window. */
    private final LongArrayList waiting = new LongArrayList();

    PaperRefinement(Planner planner, Tables tables) {
        this.planner = planner;
        this.tables = tables;
    }

    /**
     * Refines until no bad triangles remain or the mesh has {@code mostPoints} points, starting from the triangles in
     * {@code first}. After each round, it passes the number of remaining bad triangles to {@code afterRound}.
     */
    void run(int[] first, int mostPoints, IntConsumer afterRound) {
        // With a limit on the points there is no window, because a sweep would add all the points in one area.
        int window = mostPoints == Integer.MAX_VALUE ? WINDOW : Integer.MAX_VALUE;
        for (int i = first.length - 1; i >= 0; i--) {
            waiting.add(WordKind.pair(first[i], first[i]));
        }
        for (long[] bad = nextWindow(new long[0], window); bad.length > 0 && planner.mesh.points < mostPoints; ) {
            var round = new Round(planner, reservations, bad);
            round.rank();
            round.reserve();
            round.chooseWinners(mostPoints - planner.mesh.points);
            bad = nextWindow(sortByHome(round.commit(tables).elements()), window);
            afterRound.accept(bad.length + waiting.size());
        }
    }

    /** Sorts the triangles by home. In the table's order, consecutive triangles would be far apart in the mesh. */
    private static long[] sortByHome(long[] bad) {
        long[] homes = new long[bad.length];
        Arrays.setAll(homes, i -> (int) bad[i]);
        int[] order = Sort.indices(homes);
        Arrays.setAll(homes, i -> bad[order[i]]);
        return homes;
    }

    /**
     * Returns the triangles for the next round. Those that do not fit in the window move to {@link #waiting}. If the
     * window is nearly empty, it is refilled from there.
     */
    private long[] nextWindow(long[] bad, int window) {
        for (int i = bad.length - 1; i >= window; i--) {
            waiting.add(bad[i]);
        }
        long[] filled =
                Arrays.copyOf(bad, Math.min(window, bad.length + (bad.length < window / 8 ? waiting.size() : 0)));
        for (int i = bad.length; i < filled.length; i++) {
            filled[i] = waiting.popLong();
        }
        return filled;
    }
}
