package dev.phasic.parallel.internal;

import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.Parallel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the long of a given rank in sorted order. A round counts the keys in equal parts of their range, and keeps only
 * the part that holds the rank. That narrows the range by 11 bits, so no input takes more than six rounds.
 */
public final class RadixSelect {
    private static final int DIGIT_BITS = 11;
    private static final int GRAIN = 1 << 17;
    private static final int TILE = 1 << 9;
    private static final int FEW_KEYS = 1 << 9;

    private final WordSource source;
    private final Blocks blocks;

    private interface TileReader {
        void accept(long[] keys, int count);
    }

    private RadixSelect(int length, WordSource source) {
        this.source = source;
        blocks = Blocks.of(length, GRAIN);
    }

    /** Returns the key of rank {@code k}, where the least key has rank 0. */
    public static long kth(int length, WordSource keys, int k) {
        return select(length, keys, k, k)[0];
    }

    /** Returns the keys of ranks {@code k} and {@code k + 1}. */
    public static long[] kthAndNext(int length, WordSource keys, int k) {
        return select(length, keys, k, k + 1);
    }

    /** Returns the keys of two ranks, which are equal or consecutive. */
    private static long[] select(int length, WordSource keys, int lower, int upper) {
        if (length <= Parallel.grain(FEW_KEYS)) {
            long[] sorted = new long[length];
            keys.read(0, length, sorted);
            Arrays.sort(sorted);
            return new long[] {sorted[lower], sorted[upper]};
        }
        var round = new RadixSelect(length, keys);
        long[] range = round.range();
        long least = range[0];
        if (least == range[1]) {
            return range;
        }
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(range[1] - least) - DIGIT_BITS);
        int[] counts = round.countDigits(least, shift);
        int digit = 0;
        int before = 0;
        while (before + counts[digit] <= lower) {
            before += counts[digit++];
        }
        long[] kept = round.withDigit(digit, least, shift);
        if (upper - before < kept.length) {
            return select(kept.length, WordSource.of(kept), lower - before, upper - before);
        }
        // The two ranks are the greatest key with one digit, and the least with the next digit that occurs.
        do {
            digit++;
        } while (counts[digit] == 0);
        long[] above = round.withDigit(digit, least, shift);
        return new long[] {
            new RadixSelect(kept.length, WordSource.of(kept)).range()[1],
            new RadixSelect(above.length, WordSource.of(above)).range()[0]
        };
    }

    /** Returns the least key and the greatest. */
    private long[] range() {
        long[] least = new long[blocks.count()];
        long[] greatest = new long[blocks.count()];
        blocks.forEach((block, from, to) -> {
            long[] range = {Long.MAX_VALUE, Long.MIN_VALUE};
            read(block, (keys, count) -> {
                for (int i = 0; i < count; i++) {
                    if (keys[i] < range[0] || keys[i] > range[1]) {
                        range[0] = Math.min(range[0], keys[i]);
                        range[1] = Math.max(range[1], keys[i]);
                    }
                }
            });
            least[block] = range[0];
            greatest[block] = range[1];
        });
        return new long[] {
            Arrays.stream(least).min().orElseThrow(),
            Arrays.stream(greatest).max().orElseThrow()
        };
    }

    private int[] countDigits(long least, int shift) {
        int[][] ofBlocks = new int[blocks.count()][];
        blocks.forEach((block, from, to) -> {
            int[] counts = new int[1 << DIGIT_BITS];
            read(block, (keys, count) -> {
                for (int i = 0; i < count; i++) {
                    counts[(int) ((keys[i] - least) >>> shift)]++;
                }
            });
            ofBlocks[block] = counts;
        });
        int[] totals = new int[1 << DIGIT_BITS];
        Parallel.forEachRange(0, totals.length, Math.max(16, (1 << 14) / blocks.count()), (from, to) -> {
            for (int[] counts : ofBlocks) {
                IntStream.range(from, to).forEach(digit -> totals[digit] += counts[digit]);
            }
        });
        return totals;
    }

    private long[] withDigit(int digit, long least, int shift) {
        return Gather.longs(
                blocks.count(),
                1,
                (block, out) -> read(block, (keys, count) -> {
                    for (int i = 0; i < count; i++) {
                        if ((keys[i] - least) >>> shift == digit) {
                            out.accept(keys[i]);
                        }
                    }
                }));
    }

    private void read(int block, TileReader reader) {
        long[] tile = new long[Math.min(TILE, blocks.size())];
        for (int from = blocks.start(block), end = blocks.start(block + 1), count; from < end; from += count) {
            count = Math.min(TILE, end - from);
            source.read(from, from + count, tile);
            reader.accept(tile, count);
        }
    }
}
