package dev.phasic.graphs.internal;

import dev.phasic.algorithms.Distinct;
import dev.phasic.algorithms.UnionFind;
import dev.phasic.graphs.internal.GreedyScan.Candidates;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.internal.Grain;
import dev.phasic.parallel.internal.Loop;
import dev.phasic.parallel.internal.Pools;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Unites a forest's edges in order, on few threads. Scattered edges first lose their {@link Leaves}. Edges that come
 * near their neighbours, as a grid's do, close most of their cycles at once, and a second thread rules those out.
 */
final class OrderedUnions {
    private static final int BATCH = 128;
    private static final int SAMPLE = 1 << 11;
    private static final int FEW_EDGES = 1 << 16;

    private final Ends edges;
    private final UnionFind trees;
    private final boolean[] kept;
    private final boolean few;
    private final @Nullable Leaves leaves;

    OrderedUnions(Ends edges, UnionFind trees, boolean[] kept) {
        this.edges = edges;
        this.trees = trees;
        this.kept = kept;
        few = Grain.covers(FEW_EDGES, edges.count());
        leaves = few || isLocal(edges) ? null : new Leaves(edges, trees, kept);
    }

    /** Tells whether a run of edges has fewer vertices than edges. It decides only speed. */
    private static boolean isLocal(Ends edges) {
        int count = Math.min(SAMPLE, edges.count() / 2);
        int[] ends = Arrays.copyOfRange(edges.from(), count, 3 * count);
        System.arraycopy(edges.to(), count, ends, count, count);
        return Distinct.of(ends).length < count;
    }

    void settle(Candidates candidates) {
        if (leaves != null) {
            unite(trees, leaves.attach(candidates));
        } else if (few || candidates.offsets() != null || Pools.threads() == 1) {
            unite(trees, candidates);
        } else {
            uniteByHalves(candidates.start(), candidates.count());
        }
    }

    /** An edge that closes a cycle within the later half is never kept, whatever the first half does. */
    private void uniteByHalves(int start, int count) {
        var first = new Candidates(start, count / 2, null);
        var later = new Candidates(start + count / 2, count - count / 2, null);
        Loop.run(2, half -> unite(half == 0 ? trees : new UnionFind(edges.vertexCount()), half == 0 ? first : later));
        unite(
                trees,
                new Candidates(later.start(), Pack.indices(Arrays.copyOfRange(kept, later.start(), start + count))));
    }

    private void unite(UnionFind sets, Candidates candidates) {
        int[] ends = new int[2 * Math.min(BATCH, candidates.count())];
        for (int first = 0; first < candidates.count(); first += BATCH) {
            uniteBatch(sets, candidates, first, Math.min(BATCH, candidates.count() - first), ends);
        }
    }

    private void uniteBatch(UnionFind sets, Candidates candidates, int first, int count, int[] ends) {
        for (int i = 0; i < count; i++) {
            int edge = candidates.edge(first + i);
            ends[2 * i] = edges.from()[edge];
            ends[2 * i + 1] = edges.to()[edge];
        }
        if (!few) {
            sets.prefetch(ends, 2 * count);
        }
        for (int i = 0; i < count; i++) {
            kept[candidates.edge(first + i)] = sets.union(ends[2 * i], ends[2 * i + 1]);
        }
    }
}
