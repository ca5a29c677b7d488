package dev.phasic.vectors.internal;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.function.IntPredicate;

/**
 * A beam search of one layer. It follows the links of the nearest row not yet expanded, until the beam has only nearer
 * ones.
 */
final class Walk {
    /** The least beam in the layers above the one that is wanted. One wider than 1 gets past most dead ends. */
    static final int DESCENT_BEAM = 3;

    private static final int ROWS_SEEN_PER_BEAM = 16;

    private final int[][] links;
    private final Rows.Ruler ruler;
    private final IntPredicate counts;
    private final Nearest beam;
    private final LongHeapPriorityQueue open = new LongHeapPriorityQueue(128);
    private final LongArrayList expanded = new LongArrayList();
    private final IntOpenHashSet seen;
    private int[] picked = new int[64];
    private float[] distances = new float[picked.length];

    /**
     * Walks from some rows.
     *
     * @param counts tells which rows may enter the beam. The walk passes through the others.
     */
    Walk(int[][] links, Rows.Ruler ruler, int[] starts, int width, IntPredicate counts) {
        this.links = links;
        this.ruler = ruler;
        this.counts = counts;
        beam = new Nearest(width);
        seen = new IntOpenHashSet(ROWS_SEEN_PER_BEAM * Math.min(width, 256), 0.5f);
        visit(starts);
        while (!open.isEmpty() && beam.admits(open.firstLong())) {
            expanded.add(open.firstLong());
            visit(links[Nearest.row(open.dequeueLong())]);
        }
    }

    /**
     * Returns where to start in a layer: the nearest rows that the layers above it lead to, and row 0, which reaches
     * all.
     */
    static int[] descend(int[][][] layers, int layer, Rows.Ruler ruler, int width) {
        int[] starts = {0};
        for (int above = layers.length - 1; above > layer; above--) {
            long[] nearest = new Walk(layers[above], ruler, starts, width, row -> true).nearest();
            starts = new int[nearest.length + 1];
            for (int i = 0; i < nearest.length; i++) {
                starts[i] = Nearest.row(nearest[i]);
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
        ruler.measure(picked, count, distances);
        for (int i = 0; i < count; i++) {
            long key = Nearest.key(distances[i], picked[i]);
            if (beam.admits(key)) {
                open.enqueue(key);
                if (counts.test(picked[i])) {
                    beam.add(key);
                }
            }
        }
    }

    /** Returns the keys of the beam, ascending. It is called once. */
    long[] nearest() {
        return beam.drain();
    }

    /** Returns the keys of the rows whose links were followed: the beam, and the way to it. */
    long[] expanded() {
        return expanded.toLongArray();
    }
}
