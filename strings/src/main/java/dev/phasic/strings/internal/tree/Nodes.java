package dev.phasic.strings.internal.tree;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.PhaseTable;
import dev.phasic.hashtable.internal.Tables;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.internal.Blocks;
import dev.phasic.parallel.internal.WordSource;

/**
 * The suffix tree's nodes, in flat arrays, and its edges, in the deterministic table.
 *
 * <p>An inner node is a range of the suffix array that shares a prefix, and is named by the first place in the range
 * whose LCP is just that prefix. So the LCP array is also the array of depths, and the root is 0. A leaf is named by
 * its place. The LCP there is no more than its parent's depth, which tells it from an inner child. A suffix that ends
 * at an inner node has no leaf.
 */
public final class Nodes {
    static final int ROOT = 0;

    private static final int NAME_BITS = 28;
    private static final int GRAIN = 1 << 14;
    private static final int BATCH = 512;

    /** An edge is one word: the parent and the byte are its key, and the child its payload. */
    private static final WordKind EDGES = new WordKind(NAME_BITS + Byte.SIZE) {};

    public final byte[] text;
    public final int[] suffixes;
    final int[] depths;
    public final int[] starts;
    final int[] ends;
    final PhaseTable edges;

    public Nodes(byte[] text, int[] suffixes, int[] commonPrefixes, Tables tables) {
        this.text = text;
        this.suffixes = suffixes;
        depths = commonPrefixes;
        int length = text.length;
        starts = new int[length + 1];
        ends = new int[length + 1];
        int[] owners = new int[length + 1];
        var minima = new Minima(depths);
        Blocks.of(length + 1, GRAIN).forEach((block, from, to) -> {
            findStarts(from, to, minima, owners);
            findEnds(from, to, minima);
        });
        long count = length + Reduce.longs(length, place -> owners[place] == place ? 1 : 0, 0, Long::sum);
        // The table is the largest part of the tree, so it is filled to two thirds and not to half.
        edges = tables.create(EDGES, (int) (3 * count / 4 + 1));
        Parallel.forEachRange(0, length, GRAIN, (from, to) -> {
            long[] batch = new long[2 * Math.min(BATCH, to - from)];
            for (int start = from; start < to; start += BATCH) {
                insertEdges(owners, start, Math.min(to, start + BATCH), batch);
            }
        });
    }

    static long edge(int parent, byte label) {
        return ((long) parent << Byte.SIZE | (label & 0xff)) << NAME_BITS;
    }

    /** Finds the nearest smaller LCP on the left of each place, and the node that the place parts two children of. */
    private void findStarts(int from, int to, Minima minima, int[] owners) {
        for (int place = from; place < to; place++) {
            int depth = depths[place];
            if (depth == 0) {
                continue;
            }
            int before = place - 1;
            while (before >= from && depths[before] > depth) {
                before = starts[before];
            }
            if (depths[before] < depth) {
                starts[place] = before;
                owners[place] = place;
            } else if (before >= from) {
                starts[place] = starts[before];
                owners[place] = owners[before];
            } else {
                starts[place] = minima.nearestBelow(before, -1, depth);
                owners[place] = minima.nearestBelow(starts[place] + 1, 1, depth + 1);
            }
        }
    }

    private void findEnds(int from, int to, Minima minima) {
        for (int place = to - 1; place >= from; place--) {
            int depth = depths[place];
            int after = depth == 0 ? depths.length - 1 : place + 1;
            while (depth > 0 && depths[after] >= depth) {
                after = after < to ? ends[after] : minima.nearestBelow(after, 1, depth);
            }
            ends[place] = after;
        }
    }

    private void insertEdges(int[] owners, int from, int to, long[] batch) {
        int count = 0;
        for (int place = from; place < to; place++) {
            batch[count] = pending(place, place, place + 1);
            count += suffixes[place] + depths[(int) (batch[count] >>> Integer.SIZE)] < text.length ? 1 : 0;
            batch[count] = pending(place, starts[place], ends[place]);
            count += place != ROOT && owners[place] == place ? 1 : 0;
        }
        // The labels are read in a loop of their own, so that their cache misses overlap.
        for (int i = 0; i < count; i++) {
            int border = (int) (batch[i] >>> Integer.SIZE);
            int child = (int) batch[i];
            batch[i] = edge(owners[border], text[suffixes[child] + depths[border]]) | child;
        }
        edges.insertAll(count, WordSource.of(batch));
    }

    /** Pairs a child with the deeper of its range's two borders, which its parent owns. */
    private long pending(int child, int start, int end) {
        return WordKind.pair(depths[start] >= depths[end] ? start : end, child);
    }
}
