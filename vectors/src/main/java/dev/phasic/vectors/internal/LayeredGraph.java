package dev.phasic.vectors.internal;

import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.Tabulate;
import dev.phasic.vectors.Neighbours;
import dev.phasic.vectors.VectorOptions;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;

/**
 * Vamana graphs over the rows, and over ever smaller samples of them. In one graph alone, the rows of a tight cluster
 * keep only links to each other, and a walk cannot find the way from one cluster to the next. In a small enough sample
 * it can, so a search goes down through the layers, as in Malkov and Yashunin's HNSW. Row 0 is in every layer.
 */
public final class LayeredGraph {
    /** A layer has one in two to this power of the rows of the layer below. */
    private static final int THINNING_BITS = 4;

    private static final int[] NO_LINKS = {};

    private final Rows rows;
    private final Copies copies;

    /** Each row's links in each layer. A list never changes, so graphs share them. */
    private final int[][][] layers;

    private LayeredGraph(Rows rows, Copies copies, int[][][] layers) {
        this.rows = rows;
        this.copies = copies;
        this.layers = layers;
    }

    /** Takes over some links, and refuses those that do not fit the rows. */
    public static LayeredGraph of(Rows rows, int[][][] layers) {
        var copies = new Copies(rows);
        for (int[][] layer : layers) {
            if (layer.length != rows.size()) {
                throw new IllegalArgumentException(
                        "a layer has " + layer.length + " lists for " + rows.size() + " rows");
            }
            Parallel.forEach(0, layer.length, row -> {
                for (int link : layer[row]) {
                    if (link < 0 || link >= layer.length) {
                        throw new IllegalArgumentException("row " + row + " links to " + link + ", which is no row");
                    } else if (!copies.isFirst(link)) {
                        throw new IllegalArgumentException(
                                "row " + row + " links to " + link + ", which repeats an earlier row");
                    }
                }
            });
        }
        return new LayeredGraph(rows, copies, layers);
    }

    /** Returns the graph of some rows that start with this graph's. */
    public LayeredGraph with(Rows all, VectorOptions options, DoubleConsumer progress) {
        var equal = new Copies(all);
        IndexedRandom random = IndexedRandom.of(options.seed());
        // Rows of one batch cannot see each other, so rows that come sorted by cluster must be shuffled.
        int[] shuffled = random.split(-1 - rows.size()).permutation(all.size() - rows.size());
        int[] order = Tabulate.ints(shuffled.length, i -> rows.size() + shuffled[i]);
        int[] added = Pack.ints(order, i -> order[i] > 0 && equal.isFirst(order[i]));
        int top = (int) Reduce.longs(added.length, i -> topLayerOf(added[i], random), layers.length - 1, Math::max);

        int[][][] grown = new int[top + 1][][];
        for (int layer = top; layer >= 0; layer--) {
            int own = layer;
            grown[layer] = startOfLayer(layer, all.size(), layer == top ? new int[0][] : grown[layer + 1]);
            int[] members = Pack.ints(added, i -> topLayerOf(added[i], random) >= own);
            new Insertion(all, grown, layer, options).insertAll(members, layer == 0 ? progress : share -> {});
        }
        Reachability.ensure(all, grown, equal, options);
        return new LayeredGraph(all, equal, grown);
    }

    private static int topLayerOf(int row, IndexedRandom random) {
        return Long.numberOfLeadingZeros(random.longAt(row)) / THINNING_BITS;
    }

    /**
     * A row that is new to a layer starts with its links in the layer above, since a walk from there may arrive at it.
     */
    private int[][] startOfLayer(int layer, int size, int[][] above) {
        int[][] links = new int[size][];
        Parallel.forEach(0, size, row -> {
            boolean isOld = layer < layers.length && row < rows.size();
            links[row] = isOld ? layers[layer][row] : row < above.length ? above[row] : NO_LINKS;
        });
        return links;
    }

    public Neighbours search(float[] query, int k, int beam, IntPredicate allowed) {
        if (rows.size() == 0 || k == 0) {
            return Nearest.neighbours(new long[0], 0);
        }
        Rows.Ruler ruler = rows.from(query);
        IntPredicate hasAllowedCopy = row -> firstAllowed(row, allowed) != Copies.NONE;
        int width = Math.max(k, beam);
        // One tight cluster can fill the whole beam, so a wide search must also compare more clusters on its way down.
        int[] starts = Walk.descend(layers, 0, ruler, Math.max(Walk.DESCENT_BEAM, width / 4));
        var walk = new Walk(layers[0], ruler, starts, width, hasAllowedCopy);
        var nearest = new Nearest(k);
        for (long found : walk.nearest()) {
            for (int row = Nearest.row(found); row != Copies.NONE; row = copies.next(row)) {
                long key = Nearest.key(Nearest.distance(found), row);
                if (!nearest.admits(key)) {
                    break;
                } else if (allowed.test(row)) {
                    nearest.add(key);
                }
            }
        }
        return Nearest.neighbours(nearest.drain(), k);
    }

    private int firstAllowed(int first, IntPredicate allowed) {
        int row = first;
        while (row != Copies.NONE && !allowed.test(row)) {
            row = copies.next(row);
        }
        return row;
    }

    public int layerCount() {
        return layers.length;
    }

    public int[] links(int layer, int row) {
        return layers[layer][row];
    }
}
