package dev.phasic.strings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.hashtable.internal.Tables;
import dev.phasic.parallel.Parallel;
import dev.phasic.strings.internal.tree.Descent;
import dev.phasic.strings.internal.tree.Minima;
import dev.phasic.strings.internal.tree.Nodes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An index of a text of bytes, built in parallel. Each answer equals that of a naive scan, in which occurrences may
 * overlap and the empty pattern occurs at every offset from 0 to the length. It is immutable, and safe to share between
 * threads.
 *
 * <pre>{@code
 * SuffixTree index = SuffixTree.of("banana");
 * index.locate("ana"); // [1, 3]
 * }</pre>
 *
 * <p>A query takes expected time in proportion to its pattern, however often that occurs. A string is taken as UTF-8,
 * and offsets count bytes. The tree takes 30 to 41 bytes for each byte of text.
 */
public final class SuffixTree {
    private final SuffixArray array;
    private final Nodes nodes;
    private final Minima firstOffsets;

    private SuffixTree(SuffixArray array) {
        this.array = array;
        nodes = new Nodes(array.text, array.suffixes, array.commonPrefixes(), Tables.DETERMINISTIC);
        firstOffsets = new Minima(array.suffixes);
    }

    /**
     * Indexes a copy of the text, at the cost of its {@link SuffixArray} and expected linear work.
     *
     * @throws IllegalArgumentException if the text is longer than {@link SuffixArray#MAX_LENGTH}
     */
    public static SuffixTree of(byte[] text) {
        return new SuffixTree(SuffixArray.of(text));
    }

    /** Indexes a text as UTF-8. */
    public static SuffixTree of(String text) {
        return of(text.getBytes(UTF_8));
    }

    /** Tells whether the pattern occurs. */
    public boolean contains(byte[] pattern) {
        return descend(pattern).occurs(0);
    }

    /** Tells whether the pattern occurs. */
    public boolean contains(String pattern) {
        return contains(pattern.getBytes(UTF_8));
    }

    /** Returns how often the pattern occurs. */
    public int count(byte[] pattern) {
        return count(descend(pattern), 0);
    }

    /** Returns how often the pattern occurs. */
    public int count(String pattern) {
        return count(pattern.getBytes(UTF_8));
    }

    /** Returns where the pattern first occurs, or -1. It adds time logarithmic in the occurrences. */
    public int indexOf(byte[] pattern) {
        return indexOf(descend(pattern), 0);
    }

    /** Returns where the pattern first occurs, or -1. */
    public int indexOf(String pattern) {
        return indexOf(pattern.getBytes(UTF_8));
    }

    /** Returns every offset where the pattern occurs, ascending. It adds the time to sort them. */
    public int[] locate(byte[] pattern) {
        Descent descent = descend(pattern);
        if (pattern.length == 0 || !descent.occurs(0)) {
            return IntStream.range(0, count(descent, 0)).toArray();
        }
        int[] offsets = Arrays.copyOfRange(array.suffixes, descent.start(0), descent.end(0));
        Arrays.sort(offsets);
        return offsets;
    }

    /** Returns every offset where the pattern occurs, ascending. */
    public int[] locate(String pattern) {
        return locate(pattern.getBytes(UTF_8));
    }

    /** Returns the length of the pattern's longest prefix that occurs. */
    public int longestPrefix(byte[] pattern) {
        return descend(pattern).matchedLength(0);
    }

    /** Returns the length in bytes of the pattern's longest prefix that occurs. */
    public int longestPrefix(String pattern) {
        return longestPrefix(pattern.getBytes(UTF_8));
    }

    /** Returns the longest repeat, in linear work. Of equally long ones, it is the one that starts first. */
    public Repeat longestRepeat() {
        return array.longestRepeat();
    }

    /**
     * Tells for each pattern whether it occurs. Like the other batch forms, it is parallel and overlaps cache misses.
     */
    public boolean[] containsEach(List<byte[]> patterns) {
        int[] counts = countEach(patterns);
        boolean[] found = new boolean[counts.length];
        Parallel.forEach(0, found.length, i -> found[i] = counts[i] > 0);
        return found;
    }

    /** Returns how often each pattern occurs. */
    public int[] countEach(List<byte[]> patterns) {
        return each(patterns, this::count);
    }

    /** Returns where each pattern first occurs, or -1. */
    public int[] indexOfEach(List<byte[]> patterns) {
        return each(patterns, this::indexOf);
    }

    private int[] each(List<byte[]> patterns, Descent.Answer answer) {
        return Descent.each(nodes, Arguments.withoutNulls(patterns, "pattern"), answer);
    }

    private Descent descend(byte[]... patterns) {
        return new Descent(nodes, patterns);
    }

    private int count(Descent descent, int pattern) {
        if (descent.isEmpty(pattern)) {
            return array.text.length + 1;
        }
        return descent.occurs(pattern) ? descent.end(pattern) - descent.start(pattern) : 0;
    }

    private int indexOf(Descent descent, int pattern) {
        if (descent.isEmpty(pattern)) {
            return 0;
        }
        return descent.occurs(pattern) ? firstOffsets.least(descent.start(pattern), descent.end(pattern)) : -1;
    }
}
