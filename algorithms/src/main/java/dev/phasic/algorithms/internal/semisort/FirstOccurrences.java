package dev.phasic.algorithms.internal.semisort;

import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.RadixPartition;
import dev.phasic.parallel.internal.WordSource;
import java.util.Arrays;

/**
 * Marks the first occurrence of each key in a sequence, and packs the values at those indices. It is the fast path of
 * {@code Distinct.of} on numbers; the package comment says why it exists.
 */
public final class FirstOccurrences {
    /** With up to this many keys, one table fits the cache, so partitioning them would cost more than it saves. */
    private static final int FEW_KEYS = 1 << 14;

    private final Blocks blocks;
    private final byte[] isFirst;
    private final int[] offsets;

    private FirstOccurrences(Blocks blocks, byte[] isFirst) {
        this.blocks = blocks;
        this.isFirst = isFirst;
        offsets = blocks.offsets((from, to) -> {
            int count = 0;
            for (int i = from; i < to; i++) {
                count += isFirst[i];
            }
            return count;
        });
    }

    public static FirstOccurrences of(int length, WordSource keys) {
        byte[] isFirst = new byte[length];
        if (length <= Parallel.grain(FEW_KEYS)) {
            long[] words = new long[length];
            keys.read(0, length, words);
            KeyBuckets.SCRAMBLER.scramble(words, length, words, 0);
            var table = PrivateTable.ofWords(0);
            table.reset(length);
            table.markFirsts(words, 0, length, 0, isFirst);
            return new FirstOccurrences(Blocks.exactly(length, FEW_KEYS), isFirst);
        }
        var buckets = new KeyBuckets(length, keys);
        buckets.markFirsts(isFirst);
        toInputOrder(buckets.partition, isFirst);
        return new FirstOccurrences(buckets.partition.blocks(), isFirst);
    }

    private static void toInputOrder(RadixPartition partition, byte[] marks) {
        partition.forEachBlock((block, from, places) -> {
            byte[] byPlace = Arrays.copyOfRange(marks, from, from + places.length);
            for (int i = 0; i < places.length; i++) {
                marks[from + i] = byPlace[places[i]];
            }
        });
    }

    /** Returns the values at the first occurrences. */
    public long[] pack(long[] values) {
        long[] packed = new long[offsets[blocks.count()]];
        blocks.forEach((block, from, to) -> {
            for (int i = from, next = offsets[block], end = offsets[block + 1]; next < end; i++) {
                packed[next] = values[i];
                next += isFirst[i];
            }
        });
        return packed;
    }

    /** Returns the values at the first occurrences. */
    public int[] pack(int[] values) {
        int[] packed = new int[offsets[blocks.count()]];
        blocks.forEach((block, from, to) -> {
            for (int i = from, next = offsets[block], end = offsets[block + 1]; next < end; i++) {
                packed[next] = values[i];
                next += isFirst[i];
            }
        });
        return packed;
    }
}
