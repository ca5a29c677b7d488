package dev.phasic.strings.internal.sorting;

import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Blocks;
import dev.phasic.parallel.internal.Pools;
import dev.phasic.parallel.internal.Prefetch;
import java.util.Arrays;

/**
 * The LCP array, by the permuted form of Karkkainen, Manzini and Puglisi: in text order, a suffix shares with the one
 * before it in sorted order at most one byte less than the last suffix did.
 */
public final class CommonPrefixes {
    private static final int GRAIN = 1 << 14;
    private static final int BATCH = 128;

    /** Each block starts afresh, which on repetitive text costs a scan. So there are few. */
    private static final int BLOCKS_PER_THREAD = 8;

    private CommonPrefixes() {}

    /**
     * Returns the common prefix of each sorted suffix with the one before, between a 0 for the first and a 0 past the
     * last.
     */
    public static int[] of(byte[] text, int[] suffixes) {
        int length = text.length;
        int[] permuted = new int[length];
        Parallel.forEachRange(0, length, GRAIN, (from, to) -> {
            for (int place = from; place < to; place++) {
                permuted[suffixes[place]] = place == 0 ? length : suffixes[place - 1];
            }
        });
        Blocks.of(length, Math.max(GRAIN, length / (BLOCKS_PER_THREAD * Pools.threads())))
                .forEach((block, from, to) -> {
                    for (int start = from, shared = 0; start < to; start += BATCH) {
                        shared = measure(text, permuted, start, Math.min(to, start + BATCH), shared);
                    }
                });
        int[] lcp = new int[length + 1];
        Parallel.forEachRange(0, length, GRAIN, (from, to) -> {
            for (int place = from; place < to; place++) {
                lcp[place] = permuted[suffixes[place]];
            }
        });
        return lcp;
    }

    /** Replaces each suffix's predecessor by their common prefix, and returns what the next suffix is sure to share. */
    private static int measure(byte[] text, int[] permuted, int from, int to, int known) {
        int sum = 0;
        for (int suffix = from; suffix < to; suffix++) {
            sum += text[Math.min(text.length - 1, permuted[suffix] + Byte.SIZE)];
        }
        Prefetch.keep(sum);
        int shared = known;
        for (int suffix = from; suffix < to; suffix++) {
            int other = permuted[suffix];
            for (int limit = text.length - Math.max(suffix, other);
                    shared < limit && text[suffix + shared] == text[other + shared]; ) {
                shared += Arrays.mismatch(text, suffix + shared, text.length, text, other + shared, text.length);
            }
            permuted[suffix] = shared;
            shared = Math.max(0, shared - 1);
        }
        return shared;
    }
}
