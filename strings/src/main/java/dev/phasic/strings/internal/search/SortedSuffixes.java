package dev.phasic.strings.internal.search;

import java.util.Arrays;

/**
 * A text and its suffix array, in memory or in a file, and the binary search over them. A <em>place</em> is an index
 * into the suffix array, and an <em>offset</em> is an index into the text.
 */
public abstract class SortedSuffixes {
    /** Returns the length of the text. */
    public abstract int length();

    /** Returns a byte of the text. */
    protected abstract byte letter(int offset);

    /** Returns where the suffix at a place in sorted order starts. */
    protected abstract int offset(int place);

    /** Returns the least offset in a range of places that is not empty. */
    protected abstract int leastOffset(int from, int to);

    public final Match find(byte[] pattern) {
        if (pattern.length == 0) {
            return Match.everywhere(length());
        }
        int low = 0;
        int sharedBelow = 0;
        int sharedAbove = 0;
        for (int high = length(); low < high; ) {
            int middle = (low + high) >>> 1;
            int offset = offset(middle);
            int shared = shared(pattern, offset, Math.min(sharedBelow, sharedAbove));
            if (shared == pattern.length
                    || (offset + shared < length()
                            && Byte.compareUnsigned(letter(offset + shared), pattern[shared]) > 0)) {
                high = middle;
                sharedAbove = shared;
            } else {
                low = middle + 1;
                sharedBelow = shared;
            }
        }
        return sharedAbove < pattern.length
                ? Match.partial(Math.max(sharedBelow, sharedAbove))
                : new Match(pattern.length, low, endOfMatches(pattern, low));
    }

    /** Returns the place after the last match. It uses exponential search from the first, as most patterns have few. */
    private int endOfMatches(byte[] pattern, int first) {
        int step = 1;
        while (matches(pattern, first + step)) {
            step *= 2;
        }
        int last = first + step / 2;
        for (step /= 4; step > 0; step /= 2) {
            last += matches(pattern, last + step) ? step : 0;
        }
        return last + 1;
    }

    private boolean matches(byte[] pattern, int place) {
        return place < length() && shared(pattern, offset(place), 0) == pattern.length;
    }

    private int shared(byte[] pattern, int offset, int known) {
        int limit = Math.min(pattern.length, length() - offset);
        int shared = known;
        while (shared < limit && letter(offset + shared) == pattern[shared]) {
            shared++;
        }
        return shared;
    }

    /** Returns the first offset of a match, or -1. */
    public final int first(Match match) {
        if (match.count() == 0) {
            return -1;
        }
        return match.start() < 0 ? 0 : leastOffset(match.start(), match.end());
    }

    /** Returns all the offsets of a match, ascending. */
    public final int[] all(Match match) {
        int[] offsets = new int[match.count()];
        Arrays.setAll(offsets, i -> match.start() < 0 ? i : offset(match.start() + i));
        Arrays.sort(offsets);
        return offsets;
    }
}
