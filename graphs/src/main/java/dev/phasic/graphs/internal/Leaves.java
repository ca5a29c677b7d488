package dev.phasic.graphs.internal;

import dev.phasic.algorithms.UnionFind;
import dev.phasic.graphs.internal.GreedyScan.Candidates;

/**
 * Settles the edges of a forest that are the first to touch a vertex, most of them in a random graph. Such an edge is
 * always kept. It only adds a leaf, which joins no two earlier vertices, so it can go before all the other edges.
 */
final class Leaves extends ForestShortcut {
    private static final int BATCH = 128;

    private final int[] leaves = new int[BATCH];
    private final int[] stems = new int[BATCH];

    Leaves(Ends edges, UnionFind trees, boolean[] kept) {
        super(edges, trees, kept);
    }

    @Override
    Candidates attach(Candidates candidates) {
        int[] others = new int[candidates.count()];
        int count = 0;
        for (int first = 0; first < others.length; first += BATCH) {
            int end = Math.min(others.length, first + BATCH);
            int found = sortOut(candidates, first, end, others, count);
            count += end - first - found;
            trees.prefetch(stems, found);
            for (int i = 0; i < found; i++) {
                trees.link(leaves[i], trees.find(stems[i]));
            }
        }
        return new Candidates(0, count, others);
    }

    /** Returns the leaves of a batch, and writes its other edges from {@code at} on. It has no branch to guess. */
    private int sortOut(Candidates candidates, int first, int end, int[] others, int at) {
        int[] from = edges.from();
        int[] to = edges.to();
        int found = 0;
        for (int i = first; i < end; i++) {
            int edge = candidates.edge(i);
            int a = from[edge];
            int b = to[edge];
            int oldA = Bits.get(touched, a);
            Bits.set(touched, a);
            int oldB = Bits.get(touched, b);
            Bits.set(touched, b);
            int isLeaf = a == b ? 0 : 1 - (oldA & oldB);
            int swap = (a ^ b) & -oldB;
            leaves[found] = b ^ swap;
            stems[found] = a ^ swap;
            others[at + i - first - found] = edge;
            kept[edge] = isLeaf == 1;
            found += isLeaf;
        }
        return found;
    }
}
