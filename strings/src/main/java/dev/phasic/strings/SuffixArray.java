package dev.phasic.strings;

import dev.phasic.parallel.Pack;
import dev.phasic.strings.internal.search.HeapSuffixes;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * The suffixes of a text in sorted order, built in parallel. It equals what sorting them one by one gives, with bytes
 * compared as unsigned and a prefix before its extensions. Every byte value may occur. It is immutable, and safe to
 * share between threads.
 *
 * <pre>{@code
 * SuffixArray.of("banana".getBytes(UTF_8)).offsets(); // [5, 3, 1, 0, 4, 2]
 * }</pre>
 *
 * <p>It keeps 5 bytes for each byte of text, and 9 once the LCP array has been needed. A query is a binary search,
 * which compares the pattern with O(log n) suffixes.
 */
public final class SuffixArray implements TextIndex {
    /** The longest text: 2<sup>28</sup> - 1 bytes. */
    public static final int MAX_LENGTH = (1 << 28) - 1;

    final HeapSuffixes sorted;

    private SuffixArray(HeapSuffixes sorted) {
        this.sorted = sorted;
    }

    /**
     * Sorts the suffixes of a copy of the text. The work is O(n log r), where r is the length of the longest repeat,
     * and it needs about 13 bytes of memory for each byte.
     *
     * @throws IllegalArgumentException if the text is longer than {@link #MAX_LENGTH}
     */
    public static SuffixArray of(byte[] text) {
        return withProgress(text, done -> {});
    }

    /**
     * Does what {@link #of} does, and reports its progress on the calling thread as a fraction that rises from 0 to 1.
     */
    public static SuffixArray withProgress(byte[] text, DoubleConsumer progress) {
        if (text.length > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "a text may have at most " + MAX_LENGTH + " bytes, but has " + text.length);
        }
        return new SuffixArray(new HeapSuffixes(text.clone(), progress));
    }

    /** Returns a copy of the text. */
    public byte[] text() {
        return sorted.text.clone();
    }

    /** Returns a copy of the offsets where the suffixes start, in sorted order. */
    public int[] offsets() {
        return sorted.offsets.clone();
    }

    /**
     * Returns a copy of the LCP array: how many bytes each suffix shares with the one before it in sorted order, and 0
     * for the first. The first call works it out, in parallel and in linear work.
     */
    public int[] lcp() {
        int[] lcp = Arrays.copyOf(sorted.commonPrefixes(), sorted.length());
        Arrays.fill(lcp, 0, Math.min(1, lcp.length), 0);
        return lcp;
    }

    @Override
    public int count(byte[] pattern) {
        return sorted.find(pattern).count();
    }

    @Override
    public int indexOf(byte[] pattern) {
        return sorted.first(sorted.find(pattern));
    }

    @Override
    public int[] locate(byte[] pattern) {
        return sorted.all(sorted.find(pattern));
    }

    @Override
    public int longestPrefix(byte[] pattern) {
        return sorted.find(pattern).length();
    }

    @Override
    public Repeat longestRepeat() {
        return LongestRepeat.of(sorted, new int[0]);
    }

    /**
     * Returns the longest repeat that does not contain the separator. Use it for a text of separated records, so that
     * no repeat spans two records.
     */
    public Repeat longestRepeatWithout(byte separator) {
        return LongestRepeat.of(sorted, Pack.indices(sorted.length(), offset -> sorted.text[offset] == separator));
    }
}
