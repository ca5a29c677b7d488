package dev.phasic.strings.internal.tree;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.words.PhaseTable;
import dev.phasic.hashtable.internal.words.Tables;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Sizes;
import dev.phasic.strings.internal.search.HeapSuffixes;
import dev.phasic.strings.internal.search.RangeMinimum;
import java.util.function.LongConsumer;

/**
 * The suffix tree's nodes, in flat arrays, and its edges, in the deterministic table.
 *
 * <p>An inner node is a range of the suffix array whose suffixes share a prefix, and its depth is the length of that
 * prefix. A <em>border</em> of the node is an index in that range where one child ends and the next begins. At a
 * border, the LCP value equals the node's depth. A node's id is its first border, so the LCP array also serves as the
 * array of depths.
 *
 * <p>A leaf's id is its index in the suffix array. The LCP value at that index is at most its parent's depth, whereas
 * an inner child is deeper than its parent. That is how a search distinguishes the two.
 *
 * <p>A node's first child is stored in an array, and each other child is an edge in the table. There is thus one edge
 * for each border, so the table's size follows from the length of the text alone.
 */
public final class Nodes {
    private static final int ID_BITS = 28;
    private static final int BATCHES_PER_TASK = 8;
    private static final int BATCH = 1 << 11;

    /** An edge is one word: the parent and the byte are its key, and the child its payload. */
    private static final WordKind EDGES = new WordKind(ID_BITS + Byte.SIZE) {};

    final byte[] text;
    final int[] suffixes;
    final int[] depths;
    final int[] firstChildren;
    final PhaseTable edges;
    final int root;
    private final RangeMinimum leastDepths;

    public Nodes(HeapSuffixes sorted, Tables tables) {
        text = sorted.text;
        suffixes = sorted.offsets;
        // The JVM zeroes a new array on one thread. So allocate the two large ones while other threads compute the
        // LCPs.
        PhaseTable[] table = new PhaseTable[1];
        int[][] arrays = new int[2][];
        Parallel.forEach(0, 3, 1, task -> {
            switch (task) {
                // The table is the largest part of the tree, so it is filled to two thirds and not to half.
                case 0 -> table[0] = tables.create(EDGES, 3 * sorted.length() / 4 + 1);
                case 1 -> arrays[0] = new int[sorted.length()];
                default -> arrays[1] = sorted.commonPrefixes();
            }
        });
        edges = table[0];
        firstChildren = arrays[0];
        depths = arrays[1];
        leastDepths = new RangeMinimum(depths);
        root = nodeOf(0, text.length);
        int batchLength = Parallel.grain(BATCH);
        edges.insertFrom(Sizes.ceilDiv(Math.max(0, text.length - 1), batchLength), BATCHES_PER_TASK, (index, out) -> {
            int from = 1 + index * batchLength;
            int to = Math.min(text.length, from + batchLength);
            var batch = new Batch(to - from);
            batch.link(from, to);
            batch.emitEdges(from, to, out);
        });
    }

    static long edge(int parent, byte label) {
        return ((long) parent << Byte.SIZE | (label & 0xff)) << ID_BITS;
    }

    /** Returns the first suffix-array index of the node that has this border. */
    int start(int border) {
        return leastDepths.nearestBelow(border, -1, depths[border]);
    }

    /** Returns the suffix-array index just after the node that has this border. */
    int end(int border) {
        return leastDepths.nearestBelow(border, 1, depths[border]);
    }

    /** Returns the first index after {@code place} whose LCP is at most the depth. */
    private int nextBorder(int place, int depth) {
        return leastDepths.nearestBelow(place + 1, 1, depth + 1);
    }

    private int nodeOf(int start, int end) {
        return end - start <= 1 ? start : nextBorder(start, leastDepths.least(start + 1, end));
    }

    /**
     * Finds the edge of each border in a range: the node that the border belongs to, and the child that starts there.
     */
    private final class Batch {
        private final int[] parents;
        private final int[] children;
        private final byte[] labels;

        /** A stack of the borders for which the end of the following child has not been reached yet, deepest on top. */
        private final int[] open;

        Batch(int size) {
            parents = new int[size];
            children = new int[size];
            labels = new byte[size];
            open = new int[size];
        }

        /**
         * Finds the parent and child of each border. One pass with a stack finds the nodes that lie within the batch.
         * Range minimum queries find the nodes that extend beyond it.
         */
        void link(int from, int to) {
            int size = 0;
            for (int border = from; border < to; border++) {
                int ended = border - 1;
                for (; size > 0 && depths[open[size - 1]] > depths[border]; size--) {
                    children[open[size - 1] - from] = ended;
                    ended = parents[open[size - 1] - from];
                }
                if (size == 0) {
                    parents[border - from] = parentBeyondBatch(border);
                } else if (depths[open[size - 1]] == depths[border]) {
                    children[open[--size] - from] = ended;
                    parents[border - from] = parents[open[size] - from];
                } else {
                    parents[border - from] = border;
                    firstChildren[border] = ended;
                }
                open[size++] = border;
            }
            for (int i = 0; i < size; i++) {
                children[open[i] - from] = nodeOf(open[i], nextBorder(open[i], depths[open[i]]));
            }
        }

        private int parentBeyondBatch(int border) {
            int start = start(border);
            int parent = nextBorder(start, depths[border]);
            if (parent == border) {
                firstChildren[border] = nodeOf(start, border);
            }
            return parent;
        }

        void emitEdges(int from, int to, LongConsumer out) {
            // The labels are read in a loop of their own, so that their cache misses overlap.
            for (int border = from; border < to; border++) {
                labels[border - from] = text[suffixes[border] + depths[border]];
            }
            for (int i = 0; i < to - from; i++) {
                out.accept(edge(parents[i], labels[i]) | children[i]);
            }
        }
    }
}
