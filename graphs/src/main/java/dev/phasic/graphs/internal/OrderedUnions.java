package dev.phasic.graphs.internal;

import dev.phasic.algorithms.Distinct;
import dev.phasic.algorithms.UnionFind;
import dev.phasic.graphs.internal.GreedyScan.Candidates;
import dev.phasic.parallel.internal.Grain;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Unites a forest's edges in order, on few threads. {@link Leaves} or {@link Trunk} settles most of them first. */
final class OrderedUnions {
    private static final int BATCH = 128;
    private static final int SAMPLE = 1 << 11;
    private static final int FEW_EDGES = 1 << 16;

    private final Ends edges;
    private final UnionFind trees;
    private final boolean[] kept;

    /** Null for a few edges, which stay in cache. */
    private final @Nullable ForestShortcut shortcut;

    OrderedUnions(Ends edges, UnionFind trees, boolean[] kept) {
        this.edges = edges;
        this.trees = trees;
        this.kept = kept;
        if (Grain.covers(FEW_EDGES, edges.count())) {
            shortcut = null;
        } else {
            shortcut = isLocal(edges) ? new Trunk(edges, trees, kept) : new Leaves(edges, trees, kept);
        }
    }

    /** Tells whether a run of edges has fewer vertices than edges. It decides only speed. */
    private static boolean isLocal(Ends edges) {
        int count = Math.min(SAMPLE, edges.count() / 2);
        int[] ends = Arrays.copyOfRange(edges.from(), count, 3 * count);
        System.arraycopy(edges.to(), count, ends, count, count);
        return Distinct.of(ends).length < count;
    }

    void settle(Candidates candidates) {
        Candidates open = shortcut == null ? candidates : shortcut.attach(candidates);
        int[] ends = new int[2 * Math.min(BATCH, open.count())];
        for (int first = 0; first < open.count(); first += BATCH) {
            unite(open, first, Math.min(BATCH, open.count() - first), ends);
        }
    }

    private void unite(Candidates candidates, int first, int count, int[] ends) {
        for (int i = 0; i < count; i++) {
            int edge = candidates.edge(first + i);
            ends[2 * i] = edges.from()[edge];
            ends[2 * i + 1] = edges.to()[edge];
        }
        if (shortcut != null) {
            trees.prefetch(ends, 2 * count);
        }
        for (int i = 0; i < count; i++) {
            kept[candidates.edge(first + i)] = trees.union(ends[2 * i], ends[2 * i + 1]);
        }
    }
}
