package dev.phasic.graphs.internal;

import dev.phasic.algorithms.Reservations;
import dev.phasic.algorithms.UnionFind;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Grain;
import dev.phasic.parallel.internal.Loop;
import dev.phasic.parallel.internal.Pools;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Keeps each edge that joins two trees. Most graphs soon have one giant tree, and an edge within it is ruled out by two
 * bits, without a find.
 */
public final class ForestScan extends GreedyScan {
    private static final int BATCH = 128;
    private static final int SAMPLES = 63;
    private static final int NONE = -1;
    private static final int FEW_EDGES = 1 << 16;

    private final UnionFind trees;
    private final long[] giant;

    private final RootClaims claims;

    public ForestScan(Ends edges, Form form) {
        super(edges);
        trees = new UnionFind(vertexCount);
        giant = Bits.forVertices(vertexCount);
        claims = new RootClaims(trees, form == Form.IN_ORDER ? 0 : edges.count());
        scan(form, vertexCount);
    }

    public UnionFind trees() {
        return trees;
    }

    @Override
    Candidates filter(int start, int end) {
        int root = start == 0 ? NONE : giantRoot(start, end);
        if (root == NONE) {
            return new Candidates(start, end - start, null);
        }
        markGiant(root);
        boolean[] open = new boolean[end - start];
        Parallel.forEachRange(start, end, 1 << 13, (first, last) -> {
            for (int edge = first; edge < last; edge++) {
                open[edge - start] = (Bits.get(giant, from[edge]) & Bits.get(giant, to[edge])) == 0;
            }
        });
        return new Candidates(start, Pack.indices(open));
    }

    /**
     * Returns the tree that holds both ends of a third of a sample of the window's edges. The sample decides only
     * speed.
     */
    private int giantRoot(int start, int end) {
        IndexedRandom random = IndexedRandom.of(start);
        int[] sample = IntStream.range(0, SAMPLES)
                .map(i -> start + random.intAt(i, end - start))
                .map(edge -> trees.find(from[edge]) == trees.find(to[edge]) ? trees.find(from[edge]) : NONE)
                .sorted()
                .toArray();
        int root = sample[SAMPLES * 5 / 6];
        return Arrays.stream(sample).filter(other -> other == root).count() >= SAMPLES / 3 ? root : NONE;
    }

    private void markGiant(int root) {
        boolean grown = Bits.get(giant, root) == 1;
        Parallel.forEach(0, giant.length, 64, word -> {
            long bits = grown ? giant[word] : 0;
            int beyond = (word + 1) * Long.SIZE - vertexCount;
            for (long open = ~bits & (-1L >>> Math.max(0, beyond)); open != 0; open &= open - 1) {
                int vertex = word * Long.SIZE + Long.numberOfTrailingZeros(open);
                bits |= trees.find(vertex) == root ? 1L << vertex : 0;
            }
            giant[word] = bits;
        });
    }

    @Override
    void settleInOrder(Candidates candidates) {
        if (candidates.offsets() != null || Pools.threads() == 1 || Grain.covers(FEW_EDGES, candidates.count())) {
            unite(trees, candidates);
            return;
        }
        // Nothing filtered these edges. But one that closes a cycle within the later half is never kept, whatever the
        // first half does.
        int middle = candidates.start() + candidates.count() / 2;
        var first = new Candidates(candidates.start(), candidates.count() / 2, null);
        var later = new Candidates(middle, candidates.count() - first.count(), null);
        Loop.run(2, half -> unite(half == 0 ? trees : new UnionFind(vertexCount), half == 0 ? first : later));
        unite(trees, new Candidates(middle, Pack.indices(Arrays.copyOfRange(kept, middle, middle + later.count()))));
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
            ends[2 * i] = from[edge];
            ends[2 * i + 1] = to[edge];
        }
        sets.prefetch(ends, 2 * count);
        for (int i = 0; i < count; i++) {
            kept[candidates.edge(first + i)] = sets.union(ends[2 * i], ends[2 * i + 1]);
        }
    }

    @Override
    boolean reserve(int edge, Reservations.Turn turn) {
        return claims.reserve(from[edge], to[edge], turn);
    }

    @Override
    boolean commit(int edge, Reservations.Turn turn) {
        kept[edge] = claims.commit(turn);
        return kept[edge];
    }
}
