package dev.phasic.strings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Tabulate;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * The searches of an indexed text of bytes. Each answer equals that of a naive scan, in which occurrences may overlap
 * and the empty pattern occurs at every offset from 0 to the length. A string is taken as UTF-8, and offsets count
 * bytes. Threads may share an index.
 *
 * <pre>{@code
 * TextIndex index = SuffixTree.of("banana");
 * index.locate("ana"); // [1, 3]
 * }</pre>
 */
public interface TextIndex {
    /** Returns whether the pattern occurs. */
    default boolean contains(byte[] pattern) {
        return longestPrefix(pattern) == pattern.length;
    }

    /** Returns whether the pattern occurs. */
    default boolean contains(String pattern) {
        return contains(pattern.getBytes(UTF_8));
    }

    /** Returns how often the pattern occurs. */
    int count(byte[] pattern);

    /** Returns how often the pattern occurs. */
    default int count(String pattern) {
        return count(pattern.getBytes(UTF_8));
    }

    /** Returns where the pattern first occurs, or -1. */
    int indexOf(byte[] pattern);

    /** Returns where the pattern first occurs, or -1. */
    default int indexOf(String pattern) {
        return indexOf(pattern.getBytes(UTF_8));
    }

    /** Returns every offset where the pattern occurs, ascending. Its cost includes sorting the offsets. */
    int[] locate(byte[] pattern);

    /** Returns every offset where the pattern occurs, ascending. */
    default int[] locate(String pattern) {
        return locate(pattern.getBytes(UTF_8));
    }

    /** Returns the length of the pattern's longest prefix that occurs. */
    int longestPrefix(byte[] pattern);

    /** Returns the length in bytes of the pattern's longest prefix that occurs. */
    default int longestPrefix(String pattern) {
        return longestPrefix(pattern.getBytes(UTF_8));
    }

    /** Returns the longest repeat. Of equally long ones, it is the one that starts first. */
    Repeat longestRepeat();

    /**
     * Returns whether each pattern occurs. Like the other methods that take a list of patterns, it runs in parallel.
     */
    default boolean[] containsEach(List<byte[]> patterns) {
        int[] counts = countEach(patterns);
        boolean[] found = new boolean[counts.length];
        Parallel.forEach(0, found.length, i -> found[i] = counts[i] > 0);
        return found;
    }

    /** Returns how often each pattern occurs. */
    default int[] countEach(List<byte[]> patterns) {
        return each(patterns, this::count);
    }

    /** Returns where each pattern first occurs, or -1. */
    default int[] indexOfEach(List<byte[]> patterns) {
        return each(patterns, this::indexOf);
    }

    private static int[] each(List<byte[]> patterns, ToIntFunction<byte[]> search) {
        List<byte[]> all = Arguments.withoutNulls(patterns, "pattern");
        return Tabulate.ints(all.size(), 64, i -> search.applyAsInt(all.get(i)));
    }
}
