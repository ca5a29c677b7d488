package dev.phasic.strings.internal.sorting;

import java.util.function.DoubleConsumer;

/**
 * Sorts the suffixes of a text. It sorts a {@link Sample} of about a third of them by {@link PrefixTripling}, and finds
 * the order of the rest by {@link Induction}. The terms are those of Nong, Zhang and Chan, <cite>Linear Suffix Array
 * Construction by Almost Pure Induced-Sorting</cite> (2009).
 */
public final class SuffixSort {
    /** For progress reports: the fraction of the time that sorting the sample takes, on ordinary text. */
    private static final double SAMPLE_SHARE = 0.7;

    private SuffixSort() {}

    /** Returns the offsets in sorted order. The calling thread reports the fraction that is done. */
    public static int[] of(byte[] text, DoubleConsumer progress) {
        progress.accept(0);
        var sample = new Sample(text);
        int[] lms = sample.lmsOffsets(PrefixTripling.sort(sample, done -> progress.accept(SAMPLE_SHARE * done)));
        return Induction.of(text, sample, lms, done -> progress.accept(SAMPLE_SHARE + (1 - SAMPLE_SHARE) * done));
    }
}
