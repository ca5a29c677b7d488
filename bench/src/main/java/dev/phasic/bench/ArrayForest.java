package dev.phasic.bench;

import dev.phasic.algorithms.UnionFind;
import dev.phasic.graphs.EdgeList;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.PriorityWrites;
import dev.phasic.parallel.Tabulate;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The paper's spanning forest on arrays, the peer of its table form. It has the same rounds, and reserves a root by a
 * priority write. A winner frees the root that it holds for the next round.
 */
final class ArrayForest {
    private static final int ROUND = 1 << 14;
    private static final int FREE = Integer.MAX_VALUE;

    private final EdgeList edges;
    private final UnionFind trees;
    private final int[] reservations;
    private final boolean[] kept;

    ArrayForest(EdgeList edges) {
        this.edges = edges;
        trees = new UnionFind(edges.vertexCount());
        reservations = Tabulate.ints(edges.vertexCount(), vertex -> FREE);
        kept = new boolean[edges.edgeCount()];
    }

    int[] keptEdges() {
        int[] losers = {};
        for (int next = 0, fresh; next < kept.length || losers.length > 0; next += fresh) {
            int[] waiting = losers;
            int shift = next - waiting.length;
            fresh = Math.min(kept.length - next, ROUND - waiting.length);
            losers = playRound(Tabulate.ints(waiting.length + fresh, i -> i < waiting.length ? waiting[i] : i + shift));
        }
        return Pack.indices(kept);
    }

    /** Returns the root of one end of each edge. A batch is fetched into cache first, so that its misses overlap. */
    private int[] roots(int[] round, IntUnaryOperator end) {
        int[] roots = new int[round.length];
        Parallel.forEachRange(0, round.length, (from, to) -> {
            int[] ends = new int[to - from];
            Arrays.setAll(ends, i -> end.applyAsInt(round[from + i]));
            trees.prefetch(ends, ends.length);
            for (int i = from; i < to; i++) {
                roots[i] = trees.find(ends[i - from]);
            }
        });
        return roots;
    }

    private int[] playRound(int[] round) {
        int[] fromRoots = roots(round, edges::from);
        int[] toRoots = roots(round, edges::to);
        int[] joining = Pack.indices(round.length, i -> fromRoots[i] != toRoots[i]);
        Parallel.forEach(0, joining.length, at -> {
            PriorityWrites.writeMin(reservations, fromRoots[joining[at]], round[joining[at]]);
            PriorityWrites.writeMin(reservations, toRoots[joining[at]], round[joining[at]]);
        });
        return Gather.ints(joining.length, (at, losers) -> {
            int i = joining[at];
            if (!commit(round[i], Math.max(fromRoots[i], toRoots[i]), Math.min(fromRoots[i], toRoots[i]))) {
                losers.accept(round[i]);
            }
        });
    }

    private boolean commit(int edge, int larger, int smaller) {
        if (reservations[larger] == edge) {
            trees.link(larger, smaller);
            if (reservations[smaller] == edge) {
                reservations[smaller] = FREE;
            }
        } else if (reservations[smaller] == edge) {
            trees.link(smaller, larger);
        } else {
            return false;
        }
        kept[edge] = true;
        return true;
    }
}
