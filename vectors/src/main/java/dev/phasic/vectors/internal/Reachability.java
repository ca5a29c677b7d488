package dev.phasic.vectors.internal;

import dev.phasic.parallel.Gather;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Tabulate;
import dev.phasic.vectors.VectorOptions;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** Pruning can take away a row's last way in. This links each such row from the nearest row that row 0 does reach. */
final class Reachability {
    private final int[][] links;
    private final boolean[] reached;

    private Reachability(int[][] links) {
        this.links = links;
        reached = new boolean[links.length];
    }

    static void ensure(Rows rows, int[][][] layers, Copies copies, VectorOptions options) {
        if (rows.size() == 0) {
            return;
        }
        var graph = new Reachability(layers[0]);
        graph.reachFrom(0);
        int[] lost = Pack.indices(rows.size(), row -> !graph.reached[row] && copies.isFirst(row));
        List<long[]> nearby = Tabulate.list(lost.length, 1, i -> {
            Rows.Ruler ruler = rows.linksFrom(lost[i]);
            int[] starts = Walk.descend(layers, 0, ruler, Walk.DESCENT_BEAM);
            return new Walk(layers[0], ruler, starts, options.buildBeam(), row -> true).nearest();
        });
        int lastLinked = 0;
        for (int i = 0; i < lost.length; i++) {
            if (!graph.reached[lost[i]]) {
                // If no near row will do, any that is reached will. Taking another each time keeps the lists short.
                graph.link(
                        graph.firstWithRoom(nearby.get(i), 2 * options.degree()).orElse(lastLinked), lost[i]);
                lastLinked = lost[i];
            }
        }
    }

    private OptionalInt firstWithRoom(long[] keys, int maxLinks) {
        return Arrays.stream(keys)
                .mapToInt(Nearest::row)
                .filter(row -> reached[row] && links[row].length < maxLinks)
                .findFirst();
    }

    private void link(int from, int to) {
        links[from] = Arrays.copyOf(links[from], links[from].length + 1);
        links[from][links[from].length - 1] = to;
        reachFrom(to);
    }

    /** Threads that race to mark a row may both list it, which repeats a little work and changes no mark. */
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
