package dev.phasic.vectors.internal;

import dev.phasic.parallel.Gather;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Tabulate;
import dev.phasic.vectors.VectorOptions;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/**
 * Makes every row of layer 0 reachable from row 0. Pruning can remove the last link to a row, and no search would then
 * find it. Each unreachable row gets a link from the nearest reachable row whose list has room.
 */
final class Reachability {
    private final int[][] links;
    private final boolean[] reached;

    private Reachability(int[][] links) {
        this.links = links;
        reached = new boolean[links.length];
    }

    static void ensure(Rows rows, int[][][] layers, DuplicateRows duplicates, VectorOptions options) {
        if (rows.size() == 0) {
            return;
        }
        var graph = new Reachability(layers[0]);
        graph.reachFrom(0);
        int[] unreachable = Pack.indices(rows.size(), row -> !graph.reached[row] && duplicates.isFirst(row));
        List<long[]> nearby = Tabulate.list(unreachable.length, 1, i -> {
            Rows.DistanceFunction distanceFunction = rows.linkDistancesFrom(unreachable[i]);
            int[] starts = BeamSearch.descend(layers, 0, distanceFunction, BeamSearch.DESCENT_BEAM);
            return new BeamSearch(layers[0], distanceFunction, starts, options.buildBeam(), row -> true).nearest();
        });
        int lastLinked = 0;
        for (int i = 0; i < unreachable.length; i++) {
            if (!graph.reached[unreachable[i]]) {
                // If no nearby row is reachable and has room, link from the row that was repaired last. That is a
                // different row each time, so no single list grows long.
                graph.link(
                        graph.firstWithRoom(nearby.get(i), 2 * options.degree()).orElse(lastLinked), unreachable[i]);
                lastLinked = unreachable[i];
            }
        }
    }

    private OptionalInt firstWithRoom(long[] keys, int maxLinks) {
        return Arrays.stream(keys)
                .mapToInt(NearestRows::row)
                .filter(row -> reached[row] && links[row].length < maxLinks)
                .findFirst();
    }

    private void link(int from, int to) {
        links[from] = Arrays.copyOf(links[from], links[from].length + 1);
        links[from][links[from].length - 1] = to;
        reachFrom(to);
    }

    /**
     * Marks every row that is reachable from {@code start}. The race on {@code reached} is harmless: two threads may
     * both add a row to the next level, which repeats a little work but marks the same rows.
     */
    private void reachFrom(int start) {
        reached[start] = true;
        for (int[] level = {start}; level.length > 0; ) {
            int[] rows = level;
            level = Gather.ints(rows.length, 256, (i, out) -> {
                for (int next : links[rows[i]]) {
                    if (!reached[next]) {
                        reached[next] = true;
                        out.accept(next);
                    }
                }
            });
        }
    }
}
