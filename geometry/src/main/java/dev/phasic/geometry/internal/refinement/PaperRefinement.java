package dev.phasic.geometry.internal.refinement;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.words.Tables;
import dev.phasic.parallel.Sort;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Shun and Blelloch's Delaunay refinement. Each {@link Round} leaves its losers and the new bad triangles in a
 * deterministic table, whose elements start the next.
 *
 * <p>A bad triangle is a word: its index above its <em>home</em>, the index of the input's triangle that it descends
 * from. Near homes are near in the plane. A round takes a window of them, so the rounds sweep across the mesh and work
 * in cache.
 */
final class PaperRefinement {
    private static final int WINDOW = 1 << 15;

    private final Planner planner;
    private final Tables tables;
    private final Marks marks = new Marks();

    /** The bad triangles outside the window, the next last. */
    private final LongArrayList waiting = new LongArrayList();

    PaperRefinement(Planner planner, Tables tables) {
        this.planner = planner;
        this.tables = tables;
    }

    /** Starts from these bad triangles, stops if the mesh reaches a number of points, and reports how many wait. */
    void run(int[] first, int mostPoints, IntConsumer afterRound) {
        // A sweep would spend a limited number of points all in one place.
        int window = mostPoints == Integer.MAX_VALUE ? WINDOW : Integer.MAX_VALUE;
        for (int i = first.length - 1; i >= 0; i--) {
            waiting.add(WordKind.pair(first[i], first[i]));
        }
        for (long[] bad = fill(new long[0], window); bad.length > 0 && planner.mesh.points < mostPoints; ) {
            var round = new Round(planner, marks, bad);
            round.rank();
            round.reserve();
            round.chooseWinners(mostPoints - planner.mesh.points);
            bad = fill(byHome(round.commit(tables).elements()), window);
            afterRound.accept(bad.length + waiting.size());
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

    /** Puts the excess over a window aside, or refills the window from there once it has nearly drained. */
    private long[] fill(long[] bad, int window) {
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
