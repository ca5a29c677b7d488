package dev.phasic.strings.internal.sorting;

import static dev.phasic.strings.internal.sorting.Sample.LETTERS;

import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Parallel;
import java.util.function.DoubleConsumer;

/**
 * Induced sorting, which derives the order of all suffixes from that of the LMS suffixes. {@link Sample} defines the
 * types L, S and LMS.
 *
 * <p>Suffixes that start with the same letter are in the same order as their successors, the suffixes that start one
 * byte later. So a scan up the suffix array places each L suffix when it meets that suffix's successor, and a scan down
 * then places each S suffix. As in Labeit, Shun and Blelloch, <cite>Parallel Lightweight Wavelet Tree, Suffix Array and
 * FM-Index Construction</cite> (2017), a range of the array that is already filled is scanned in parallel, by a
 * counting sort.
 */
final class Induction {
    private static final int GRAIN = 1 << 12;
    private static final int UP = 1;
    private static final int DOWN = -1;

    private final byte[] text;
    private final int[] suffixes;

    /** For each place that has been scanned, the letter before its suffix. */
    private final byte[] before;

    /** Where the next suffix that starts with each letter goes. */
    private final int[] cursors = new int[LETTERS];

    private int direction = UP;

    /**
     * Sorted suffixes to scan, and the letter before each. If {@code hasLetters}, an earlier scan has filled in the
     * letters.
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Source(int[] offsets, byte[] letters, boolean hasLetters) {}

    private Induction(byte[] text) {
        this.text = text;
        suffixes = new int[text.length];
        before = new byte[text.length];
    }

    /** Returns all the suffixes in order, given the LMS suffixes in order. */
    static int[] of(byte[] text, Sample sample, int[] lms, DoubleConsumer progress) {
        var induction = new Induction(text);
        if (text.length > 0) {
            induction.placeEachL(sample, lms, done -> progress.accept(done / 2));
            induction.placeEachS(sample, done -> progress.accept((1 + done) / 2));
        }
        return induction.suffixes;
    }

    private void placeEachL(Sample sample, int[] lms, DoubleConsumer progress) {
        for (int letter = 1; letter < LETTERS; letter++) {
            cursors[letter] = cursors[letter - 1] + sample.countsOfL[letter - 1] + sample.countsOfS[letter - 1];
        }
        var sampled = new Source(lms, new byte[lms.length], false);
        suffixes[cursors[text[text.length - 1] & 0xff]++] = text.length - 1;
        for (int letter = 0, place = 0, member = 0; letter < LETTERS; letter++) {
            scanGrowingBucket(letter, place);
            scan(sampled, member, sample.countsOfLms[letter], letter);
            member += sample.countsOfLms[letter];
            place += sample.countsOfL[letter] + sample.countsOfS[letter];
            progress.accept((double) place / text.length);
        }
    }

    private void placeEachS(Sample sample, DoubleConsumer progress) {
        direction = DOWN;
        for (int letter = 0; letter < LETTERS; letter++) {
            cursors[letter] += sample.countsOfS[letter] - 1;
        }
        for (int letter = LETTERS - 1, place = text.length - 1; letter >= 0; letter--) {
            scanGrowingBucket(letter, place);
            place -= sample.countsOfS[letter];
            scan(new Source(suffixes, before, true), place, sample.countsOfL[letter], letter - 1);
            place -= sample.countsOfL[letter];
            progress.accept(1 - (place + 1.0) / text.length);
        }
    }

    /**
     * Scans the part of a letter's bucket that this pass fills. Where the text repeats the letter, the scan adds
     * suffixes to the same bucket, so it continues until no more are added.
     */
    private void scanGrowingBucket(int letter, int start) {
        var filling = new Source(suffixes, before, false);
        for (int place = start, end = cursors[letter]; place != end; place = end, end = cursors[letter]) {
            scan(filling, place, Math.abs(end - place), letter);
        }
    }

    /**
     * Scans {@code count} suffixes from {@code start}, and places the suffix that starts one byte before each. It does
     * so only if that byte is at least {@code bound} on the way up, or at most {@code bound} on the way down.
     */
    private void scan(Source source, int start, int count, int bound) {
        if (count == 1 || count <= Parallel.grain(2 * GRAIN)) {
            readLetters(source, start, count);
            place(source, start, count, bound, cursors);
            return;
        }
        Blocks blocks = Blocks.of(count, GRAIN);
        int[][] shares = new int[blocks.count()][];
        blocks.forEach((block, from, to) -> shares[block] = count(source, start + direction * from, to - from));
        int low = direction == UP ? bound : 0;
        int high = direction == UP ? LETTERS : bound + 1;
        for (int[] share : shares) {
            for (int letter = low; letter < high; letter++) {
                int size = share[letter];
                share[letter] = cursors[letter];
                cursors[letter] += direction * size;
            }
        }
        blocks.forEach((block, from, to) -> place(source, start + direction * from, to - from, bound, shares[block]));
    }

    private void readLetters(Source source, int start, int count) {
        int from = direction == UP ? start : start - count + 1;
        for (int place = from, end = source.hasLetters ? from : from + count; place < end; place++) {
            source.letters[place] = text[Math.max(0, source.offsets[place] - 1)];
        }
    }

    private int[] count(Source source, int start, int count) {
        readLetters(source, start, count);
        int[] counts = new int[LETTERS];
        int from = direction == UP ? start : start - count + 1;
        for (int place = from; place < from + count; place++) {
            counts[source.letters[place] & 0xff] += -source.offsets[place] >>> 31;
        }
        return counts;
    }

    private void place(Source source, int start, int count, int bound, int[] next) {
        int step = direction;
        for (int i = 0, place = start; i < count; i++, place += step) {
            int letter = source.letters[place] & 0xff;
            if ((letter - bound) * step >= 0 && source.offsets[place] > 0) {
                suffixes[next[letter]] = source.offsets[place] - 1;
                next[letter] += step;
            }
        }
    }
}
