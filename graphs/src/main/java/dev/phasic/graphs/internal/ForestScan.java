package dev.phasic.graphs.internal;

import dev.phasic.algorithms.Reservations;
import dev.phasic.algorithms.UnionFind;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Keeps each edge that joins two trees. Most graphs soon have one giant tree, and an edge within it is ruled out by two
 * bits, without a find.
 */
public final class ForestScan extends GreedyScan {

    private static final int SAMPLES = 63;
    private static final int NONE = -1;

    private final UnionFind trees;
    private final long[] giant;

    private final RootClaims claims;
    private final OrderedUnions unions;

    public ForestScan(Ends edges, Form form) {
        super(edges);
        trees = new UnionFind(vertexCount);
        giant = Bits.forVertices(vertexCount);
        claims = new RootClaims(trees, form == Form.IN_ORDER ? 0 : edges.count());
        unions = new OrderedUnions(edges, trees, kept);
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
        unions.settle(candidates);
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
