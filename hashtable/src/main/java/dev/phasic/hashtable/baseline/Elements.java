package dev.phasic.hashtable.baseline;

import dev.phasic.parallel.Blocks;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/**
 * Collects a table's words in parallel, while nothing writes to it.
 *
 * @param decoder turns a stored word into the caller's
 * @param first words that the table keeps apart from the rest
 */
@SuppressWarnings("ArrayRecordComponent")
record Elements(LongUnaryOperator decoder, long... first) {
    private static final int GRAIN = 1 << 14;

    /** Adds the words of one bucket to a list. */
    interface Bucket {
        void list(int bucket, LongArrayList words);
    }

    /** Packs the words that are not empty, which lie in the last of each {@code stride} cells. */
    long[] pack(long[] cells, int stride) {
        return pack(cells, stride, Blocks.of(cells.length / stride, GRAIN));
    }

    long[] pack(long[] cells, int stride, Blocks blocks) {
        int[] offsets = blocks.offsets((from, to) -> {
            int count = 0;
            for (int slot = from; slot < to; slot++) {
                count += isUsed(cells[stride * slot + stride - 1]);
            }
            return count;
        });
        long[] words = allocate(offsets);
        blocks.forEach((block, from, to) -> {
            int start = first.length + offsets[block];
            int end = first.length + offsets[block + 1];
            for (int cell = stride * from + stride - 1, next = start; next < end; cell += stride) {
                words[next] = cells[cell];
                next += isUsed(cells[cell]);
            }
            decode(words, start, end);
        });
        return words;
    }

    /** Lists each bucket once, since a second walk would miss the cache as often as the first. */
    long[] gather(int buckets, Bucket bucket) {
        Blocks blocks = Blocks.of(buckets, GRAIN);
        LongArrayList[] lists = new LongArrayList[blocks.count()];
        blocks.forEach((block, from, to) -> {
            lists[block] = new LongArrayList((to - from) / 4);
            for (int i = from; i < to; i++) {
                bucket.list(i, lists[block]);
            }
        });
        int[] offsets = blocks.offsets((from, to) -> lists[from / blocks.size()].size());
        long[] words = allocate(offsets);
        blocks.forEach((block, from, to) -> {
            lists[block].getElements(0, words, first.length + offsets[block], lists[block].size());
            decode(words, first.length + offsets[block], first.length + offsets[block + 1]);
        });
        return words;
    }

    /** Returns a collector that also puts these stored words first. */
    Elements and(long... stored) {
        long[] all = Arrays.copyOf(first, first.length + stored.length);
        System.arraycopy(stored, 0, all, first.length, stored.length);
        decode(all, first.length, all.length);
        return new Elements(decoder, all);
    }

    private long[] allocate(int[] offsets) {
        return Arrays.copyOf(first, first.length + offsets[offsets.length - 1]);
    }

    private void decode(long[] words, int from, int to) {
        for (int i = from; i < to; i++) {
            words[i] = decoder.applyAsLong(words[i]);
        }
    }

    private static int isUsed(long word) {
        return (int) ((word | -word) >>> 63);
    }
}
