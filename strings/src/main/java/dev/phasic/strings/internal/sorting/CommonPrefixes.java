package dev.phasic.strings.internal.sorting;

import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.internal.Prefetch;
import dev.phasic.parallel.internal.Sizes;
import java.util.Arrays;

/**
 * The LCP array, by the sparse method of Karkkainen, Manzini and Puglisi, <cite>Permuted Longest-Common-Prefix
 * Array</cite> (2009). A suffix's LCP is the length of the prefix that it shares with its predecessor in sorted order.
 * The LCP of the suffix at text offset i + 1 is at least that of the suffix at offset i, minus 1. So the LCPs at every
 * 32nd offset, which are computed first and fit the cache, give lower bounds that let a long comparison skip its
 * beginning.
 */
public final class CommonPrefixes {
    /** The value at both ends of the LCP array. It is less than any LCP, so every search for a smaller value ends. */
    public static final int SENTINEL = -1;

    private static final int STRIDE_BITS = 5;
    private static final int STRIDE = 1 << STRIDE_BITS;
    private static final int SHORT = 32;
    private static final int GRAIN = 1 << 14;
    private static final int BATCH = 256;

    /** Blocks are few, because each starts with no lower bound, and on repetitive text its first comparison is long. */
    private static final int BLOCKS_PER_THREAD = 8;

    private final byte[] text;
    private final int[] suffixes;
    private final int[] sparse;
    private final boolean isRepetitive;

    private CommonPrefixes(byte[] text, int[] suffixes) {
        this.text = text;
        this.suffixes = suffixes;
        sparse = new int[Sizes.ceilDiv(text.length, STRIDE)];
        Parallel.forEachRange(0, text.length, GRAIN, this::notePredecessors);
        Blocks.of(sparse.length, Math.max(BATCH, sparse.length / (BLOCKS_PER_THREAD * Parallel.threads())))
                .forEach((block, from, to) -> measureSparse(from, to));
        isRepetitive =
                2 * Reduce.longs(sparse.length, i -> sparse[i] > 2 * SHORT ? 1 : 0, 0, Long::sum) > sparse.length;
    }

    /**
     * Returns the LCP of each suffix in sorted order, with a {@link #SENTINEL} at index 0 and at index
     * {@code text.length}.
     */
    public static int[] of(byte[] text, int[] suffixes) {
        var prefixes = new CommonPrefixes(text, suffixes);
        int[] lcp = new int[text.length + 1];
        Parallel.forEachRange(1, Math.max(1, text.length), GRAIN, (from, to) -> {
            for (int start = from; start < to; start += BATCH) {
                prefixes.measure(lcp, start, Math.min(to, start + BATCH));
            }
        });
        lcp[0] = SENTINEL;
        lcp[text.length] = SENTINEL;
        return lcp;
    }

    private void notePredecessors(int from, int to) {
        for (int place = from; place < to; place++) {
            if ((suffixes[place] & (STRIDE - 1)) == 0) {
                sparse[suffixes[place] >> STRIDE_BITS] = place == 0 ? text.length : suffixes[place - 1];
            }
        }
    }

    /** Replaces each entry of {@code sparse}, the offset of a suffix's predecessor, by that suffix's LCP. */
    private void measureSparse(int from, int to) {
        for (int i = from, known = 0; i < to; i++) {
            sparse[i] = known + mismatch((i << STRIDE_BITS) + known, sparse[i] + known);
            known = Math.max(0, sparse[i] - STRIDE);
        }
    }

    private int lowerBound(int suffix) {
        return Math.max(0, sparse[suffix >> STRIDE_BITS] - (suffix & (STRIDE - 1)));
    }

    private void measure(int[] lcp, int from, int to) {
        // Where most prefixes are short, a bound costs more to fetch than it saves.
        for (int place = from; isRepetitive && place < to; place++) {
            lcp[place] = lowerBound(suffixes[place]);
        }
        int sum = 0;
        for (int place = from, last = text.length - 1; place < to; place++) {
            int start = suffixes[place] + lcp[place];
            sum += text[Math.min(last, start)] + text[Math.min(last, start + SHORT - 1)];
        }
        Prefetch.keep(sum);
        for (int place = from; place < to; place++) {
            lcp[place] = shared(suffixes[place], suffixes[place - 1], lcp[place]);
        }
    }

    /**
     * Returns the length of the common prefix of two suffixes, given that it is at least {@code known}. It compares the
     * first bytes as longs, because {@code Arrays.mismatch} reads whole vectors, which can reach past the prefetched
     * bytes and miss the cache again.
     */
    private int shared(int suffix, int predecessor, int known) {
        int length = known;
        for (int end = known + SHORT; end <= known + 2 * SHORT; end += SHORT) {
            length += sharedUpToShort(suffix + length, predecessor + length);
            if (length != end) {
                return length;
            }
        }
        length = Math.max(length, lowerBound(suffix));
        return length + mismatch(suffix + length, predecessor + length);
    }

    private int sharedUpToShort(int one, int other) {
        if (Math.max(one, other) > text.length - SHORT) {
            return mismatch(one, other);
        }
        // Work backwards from the last word: the length after a word counts only if that whole word is equal. A mask
        // does this, because a branch would often be mispredicted.
        int length = 0;
        for (int at = SHORT - Long.BYTES; at >= 0; at -= Long.BYTES) {
            int equal = Long.numberOfLeadingZeros(EightBytes.at(text, one + at) ^ EightBytes.at(text, other + at)) >> 3;
            length = equal + (length & -(equal >> 3));
        }
        return length;
    }

    private int mismatch(int one, int other) {
        return Arrays.mismatch(text, one, text.length, text, other, text.length);
    }
}
