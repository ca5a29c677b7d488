package dev.phasic.graphs.internal;

import dev.phasic.algorithms.Reservations;
import dev.phasic.algorithms.UnionFind;

/** The two halves of a spanning forest's step under reservations: claim both roots, and link on holding either. */
final class RootClaims {
    private final UnionFind trees;

    /** The roots that each edge of a round found, from its reserve to its commit. */
    private final int[] roots;

    RootClaims(UnionFind trees, int edgeCount) {
        this.trees = trees;
        roots = new int[2 * Math.min(Reservations.MAX_ROUND, edgeCount)];
    }

    /** Returns false if the vertices are in one tree already. */
    boolean reserve(int from, int to, Reservations.Turn turn) {
        int a = trees.find(from);
        int b = trees.find(to);
        if (a == b) {
            return false;
        }
        roots[2 * turn.position()] = Math.max(a, b);
        roots[2 * turn.position() + 1] = Math.min(a, b);
        turn.reserve(a);
        turn.reserve(b);
        return true;
    }

    /** An edge that holds either root is the first to leave that tree, so the sequential scan keeps it too. */
    boolean commit(Reservations.Turn turn) {
        int a = roots[2 * turn.position()];
        int b = roots[2 * turn.position() + 1];
        if (turn.holds(a)) {
            trees.link(a, b);
        } else if (turn.holds(b)) {
            trees.link(b, a);
        } else {
            return false;
        }
        return true;
    }
}
