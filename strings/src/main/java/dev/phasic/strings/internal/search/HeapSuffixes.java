package dev.phasic.strings.internal.search;

import dev.phasic.strings.internal.sorting.CommonPrefixes;
import dev.phasic.strings.internal.sorting.SuffixSort;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A text and its suffix array, in memory. */
public final class HeapSuffixes extends SortedSuffixes {
    public final byte[] text;
    public final int[] offsets;
    private final RangeMinimum leastOffsets;
    private volatile int @Nullable [] commonPrefixes;

    /** Sorts the suffixes of a text, which it keeps. */
    public HeapSuffixes(byte[] text, DoubleConsumer progress) {
        this.text = text;
        offsets = SuffixSort.of(text, progress);
        leastOffsets = new RangeMinimum(offsets);
    }

    /**
     * Returns the {@link CommonPrefixes}. They are computed on first use. Threads that race compute equal arrays, so no
     * lock is needed.
     */
    public int[] commonPrefixes() {
        int[] lcp = commonPrefixes;
        if (lcp == null) {
            lcp = CommonPrefixes.of(text, offsets);
            commonPrefixes = lcp;
        }
        return lcp;
    }

    @Override
    public int length() {
        return text.length;
    }

    @Override
    protected byte letter(int offset) {
        return text[offset];
    }

    @Override
    protected int offset(int place) {
        return offsets[place];
    }

    @Override
    protected int leastOffset(int from, int to) {
        return leastOffsets.least(from, to);
    }
}
