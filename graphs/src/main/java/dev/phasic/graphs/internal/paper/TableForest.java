package dev.phasic.graphs.internal.paper;

import dev.phasic.algorithms.UnionFind;
import dev.phasic.graphs.EdgeList;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.ComparisonTable;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Tabulate;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The paper's spanning forest, by deterministic reservations in a table. In each round, an edge between two trees
 * reserves both their roots, and the table keeps the earliest edge for each root. An edge that holds either root is the
 * first to leave that tree, so the sequential scan keeps it too. The others wait for the next round.
 */
public final class TableForest {
    /** The number of edges per round, small enough for the round's table to stay in cache. */
    private static final int ROUND = 1 << 14;

    private static final WordKind EARLIEST_EDGE = WordKind.pairs(Math::min);

    private final EdgeList edges;
    private final TableMaker tables;
    private final UnionFind trees;
    private final boolean[] kept;

    public TableForest(EdgeList edges, TableMaker tables) {
        this.edges = edges;
        this.tables = tables;
        trees = new UnionFind(edges.vertexCount());
        kept = new boolean[edges.edgeCount()];
    }

    /** Returns the indices of the forest's edges, ascending. */
    public int[] keptEdges() {
        int[] waiting = {};
        for (int next = 0, fresh; next < kept.length || waiting.length > 0; next += fresh) {
            fresh = Math.min(kept.length - next, ROUND - waiting.length);
            waiting = runRound(followedBy(waiting, next, fresh));
        }
        return Pack.indices(kept);
    }

    private static int[] followedBy(int[] waiting, int firstFresh, int fresh) {
        return Tabulate.ints(
                waiting.length + fresh, i -> i < waiting.length ? waiting[i] : firstFresh + i - waiting.length);
    }

    /**
     * Returns the root of one end of each edge. It prefetches a range of ends first, so that their cache misses
     * overlap.
     */
    public static int[] roots(UnionFind trees, int[] round, IntUnaryOperator end) {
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

    /** Runs one round of reservations, and returns the edges that must try again. */
    private int[] runRound(int[] round) {
        int[] fromRoots = roots(trees, round, edges::from);
        int[] toRoots = roots(trees, round, edges::to);
        int[] joining = Pack.indices(round.length, i -> fromRoots[i] != toRoots[i]);

        ComparisonTable reservations = tables.create(EARLIEST_EDGE, 2 * joining.length);
        reservations.insertFrom(joining.length, (at, out) -> {
            int i = joining[at];
            out.accept(WordKind.pair(fromRoots[i], round[i]));
            out.accept(WordKind.pair(toRoots[i], round[i]));
        });

        return Gather.ints(joining.length, (at, losers) -> {
            int i = joining[at];
            int larger = Math.max(fromRoots[i], toRoots[i]);
            int smaller = Math.min(fromRoots[i], toRoots[i]);
            if (!commit(reservations, round[i], larger, smaller) && !commit(reservations, round[i], smaller, larger)) {
                losers.accept(round[i]);
            }
        });
    }

    /**
     * Links {@code root} under {@code other} if the edge won the reservation of {@code root}, and returns whether it
     * did.
     */
    private boolean commit(ComparisonTable reservations, int edge, int root, int other) {
        if (reservations.find(WordKind.pair(root, 0)) != edge) {
            return false;
        }
        trees.link(root, other);
        kept[edge] = true;
        return true;
    }
}
