package dev.phasic.strings;

import dev.phasic.parallel.Find;
import dev.phasic.parallel.Reduce;
import dev.phasic.strings.internal.search.HeapSuffixes;
import java.util.Arrays;

/** Finds the longest repeated string, which is the longest common prefix of two neighbours in the suffix array. */
final class LongestRepeat {
    private LongestRepeat() {}

    /** Returns the longest repeat that includes none of the barriers, which are text offsets in ascending order. */
    static Repeat of(HeapSuffixes sorted, int[] barriers) {
        int[] suffixes = sorted.offsets;
        int[] lcp = sorted.commonPrefixes();
        // A score packs a length and an offset, so that the maximum is the longest repeat and, of those, the earliest.
        long best = Reduce.longs(
                suffixes.length,
                place -> lcp[place] <= 0
                        ? 0
                        : score(Math.min(suffixes[place - 1], suffixes[place]), lcp[place], barriers),
                0,
                Math::max);
        int length = (int) (best >>> Integer.SIZE);
        if (length == 0) {
            return new Repeat(0, -1, -1);
        }
        int first = ~(int) best;
        int place = Find.first(suffixes.length, candidate -> suffixes[candidate] == first);
        int second = Integer.MAX_VALUE;
        for (int before = place; lcp[before] >= length; before--) {
            second = Math.min(second, suffixes[before - 1]);
        }
        for (int after = place + 1; lcp[after] >= length; after++) {
            second = Math.min(second, suffixes[after]);
        }
        return new Repeat(length, first, second);
    }

    private static long score(int offset, int shared, int[] barriers) {
        int found = Arrays.binarySearch(barriers, offset);
        int next = found < 0 ? ~found : found;
        long length = next < barriers.length ? Math.min(shared, barriers[next] - offset) : shared;
        return length << Integer.SIZE | Integer.toUnsignedLong(~offset);
    }
}
