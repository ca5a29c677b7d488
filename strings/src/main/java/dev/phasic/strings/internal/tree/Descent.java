package dev.phasic.strings.internal.tree;

import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Prefetch;
import dev.phasic.strings.internal.search.Match;
import dev.phasic.strings.internal.sorting.CommonPrefixes;
import java.util.Arrays;
import java.util.List;

/**
 * Searches the suffix tree for several patterns together, a level at a time, so that their cache misses overlap.
 *
 * <p>It is a blind search, as in a Patricia trie: it looks only at the first byte of each edge, and takes the first
 * child if no other edge matches. The suffixes under the node where it ends share at least as long a prefix with the
 * pattern as any other suffix does. One comparison of the pattern with one of them then gives the length of the match.
 */
public final class Descent {
    private static final int BATCH = 256;

    private final Nodes nodes;
    private final byte[][] patterns;

    /**
     * For each pattern, the id of the inner node that it has reached, or the bitwise complement of the id of a leaf.
     */
    private final int[] reached;

    private final int[] depths;
    private final int[] matched;

    public Descent(Nodes nodes, byte[]... patterns) {
        this.nodes = nodes;
        this.patterns = patterns;
        reached = new int[patterns.length];
        depths = new int[patterns.length];
        matched = new int[patterns.length];
        if (nodes.text.length > 0) {
            walk();
            compare();
        }
    }

    /** Answers a question about one pattern of a descent. */
    public interface Answer {
        int of(Descent descent, int pattern);
    }

    /** Returns an answer for each pattern, from descents in parallel batches. */
    public static int[] each(Nodes nodes, List<byte[]> patterns, Answer answer) {
        int[] answers = new int[patterns.size()];
        Parallel.forEachRange(0, answers.length, BATCH, (from, to) -> {
            for (int start = from; start < to; start += BATCH) {
                int end = Math.min(to, start + BATCH);
                var descent = new Descent(nodes, patterns.subList(start, end).toArray(byte[][]::new));
                for (int i = start; i < end; i++) {
                    answers[i] = answer.of(descent, i - start);
                }
            }
        });
        return answers;
    }

    private void walk() {
        int[] walking = new int[patterns.length];
        long[] children = new long[patterns.length];
        int count = 0;
        for (int i = 0; i < patterns.length; i++) {
            depths[i] = CommonPrefixes.SENTINEL;
            walking[count] = i;
            count += moveTo(nodes.root, i) ? 1 : 0;
        }
        while (count > 0) {
            findChildren(walking, count, children);
            count = step(walking, count, children);
        }
    }

    private void findChildren(int[] walking, int count, long[] children) {
        if (count == 1) {
            children[0] = nodes.edges.payload(nextEdge(walking[0]));
        } else {
            nodes.edges.findEach(
                    count,
                    (from, to, words) -> {
                        for (int i = from; i < to; i++) {
                            words[i - from] = nextEdge(walking[i]);
                        }
                    },
                    (payloads, found, at) -> System.arraycopy(payloads, 0, children, at, found));
        }
        for (int i = 0; i < count; i++) {
            long isAbsent = children[i] >> (Long.SIZE - 1);
            children[i] ^= (children[i] ^ nodes.firstChildren[reached[walking[i]]]) & isAbsent;
        }
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum += nodes.depths[(int) children[i]];
        }
        Prefetch.keep(sum);
    }

    private long nextEdge(int pattern) {
        return Nodes.edge(reached[pattern], patterns[pattern][depths[pattern]]);
    }

    /**
     * Moves each walking pattern to its child. Compacts {@code walking} to those that continue, and returns how many
     * do.
     */
    private int step(int[] walking, int count, long[] children) {
        int left = 0;
        for (int i = 0; i < count; i++) {
            walking[left] = walking[i];
            left += moveTo((int) children[i], walking[i]) ? 1 : 0;
        }
        return left;
    }

    /** Moves a pattern to a node, and returns whether it must descend further. */
    private boolean moveTo(int node, int pattern) {
        boolean inner = nodes.depths[node] > depths[pattern];
        reached[pattern] = inner ? node : ~node;
        depths[pattern] = nodes.depths[node];
        return inner && depths[pattern] < patterns[pattern].length;
    }

    private void compare() {
        byte[] text = nodes.text;
        int sum = 0;
        for (int i = 0; i < patterns.length; i++) {
            // The id of a node or leaf is an index into its own range of the suffix array, so this suffix lies under
            // it.
            matched[i] = nodes.suffixes[reached[i] ^ (reached[i] >> 31)];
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

    public int matchedLength(int pattern) {
        return matched[pattern];
    }

    public Match match(int pattern) {
        int length = matched[pattern];
        int node = reached[pattern];
        if (length < patterns[pattern].length) {
            return Match.partial(length);
        } else if (length == 0) {
            return Match.everywhere(nodes.text.length);
        }
        return node < 0 ? new Match(length, ~node, ~node + 1) : new Match(length, nodes.start(node), nodes.end(node));
    }
}
