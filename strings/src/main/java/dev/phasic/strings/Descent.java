package dev.phasic.strings;

import dev.phasic.hashtable.internal.PhaseTable;
import dev.phasic.parallel.internal.Prefetch;
import java.util.Arrays;

/**
 * Walks some patterns down the tree together, a level at a time, so that their cache misses overlap. The walk looks
 * only at the first byte of each edge. It ends above a suffix that shares as much with the pattern as any does, and one
 * comparison with that suffix settles the matter.
 */
final class Descent {
    private final SuffixArray array;
    private final Nodes nodes;
    private final byte[][] patterns;

    /** Each pattern's node, or the complement of its leaf. */
    private final int[] reached;

    private final int[] depths;
    private final int[] matched;

    Descent(SuffixArray array, Nodes nodes, byte[]... patterns) {
        this.array = array;
        this.nodes = nodes;
        this.patterns = patterns;
        reached = new int[patterns.length];
        depths = new int[patterns.length];
        matched = new int[patterns.length];
        if (array.text.length > 0) {
            walk();
            compare();
        }
    }

    private void walk() {
        int[] walking = new int[patterns.length];
        long[] children = new long[patterns.length];
        int count = 0;
        for (int i = 0; i < patterns.length; i++) {
            walking[count] = i;
            count += patterns[i].length > 0 ? 1 : 0;
        }
        while (count > 0) {
            findChildren(walking, count, children);
            count = step(walking, count, children);
        }
    }

    private void findChildren(int[] walking, int count, long[] children) {
        if (count == 1) {
            children[0] = nodes.edges.payload(nextEdge(walking[0]));
            return;
        }
        nodes.edges.findEach(
                count,
                (from, to, words) -> {
                    for (int i = from; i < to; i++) {
                        words[i - from] = nextEdge(walking[i]);
                    }
                },
                (payloads, found, at) -> System.arraycopy(payloads, 0, children, at, found));
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum += nodes.depths[Math.max(0, (int) children[i])];
        }
        Prefetch.keep(sum);
    }

    private long nextEdge(int pattern) {
        return Nodes.edge(reached[pattern], patterns[pattern][depths[pattern]]);
    }

    /** Moves the patterns to their children, and keeps those that must go further. */
    private int step(int[] walking, int count, long[] children) {
        int left = 0;
        for (int i = 0; i < count; i++) {
            int pattern = walking[i];
            if (children[i] != PhaseTable.ABSENT) {
                int child = (int) children[i];
                boolean inner = nodes.depths[child] > depths[pattern];
                reached[pattern] = inner ? child : ~child;
                depths[pattern] = nodes.depths[child];
                walking[left] = pattern;
                left += inner && depths[pattern] < patterns[pattern].length ? 1 : 0;
            }
        }
        return left;
    }

    private void compare() {
        byte[] text = array.text;
        int sum = 0;
        for (int i = 0; i < patterns.length; i++) {
            // A node's name, like a leaf's, is a place in its range.
            matched[i] = array.suffixes[reached[i] ^ (reached[i] >> 31)];
        }
        for (int offset : matched) {
            sum += text[offset];
        }
        Prefetch.keep(sum);
        for (int i = 0; i < patterns.length; i++) {
            int mismatch = Arrays.mismatch(patterns[i], 0, patterns[i].length, text, matched[i], text.length);
            matched[i] = mismatch < 0 ? patterns[i].length : mismatch;
        }
    }

    int matchedLength(int pattern) {
        return matched[pattern];
    }

    boolean occurs(int pattern) {
        return matched[pattern] == patterns[pattern].length;
    }

    boolean isEmpty(int pattern) {
        return patterns[pattern].length == 0;
    }

    /** Returns where the suffixes that start with a pattern that occurs begin in the suffix array. */
    int start(int pattern) {
        return reached[pattern] < 0 ? ~reached[pattern] : nodes.starts[reached[pattern]];
    }

    int end(int pattern) {
        return reached[pattern] < 0 ? ~reached[pattern] + 1 : nodes.ends[reached[pattern]];
    }
}
