package dev.phasic.strings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phasic.parallel.Tabulate;
import dev.phasic.strings.internal.search.AhoCorasick;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Searches a text once for many patterns, in parallel. Each answer equals that of a naive scan, in which occurrences
 * may overlap and the empty pattern occurs at every offset from 0 to the length. Patterns are numbered from 0 as they
 * were given, and may repeat. Threads may share a set, and use it on any number of texts.
 *
 * <pre>{@code
 * PatternSet patterns = PatternSet.of("ana", "nab");
 * byte[] text = "banana".getBytes(UTF_8);
 * patterns.count(text).counts(); // [2, 0]
 * patterns.locate(text).apply(0); // [1, 3]
 * }</pre>
 *
 * <p>A search scans the text with the automaton of Aho and Corasick, whose table has a cell for each byte of the
 * patterns and each different byte value among them. If that would be over about 16 million cells, it builds a {@link
 * SuffixArray} of the text instead, with that class's cost and limit on length. To search one text again and again,
 * keep a {@link TextIndex}.
 */
public final class PatternSet {
    /**
     * The most patterns that are located by scanning. Each needs its own scan, and an index costs about this many
     * scans.
     */
    private static final int MAX_SCANS = 64;

    /** The automaton cannot take an empty pattern. It is given this one instead, and its answer is then overwritten. */
    private static final byte[] EMPTY_PLACEHOLDER = {0};

    private final List<byte[]> patterns;
    private final List<byte[]> scanned;
    private final boolean fitsAutomaton;
    private @Nullable AhoCorasick automaton;

    /**
     * The totals of one text, indexed by pattern. The arrays belong to the caller.
     *
     * @param counts how often each pattern occurs
     * @param firsts the offset where each pattern first occurs, or -1
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Totals(int[] counts, int[] firsts) {}

    private PatternSet(List<byte[]> patterns) {
        this.patterns = patterns;
        scanned = new ArrayList<>(patterns.size());
        for (byte[] pattern : patterns) {
            scanned.add(pattern.length == 0 ? EMPTY_PLACEHOLDER : pattern);
        }
        fitsAutomaton = AhoCorasick.fits(scanned);
    }

    /**
     * Returns the set of these patterns. It uses the arrays without copying, so leave them unchanged.
     *
     * @throws NullPointerException if a pattern is null
     */
    public static PatternSet of(List<byte[]> patterns) {
        return new PatternSet(List.copyOf(patterns));
    }

    /** Returns the set of these patterns, taken as UTF-8. Offsets count bytes. */
    public static PatternSet of(String... patterns) {
        return of(Arrays.stream(patterns).map(text -> text.getBytes(UTF_8)).toList());
    }

    /** Returns the number of patterns. */
    public int size() {
        return patterns.size();
    }

    /** Returns whether {@link #count} scans the text. If so, it accepts a text of any length and builds no index. */
    public boolean countsByScan() {
        return fitsAutomaton;
    }

    /**
     * Returns whether {@link #locate} scans the text. It does if {@link #countsByScan} and there are at most 64
     * patterns.
     */
    public boolean locatesByScan() {
        return fitsAutomaton && size() <= MAX_SCANS;
    }

    /**
     * Returns how often each pattern occurs, and where first. A scan takes one step for each byte of the text.
     *
     * @throws IllegalArgumentException if the text is over {@link SuffixArray#MAX_LENGTH} bytes, unless {@link
     *     #countsByScan}
     */
    public Totals count(byte[] text) {
        return count(text, done -> {});
    }

    /**
     * Does what {@link #count(byte[])} does. If it builds an index, it reports its progress as a fraction that rises
     * from 0 to 1.
     */
    public Totals count(byte[] text, DoubleConsumer progress) {
        if (!countsByScan()) {
            TextIndex index = SuffixArray.withProgress(text, progress);
            return new Totals(index.countEach(patterns), index.indexOfEach(patterns));
        }
        Totals totals = automaton().totals(text);
        for (int i = 0; i < size(); i++) {
            if (patterns.get(i).length == 0) {
                totals.counts[i] = text.length + 1;
                totals.firsts[i] = 0;
            }
        }
        return totals;
    }

    /**
     * Returns a function from a pattern's number to every offset where it occurs, ascending. The offsets are found when
     * they are asked for, by a scan or in an index, so those of all patterns need not fit in memory together. Leave the
     * text unchanged until then. The function throws {@link IndexOutOfBoundsException} if there is no such pattern.
     *
     * @throws IllegalArgumentException if the text is over {@link SuffixArray#MAX_LENGTH} bytes, unless {@link
     *     #locatesByScan}
     */
    public IntFunction<int[]> locate(byte[] text) {
        return locate(text, done -> {});
    }

    /**
     * Does what {@link #locate(byte[])} does. If it builds an index, it reports its progress as a fraction that rises
     * from 0 to 1.
     */
    public IntFunction<int[]> locate(byte[] text, DoubleConsumer progress) {
        if (!locatesByScan()) {
            TextIndex index = SuffixArray.withProgress(text, progress);
            return pattern -> index.locate(patterns.get(pattern));
        }
        return pattern -> patterns.get(pattern).length == 0
                ? Tabulate.ints(text.length + 1, offset -> offset)
                : AhoCorasick.locate(text, patterns.get(pattern));
    }

    private synchronized AhoCorasick automaton() {
        if (automaton == null) {
            automaton = new AhoCorasick(scanned);
        }
        return automaton;
    }
}
