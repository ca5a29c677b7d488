package dev.phasic.bench;

import dev.phasic.algorithms.UnionFind;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.internal.paper.TableForest;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.PriorityWrites;
import dev.phasic.parallel.Tabulate;

/**
 * The paper's spanning forest on arrays, for comparison with the version on a hash table. It uses the same rounds, but
 * reserves a root by a priority write to an array. An edge that wins both roots clears its reservation of the one that
 * remains a root, so that later rounds can reserve it.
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
            losers = runRound(Tabulate.ints(waiting.length + fresh, i -> i < waiting.length ? waiting[i] : i + shift));
        }
        return Pack.indices(kept);
    }

    private int[] runRound(int[] round) {
        int[] fromRoots = TableForest.roots(trees, round, edges::from);
        int[] toRoots = TableForest.roots(trees, round, edges::to);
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
