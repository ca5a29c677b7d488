package dev.phasic.graphs.internal;

import dev.phasic.algorithms.UnionFind;
import dev.phasic.graphs.internal.GreedyScan.Candidates;
import dev.phasic.parallel.Parallel;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Settles the edges of a forest that come near their neighbours, as a grid's or a crawl's do. Most of those lie within
 * the tree that grows from the first edge, or add one of its {@link Leaves}. Two bits a vertex tell which, and they fit
 * a cache that the union-find does not.
 */
final class Trunk extends ForestShortcut {
    private static final int BATCH = 1 << 10;
    private static final int WORDS_PER_TASK = 1 << 10;

    Trunk(Ends edges, UnionFind trees, boolean[] kept) {
        super(edges, trees, kept);
    }

    /** Each call grows a new trunk, from the first of its edges. */
    @Override
    Candidates attach(Candidates candidates) {
        if (candidates.count() == 0) {
            return candidates;
        }
        int seed = edges.from()[candidates.edge(0)];
        long[] members = Bits.forVertices(edges.vertexCount());
        Bits.set(members, seed);
        Bits.set(touched, seed);
        var others = new IntArrayList();
        for (int first = 0; first < candidates.count(); first += BATCH) {
            grow(members, candidates, first, Math.min(BATCH, candidates.count() - first), others);
        }
        linkLeaves(members, trees.find(seed));
        return new Candidates(0, others.size(), others.elements());
    }

    private void grow(long[] members, Candidates candidates, int first, int count, IntArrayList others) {
        int[] from = edges.from();
        int[] to = edges.to();
        for (int i = first; i < first + count; i++) {
            int edge = candidates.edge(i);
            int a = from[edge];
            int b = to[edge];
            if (Bits.get(members, a) == 1) {
                admit(members, b, edge, others);
            } else if (Bits.get(members, b) == 1) {
                admit(members, a, edge, others);
            } else {
                Bits.set(touched, a);
                Bits.set(touched, b);
                others.add(edge);
            }
        }
    }

    /** An edge from a member makes a member of its other end, whether or not the edge is kept. */
    private void admit(long[] members, int vertex, int edge, IntArrayList others) {
        if (Bits.get(members, vertex) == 0) {
            Bits.set(members, vertex);
            if (Bits.get(touched, vertex) == 0) {
                kept[edge] = true;
            } else {
                others.add(edge);
            }
        }
    }

    /** The leaves are the members that no other edge had touched. */
    private void linkLeaves(long[] members, int root) {
        Parallel.forEach(0, members.length, WORDS_PER_TASK, word -> {
            for (long leaves = members[word] & ~touched[word]; leaves != 0; leaves &= leaves - 1) {
                trees.link(word * Long.SIZE + Long.numberOfTrailingZeros(leaves), root);
            }
            touched[word] |= members[word];
        });
    }
}
