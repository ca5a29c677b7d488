package dev.phasic.strings.internal.sorting;

import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.internal.Prefetch;
import dev.phasic.parallel.internal.Sizes;
import java.util.Arrays;

/**
 * The LCP array, by the sparse method of Karkkainen, Manzini and Puglisi, <cite>Permuted Longest-Common-Prefix
 * Array</cite> (2009). In text order, a suffix shares with the one before it in sorted order at most one byte less than
 * the last suffix did. So the values of every 32nd suffix, which fit the cache, tell where a long comparison can start.
 */
public final class CommonPrefixes {
    /** It stands before the first suffix and after the last, so that every search for a smaller value ends. */
    public static final int BORDER = -1;

    private static final int STRIDE_BITS = 5;
    private static final int STRIDE = 1 << STRIDE_BITS;
    private static final int SHORT = 32;
    private static final int GRAIN = 1 << 14;
    private static final int BATCH = 256;

    /** Each block starts afresh, which on repetitive text costs a scan. So there are few. */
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

    /** Returns what each sorted suffix shares with the one before, with a {@link #BORDER} first and past the last. */
    public static int[] of(byte[] text, int[] suffixes) {
        var prefixes = new CommonPrefixes(text, suffixes);
        int[] lcp = new int[text.length + 1];
        Parallel.forEachRange(1, Math.max(1, text.length), GRAIN, (from, to) -> {
            for (int start = from; start < to; start += BATCH) {
                prefixes.measure(lcp, start, Math.min(to, start + BATCH));
            }
        });
        lcp[0] = BORDER;
        lcp[text.length] = BORDER;
        return lcp;
    }

    private void notePredecessors(int from, int to) {
        for (int place = from; place < to; place++) {
            if ((suffixes[place] & (STRIDE - 1)) == 0) {
                sparse[suffixes[place] >> STRIDE_BITS] = place == 0 ? text.length : suffixes[place - 1];
            }
        }
    }

    /** Replaces each predecessor by the common prefix. */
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

    /** It starts by words, since the JDK's comparison reads a whole vector, and so misses the cache again. */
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
        // From the last word back: what follows a word counts only if all of it is equal. A branch would mispredict.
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
