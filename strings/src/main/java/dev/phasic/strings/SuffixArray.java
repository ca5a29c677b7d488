package dev.phasic.strings;

import dev.phasic.parallel.Find;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Reduce;
import dev.phasic.strings.internal.sorting.CommonPrefixes;
import dev.phasic.strings.internal.sorting.PrefixDoubling;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The suffixes of a text in sorted order, built in parallel. It equals what sorting them one by one gives, with bytes
 * compared as unsigned and a prefix before its extensions. Every byte value may occur. It is immutable, and safe to
 * share between threads.
 *
 * <pre>{@code
 * SuffixArray.of("banana".getBytes(UTF_8)).offsets(); // [5, 3, 1, 0, 4, 2]
 * }</pre>
 */
public final class SuffixArray {
    /** The longest text: 2<sup>28</sup> - 1 bytes. */
    public static final int MAX_LENGTH = (1 << 28) - 1;

    final byte[] text;
    final int[] suffixes;
    private volatile int @Nullable [] commonPrefixes;

    private SuffixArray(byte[] text) {
        this.text = text;
        suffixes = PrefixDoubling.sort(text);
    }

    /**
     * Sorts the suffixes of a copy of the text. The work is O(n log r), where r is the length of the longest repeat,
     * and it needs about 35 bytes of memory for each byte.
     *
     * @throws IllegalArgumentException if the text is longer than {@link #MAX_LENGTH}
     */
    public static SuffixArray of(byte[] text) {
        if (text.length > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "a text may have at most " + MAX_LENGTH + " bytes, but has " + text.length);
        }
        return new SuffixArray(text.clone());
    }

    /** Returns a copy of the offsets where the suffixes start, in sorted order. */
    public int[] offsets() {
        return suffixes.clone();
    }

    /**
     * Returns a copy of the LCP array: how many bytes each suffix shares with the one before it in sorted order, and 0
     * for the first. The first call works it out, in parallel and in linear work.
     */
    public int[] lcp() {
        return Arrays.copyOf(commonPrefixes(), text.length);
    }

    /** Returns the longest repeat. Of equally long ones, it is the one that starts first. */
    public Repeat longestRepeat() {
        return longestRepeat(new int[0]);
    }

    /** Returns the longest repeat that does not contain the separator, for a text of records that it keeps apart. */
    public Repeat longestRepeatWithout(byte separator) {
        return longestRepeat(Pack.indices(text.length, offset -> text[offset] == separator));
    }

    private Repeat longestRepeat(int[] barriers) {
        int[] lcp = commonPrefixes();
        // The best place has the greatest length, and then the least offset.
        long best = Reduce.longs(
                text.length, place -> lcp[place] == 0 ? 0 : score(place, lcp[place], barriers), 0, Math::max);
        int length = (int) (best >>> Integer.SIZE);
        if (length == 0) {
            return new Repeat(0, -1, -1);
        }
        int first = ~(int) best;
        int place = Find.first(text.length, candidate -> suffixes[candidate] == first);
        int second = Integer.MAX_VALUE;
        for (int before = place; lcp[before] >= length; before--) {
            second = Math.min(second, suffixes[before - 1]);
        }
        for (int after = place + 1; lcp[after] >= length; after++) {
            second = Math.min(second, suffixes[after]);
        }
        return new Repeat(length, first, second);
    }

    private long score(int place, int shared, int[] barriers) {
        int offset = Math.min(suffixes[place - 1], suffixes[place]);
        int found = Arrays.binarySearch(barriers, offset);
        int next = found < 0 ? ~found : found;
        long length = next < barriers.length ? Math.min(shared, barriers[next] - offset) : shared;
        return length << Integer.SIZE | Integer.toUnsignedLong(~offset);
    }

    /** Threads that race here work out equal arrays, so either may stay. */
    int[] commonPrefixes() {
        int[] lcp = commonPrefixes;
        if (lcp == null) {
            lcp = CommonPrefixes.of(text, suffixes);
            commonPrefixes = lcp;
        }
        return lcp;
    }
}
