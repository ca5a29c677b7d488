package dev.phasic.vectors.internal;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.function.IntPredicate;

/**
 * A beam search of one layer. It repeatedly <em>expands</em> the nearest row that is not yet expanded, by measuring the
 * rows that it links to. It stops when the beam is full of rows nearer than any that is left to expand.
 */
final class BeamSearch {
    /**
     * The smallest beam width used while descending through the upper layers. A width above 1 escapes most local
     * minima.
     */
    static final int DESCENT_BEAM = 3;

    private static final int ROWS_SEEN_PER_BEAM = 16;

    private final Rows.DistanceFunction distanceFunction;
    private final IntPredicate allowed;
    private final NearestRows beam;
    private final LongHeapPriorityQueue unexpanded = new LongHeapPriorityQueue(128);
    private final LongArrayList expanded = new LongArrayList();
    private final IntOpenHashSet seen;
    private int[] picked = new int[64];
    private float[] distances = new float[picked.length];

    /**
     * Runs the search from the rows {@code starts}.
     *
     * @param allowed selects the rows that may enter the beam. The search still follows the links of the other rows.
     */
    BeamSearch(int[][] links, Rows.DistanceFunction distanceFunction, int[] starts, int width, IntPredicate allowed) {
        this.distanceFunction = distanceFunction;
        this.allowed = allowed;
        beam = new NearestRows(width);
        seen = new IntOpenHashSet(ROWS_SEEN_PER_BEAM * Math.min(width, 256), 0.5f);
        visit(starts);
        while (!unexpanded.isEmpty() && beam.admits(unexpanded.firstLong())) {
            expanded.add(unexpanded.firstLong());
            visit(links[NearestRows.row(unexpanded.dequeueLong())]);
        }
    }

    /**
     * Searches the layers above {@code layer} from the top down, and returns the rows from which to search {@code
     * layer}: the nearest rows found, and row 0, from which every row is reachable.
     */
    static int[] descend(int[][][] layers, int layer, Rows.DistanceFunction distanceFunction, int width) {
        int[] starts = {0};
        for (int above = layers.length - 1; above > layer; above--) {
            long[] nearest = new BeamSearch(layers[above], distanceFunction, starts, width, row -> true).nearest();
            starts = new int[nearest.length + 1];
            for (int i = 0; i < nearest.length; i++) {
                starts[i] = NearestRows.row(nearest[i]);
            }
        }
        return starts;
    }

    private void visit(int[] rows) {
        if (rows.length > picked.length) {
            picked = new int[2 * rows.length];
            distances = new float[picked.length];
        }
        int count = 0;
        for (int row : rows) {
            picked[count] = row;
            count += seen.add(row) ? 1 : 0;
        }
        distanceFunction.measure(picked, count, distances);
        for (int i = 0; i < count; i++) {
            long key = NearestRows.key(distances[i], picked[i]);
            if (beam.admits(key)) {
                unexpanded.enqueue(key);
                if (allowed.test(picked[i])) {
                    beam.add(key);
                }
            }
        }
    }

    /** Returns the keys of the beam, ascending. This empties the beam, so call it only once. */
    long[] nearest() {
        return beam.drain();
    }

    /**
     * Returns the keys of the rows whose links were followed: the rows of the beam, and those passed on the way to
     * them.
     */
    long[] expanded() {
        return expanded.toLongArray();
    }
}
