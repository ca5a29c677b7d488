package dev.phasic.geometry.internal.refinement;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;

import dev.phasic.geometry.internal.mesh.Cavity;
import dev.phasic.geometry.internal.mesh.Shape;
import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.words.PhaseTable;
import dev.phasic.hashtable.internal.words.Tables;
import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Sort;
import dev.phasic.parallel.Tabulate;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One round of refinement: the smallest bad triangles reserve their cavities, and the winners fill theirs in parallel.
 */
final class Round {
    /**
     * The usual limit on the number of triangles in a cavity. Most cavities are far smaller. See {@link #cavityLimit}.
     */
    static final int USUAL_CAVITY = 32;

    private static final int GRAIN = 512;

    /**
     * In a large round, only about one bad triangle in this many tries to reserve its cavity. If all tried at once,
     * most would lose to a neighbour.
     */
    private static final int TRYING_ONE_IN = 4;

    private static final int SAMPLES = 256;
    private static final WordKind TRIANGLE_AND_HOME = WordKind.pairs(Math::min);

    private final Triangles mesh;
    private final SharpCorners corners;
    private final Planner planner;
    private final TriangleReservations reservations;
    private final long[] bad;
    private final Blocks blocks;
    private final IntArrayList[] cavities;
    private final int[] savedAt;

    /**
     * Each triangle's {@link TriangleReservations#shortness}, or 0 if it no longer needs refining or cannot be refined.
     */
    private final int[] shortness;

    /** Each triangle's priority, or 0 if it has reserved nothing. */
    private final long[] priorities;

    /**
     * For each bad triangle, the number of triangles that the mesh gains if it wins its cavity, and 0 if it does not
     * win.
     */
    private final byte[] gains;

    Round(Planner planner, TriangleReservations reservations, long[] bad) {
        mesh = planner.mesh;
        corners = planner.corners;
        this.planner = planner;
        this.reservations = reservations;
        this.bad = bad;
        blocks = Blocks.of(bad.length, GRAIN);
        cavities = new IntArrayList[blocks.count()];
        savedAt = new int[bad.length];
        shortness = new int[bad.length];
        priorities = new long[bad.length];
        gains = new byte[bad.length];
        reservations.startRound(mesh);
    }

    /**
     * Computes each triangle's shortness. This is repeated in every round, because a waiting triangle may have been
     * replaced by another with the same index.
     */
    void rank() {
        blocks.forEach((block, from, to) -> {
            for (int place = from; place < to; place++) {
                Shape shape = shape(place);
                shortness[place] =
                        planner.needsMending(shape) ? TriangleReservations.shortness(shape.shortestLength()) : 0;
            }
        });
    }

    void reserve() {
        int threshold = threshold();
        int first = IntStream.range(0, bad.length)
                .filter(place -> shortness[place] >= threshold)
                .findFirst()
                .orElse(0);
        blocks.forEach((block, from, to) -> {
            var cavity = new Cavity(mesh);
            cavities[block] = new IntArrayList(8 * (to - from));
            for (int place = from; place < to; place++) {
                if (shortness[place] >= threshold) {
                    reserve(place, cavity, cavityLimit(place - first), cavities[block]);
                }
            }
        });
    }

    /** Returns the least shortness with which a triangle takes part in this round, estimated from a sample. */
    private int threshold() {
        if (bad.length < TRYING_ONE_IN * SAMPLES) {
            return 1;
        }
        int[] sample = new int[SAMPLES];
        Arrays.setAll(sample, i -> shortness[i * (bad.length / SAMPLES)]);
        Arrays.sort(sample);
        return Math.max(1, sample[SAMPLES - SAMPLES / TRYING_ONE_IN]);
    }

    /**
     * Returns the largest cavity that the triangle at this position may search. If all points lie on a circle, every
     * cavity is the whole mesh, and unlimited searches would take quadratic work. So only every second triangle may
     * search twice as far as usual, every fourth one four times as far, and so on. The first has no limit. A round then
     * takes O(n log n) work, and always makes progress.
     */
    private static int cavityLimit(int place) {
        return (int) Math.min(Integer.MAX_VALUE, (long) USUAL_CAVITY << Integer.numberOfTrailingZeros(place));
    }

    private void reserve(int place, Cavity cavity, int limit, IntArrayList saved) {
        Cavity.Outcome outcome = planner.plan(shape(place), cavity, limit, side -> true);
        if (outcome == Cavity.Outcome.FOUND) {
            priorities[place] = reservations.reserve(cavity, shortness[place], place);
            savedAt[place] = saved.size();
            cavity.save(saved);
        } else if (outcome == Cavity.Outcome.DEGENERATE) {
            shortness[place] = 0;
        }
    }

    /**
     * Finds the triangles that won their reservations, and keeps at most {@code limit} of them, highest priority first.
     */
    void chooseWinners(int limit) {
        blocks.forEach((block, from, to) -> {
            var cavity = new Cavity(mesh);
            for (int place = from; place < to; place++) {
                if (priorities[place] != 0 && reservations.wins(mesh, load(place, cavity), priorities[place])) {
                    gains[place] = (byte) cavity.gain();
                }
            }
        });
        if (limit < bad.length) {
            long[] ranks = Tabulate.longs(bad.length, place -> gains[place] == 0 ? 0 : -priorities[place]);
            int[] order = Sort.indices(ranks);
            Parallel.forEach(limit, order.length, rank -> gains[order[rank]] = 0);
        }
    }

    /** Numbers the new points and triangles by prefix sum, fills the cavities, and returns the next bad triangles. */
    PhaseTable commit(Tables tables) {
        int[] pointOffsets = blocks.offsets((from, to) -> sumOfGains(from, to, 1));
        int[] triangleOffsets = blocks.offsets((from, to) -> sumOfGains(from, to, 2));
        int newPoints = pointOffsets[blocks.count()];
        mesh.reserve(newPoints, triangleOffsets[blocks.count()]);
        corners.reserve();
        LongArrayList[] found = new LongArrayList[blocks.count()];
        blocks.forEach((block, from, to) -> found[block] =
                commit(from, to, mesh.points + pointOffsets[block], mesh.count + triangleOffsets[block]));
        mesh.points += newPoints;
        mesh.count += triangleOffsets[blocks.count()];

        PhaseTable next = tables.create(
                TRIANGLE_AND_HOME,
                Arrays.stream(found).mapToInt(LongArrayList::size).sum());
        next.insertFrom(found.length, 1, (block, out) -> found[block].forEach(out));
        return next;
    }

    private LongArrayList commit(int from, int to, int firstPoint, int firstTriangle) {
        var cavity = new Cavity(mesh);
        var found = new LongArrayList(to - from);
        for (int place = from, point = firstPoint, spare = firstTriangle; place < to; spare += gains[place++]) {
            if (gains[place] > 0) {
                corners.recordSplit(point, load(place, cavity).split);
                cavity.fill(point++, STRIDE * spare);
                for (int i = 0; i < cavity.triangles.size(); i++) {
                    if (planner.isBad(Shape.of(mesh, cavity.triangles.getInt(i)))) {
                        found.add(WordKind.pair(cavity.triangles.getInt(i) / STRIDE, (int) bad[place]));
                    }
                }
            }
            // Keep a triangle that did not win. Also keep a winner that split a segment instead, because it may be
            // outside that cavity and still exist.
            if (gains[place] == 0 ? shortness[place] != 0 : cavity.split != NONE) {
                found.add(bad[place]);
            }
        }
        return found;
    }

    private int sumOfGains(int from, int to, int most) {
        int sum = 0;
        for (int place = from; place < to; place++) {
            sum += Math.min(most, gains[place]);
        }
        return sum;
    }

    private Shape shape(int place) {
        return Shape.of(mesh, STRIDE * (int) (bad[place] >>> Integer.SIZE));
    }

    private Cavity load(int place, Cavity cavity) {
        cavity.load(cavities[place / blocks.size()], savedAt[place]);
        return cavity;
    }
}
