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
 * Adds rows to one layer in batches, after Manohar and others, "ParlayANN" (2024). First, each row of a batch chooses
 * its links by searching the graph as it was before the batch. Then the reverse links are sorted by the row that
 * receives them, and each such row adds its reverse links in one task. No step reads what another thread writes in the
 * same step, so the graph does not depend on the schedule.
 */
final class Insertion {
    private static final int BATCHES = 50;

    private final Rows rows;
    private final int[][][] layers;
    private final int layer;
    private final int[][] links;
    private final int degree;
    private final int beam;

    /** Prepares to insert into {@code layers[layer]}. The layers above it must already be complete. */
    Insertion(Rows rows, int[][][] layers, int layer, VectorOptions options) {
        this.rows = rows;
        this.layers = layers;
        this.layer = layer;
        // The upper layers only lead a search to the right region, for which half of the links are enough.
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

        long[] reverseLinks = Sort.longs(Gather.longs(batch.length, 64, (i, out) -> {
            for (int target : chosen.get(i)) {
                out.accept((long) target << Integer.SIZE | batch[i]);
            }
        }));
        int[] firsts = Pack.indices(
                reverseLinks.length,
                i -> i == 0 || reverseLinks[i] >>> Integer.SIZE != reverseLinks[i - 1] >>> Integer.SIZE);
        Parallel.forEach(
                0,
                firsts.length,
                8,
                i -> addReverseLinks(
                        reverseLinks, firsts[i], i + 1 < firsts.length ? firsts[i + 1] : reverseLinks.length));
    }

    private int[] chooseLinks(int row) {
        Rows.DistanceFunction distanceFunction = rows.linkDistancesFrom(row);
        int[] starts = BeamSearch.descend(layers, layer, distanceFunction, BeamSearch.DESCENT_BEAM);
        return prune(row, new BeamSearch(links, distanceFunction, starts, beam, other -> true).expanded());
    }

    /**
     * Adds the reverse links {@code reverseLinks[from..to)}, which all belong to one row. To save work, the row's list
     * is pruned only when it exceeds the degree by more than a quarter.
     */
    private void addReverseLinks(long[] reverseLinks, int from, int to) {
        int row = (int) (reverseLinks[from] >>> Integer.SIZE);
        var list = new IntArrayList(links[row]);
        int old = list.size();
        for (int i = from; i < to; i++) {
            if (!list.subList(0, old).contains((int) reverseLinks[i])) {
                list.add((int) reverseLinks[i]);
            }
        }
        int[] longer = list.toIntArray();
        if (longer.length <= degree + degree / 4) {
            links[row] = longer;
            return;
        }
        float[] distances = new float[longer.length];
        rows.linkDistancesFrom(row).measure(longer, longer.length, distances);
        long[] keys = new long[longer.length];
        Arrays.setAll(keys, i -> NearestRows.key(distances[i], longer[i]));
        links[row] = prune(row, keys);
    }

    private int[] prune(int row, long[] candidates) {
        return new Pruning(rows, row, candidates).keep(degree);
    }
}
