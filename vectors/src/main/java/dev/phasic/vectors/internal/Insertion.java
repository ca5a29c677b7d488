package dev.phasic.vectors.internal;

import dev.phasic.parallel.Gather;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Sort;
import dev.phasic.parallel.Tabulate;
import dev.phasic.vectors.VectorOptions;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * Adds rows to one layer, in batches, after Manohar and others, "ParlayANN" (2024). Each row of a batch chooses its
 * links from a walk of the graph as it was before the batch. The links back are then sorted by row, and each row takes
 * its own. No step reads what another thread writes in the same step.
 */
final class Insertion {
    private static final int BATCHES = 50;

    private final Rows rows;
    private final int[][][] layers;
    private final int layer;
    private final int[][] links;
    private final int degree;
    private final int beam;

    /** Takes the layers, of which those above this one are complete. */
    Insertion(Rows rows, int[][][] layers, int layer, VectorOptions options) {
        this.rows = rows;
        this.layers = layers;
        this.layer = layer;
        // The upper layers only lead a walk to the right region, for which half of the links are enough.
        degree = layer == 0 ? options.degree() : Math.max(2, options.degree() / 2);
        beam = options.buildBeam();
        links = layers[layer];
    }

    void insertAll(int[] members, DoubleConsumer progress) {
        int length = Math.max(1, members.length / BATCHES);
        for (int from = 0; from < members.length; from += length) {
            int to = Math.min(members.length, from + length);
            insert(Arrays.copyOfRange(members, from, to));
            progress.accept((double) to / members.length);
        }
    }

    private void insert(int[] batch) {
        List<int[]> chosen = Tabulate.list(batch.length, 1, i -> chooseLinks(batch[i]));
        Parallel.forEach(0, batch.length, i -> links[batch[i]] = chosen.get(i));

        long[] back = Sort.longs(Gather.longs(batch.length, 64, (i, out) -> {
            for (int target : chosen.get(i)) {
                out.accept((long) target << Integer.SIZE | batch[i]);
            }
        }));
        int[] firsts =
                Pack.indices(back.length, i -> i == 0 || back[i] >>> Integer.SIZE != back[i - 1] >>> Integer.SIZE);
        Parallel.forEach(
                0,
                firsts.length,
                8,
                i -> linkBack(back, firsts[i], i + 1 < firsts.length ? firsts[i + 1] : back.length));
    }

    private int[] chooseLinks(int row) {
        Rows.Ruler ruler = rows.linksFrom(row);
        int[] starts = Walk.descend(layers, layer, ruler, Walk.DESCENT_BEAM);
        return prune(row, new Walk(links, ruler, starts, beam, other -> true).expanded());
    }

    /**
     * Adds a range of the links back, which are all those of one row. Pruning waits until the list is a quarter too
     * long.
     */
    private void linkBack(long[] back, int from, int to) {
        int row = (int) (back[from] >>> Integer.SIZE);
        var list = new IntArrayList(links[row]);
        int old = list.size();
        for (int i = from; i < to; i++) {
            if (!list.subList(0, old).contains((int) back[i])) {
                list.add((int) back[i]);
            }
        }
        int[] longer = list.toIntArray();
        if (longer.length <= degree + degree / 4) {
            links[row] = longer;
            return;
        }
        float[] distances = new float[longer.length];
        rows.linksFrom(row).measure(longer, longer.length, distances);
        long[] keys = new long[longer.length];
        Arrays.setAll(keys, i -> Nearest.key(distances[i], longer[i]));
        links[row] = prune(row, keys);
    }

    private int[] prune(int row, long[] candidates) {
        return new Pruning(rows, row, candidates).keep(degree);
    }
}
