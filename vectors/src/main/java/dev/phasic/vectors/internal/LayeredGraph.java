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
 * A stack of Vamana graphs: layer 0 over all rows, and each higher layer over a smaller random sample. With a single
 * graph, the rows of a tight cluster link only to each other, so a search cannot get from one cluster to another. A
 * small enough sample does have links between clusters, so a search starts in the top layer and descends, as in Malkov
 * and Yashunin's HNSW. Row 0 is in every layer.
 */
public final class LayeredGraph {
    /** Each layer holds about 1 in 2<sup>THINNING_BITS</sup> of the rows of the layer below. */
    private static final int THINNING_BITS = 4;

    private static final int[] NO_LINKS = {};

    private final Rows rows;
    private final DuplicateRows duplicates;

    /**
     * Each row's links in each layer. A list is replaced rather than modified, so an extended graph can share lists
     * with this one.
     */
    private final int[][][] layers;

    private LayeredGraph(Rows rows, DuplicateRows duplicates, int[][][] layers) {
        this.rows = rows;
        this.duplicates = duplicates;
        this.layers = layers;
    }

    /** Returns a graph with the given links, which are not copied. Throws if they are not valid for the rows. */
    public static LayeredGraph of(Rows rows, int[][][] layers) {
        var duplicates = new DuplicateRows(rows);
        for (int[][] layer : layers) {
            if (layer.length != rows.size()) {
                throw new IllegalArgumentException(
                        "a layer has " + layer.length + " lists for " + rows.size() + " rows");
            }
            Parallel.forEach(0, layer.length, row -> {
                for (int link : layer[row]) {
                    if (link < 0 || link >= layer.length) {
                        throw new IllegalArgumentException("row " + row + " links to " + link + ", which is no row");
                    } else if (!duplicates.isFirst(link)) {
                        throw new IllegalArgumentException(
                                "row " + row + " links to " + link + ", which repeats an earlier row");
                    }
                }
            });
        }
        return new LayeredGraph(rows, duplicates, layers);
    }

    /** Returns a new graph over {@code all}, which must consist of this graph's rows followed by the rows to insert. */
    public LayeredGraph with(Rows all, VectorOptions options, DoubleConsumer progress) {
        var allDuplicates = new DuplicateRows(all);
        IndexedRandom random = IndexedRandom.of(options.seed());
        // Rows in the same batch cannot find each other. Shuffle them, or input sorted by cluster would put a whole
        // cluster in one batch and leave its rows unlinked.
        int[] shuffled = random.split(-1 - rows.size()).permutation(all.size() - rows.size());
        int[] order = Tabulate.ints(shuffled.length, i -> rows.size() + shuffled[i]);
        int[] added = Pack.ints(order, i -> order[i] > 0 && allDuplicates.isFirst(order[i]));
        int top = (int) Reduce.longs(added.length, i -> topLayerOf(added[i], random), layers.length - 1, Math::max);

        int[][][] grown = new int[top + 1][][];
        for (int layer = top; layer >= 0; layer--) {
            int own = layer;
            grown[layer] = initialLinks(layer, all.size(), layer == top ? new int[0][] : grown[layer + 1]);
            int[] members = Pack.ints(added, i -> topLayerOf(added[i], random) >= own);
            new Insertion(all, grown, layer, options).insertAll(members, layer == 0 ? progress : share -> {});
        }
        Reachability.ensure(all, grown, allDuplicates, options);
        return new LayeredGraph(all, allDuplicates, grown);
    }

    private static int topLayerOf(int row, IndexedRandom random) {
        return Long.numberOfLeadingZeros(random.longAt(row)) / THINNING_BITS;
    }

    /**
     * Returns a layer's links before the new rows are inserted. An old row keeps its links. A row that is new to the
     * layer starts with its links from the layer above, because a search may descend to it before it is inserted here,
     * and must be able to continue.
     */
    private int[][] initialLinks(int layer, int size, int[][] above) {
        int[][] links = new int[size][];
        Parallel.forEach(0, size, row -> {
            boolean isOld = layer < layers.length && row < rows.size();
            links[row] = isOld ? layers[layer][row] : row < above.length ? above[row] : NO_LINKS;
        });
        return links;
    }

    public Neighbours search(float[] query, int k, int beam, IntPredicate allowed) {
        if (rows.size() == 0 || k == 0) {
            return NearestRows.neighbours(new long[0], 0);
        }
        Rows.DistanceFunction distanceFunction = rows.distancesFrom(query);
        IntPredicate hasAllowedCopy = row -> firstAllowed(row, allowed) != DuplicateRows.NONE;
        int width = Math.max(k, beam);
        // Widen the descent along with the beam. Otherwise the search would start in too few clusters, and one tight
        // cluster could fill the whole beam.
        int[] starts = BeamSearch.descend(layers, 0, distanceFunction, Math.max(BeamSearch.DESCENT_BEAM, width / 4));
        var search = new BeamSearch(layers[0], distanceFunction, starts, width, hasAllowedCopy);
        var nearest = new NearestRows(k);
        for (long found : search.nearest()) {
            for (int row = NearestRows.row(found); row != DuplicateRows.NONE; row = duplicates.next(row)) {
                long key = NearestRows.key(NearestRows.distance(found), row);
                if (!nearest.admits(key)) {
                    break;
                } else if (allowed.test(row)) {
                    nearest.add(key);
                }
            }
        }
        return NearestRows.neighbours(nearest.drain(), k);
    }

    private int firstAllowed(int first, IntPredicate allowed) {
        int row = first;
        while (row != DuplicateRows.NONE && !allowed.test(row)) {
            row = duplicates.next(row);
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
