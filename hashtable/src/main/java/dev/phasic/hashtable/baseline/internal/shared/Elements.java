package dev.phasic.hashtable.baseline.internal.shared;

import dev.phasic.parallel.Blocks;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/**
 * Collects a table's words into one array in parallel. Nothing may write to the table meanwhile.
 *
 * @param decoder turns a word as it is stored into the word that the caller inserted
 * @param extra decoded words that the table keeps outside its slots, such as the key 0; they come first in the result
 */
@SuppressWarnings("ArrayRecordComponent")
public record Elements(LongUnaryOperator decoder, long... extra) {
    private static final int GRAIN = 1 << 14;

    /** Adds the words of one bucket to a list. */
    public interface Bucket {
        void list(int bucket, LongArrayList words);
    }

    /** Returns the words of the occupied slots. A slot is {@code stride} cells, and its word is the last of them. */
    public long[] pack(long[] cells, int stride) {
        return pack(cells, stride, Blocks.of(cells.length / stride, GRAIN));
    }

    public long[] pack(long[] cells, int stride, Blocks blocks) {
        int[] offsets = blocks.offsets((from, to) -> {
            int count = 0;
            for (int slot = from; slot < to; slot++) {
                count += isUsed(cells[stride * slot + stride - 1]);
            }
            return count;
        });
        long[] words = allocate(offsets);
        blocks.forEach((block, from, to) -> {
            int start = extra.length + offsets[block];
            int end = extra.length + offsets[block + 1];
            for (int cell = stride * from + stride - 1, next = start; next < end; cell += stride) {
                words[next] = cells[cell];
                next += isUsed(cells[cell]);
            }
            decode(words, start, end);
        });
        return words;
    }

    /**
     * Returns the words of all buckets. It buffers them in lists instead of counting them first, because a second walk
     * through the buckets would miss the cache as often as the first.
     */
    public long[] gather(int buckets, Bucket bucket) {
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
            lists[block].getElements(0, words, extra.length + offsets[block], lists[block].size());
            decode(words, extra.length + offsets[block], extra.length + offsets[block + 1]);
        });
        return words;
    }

    /** Returns a collector that also decodes these stored words and appends them to {@link #extra}. */
    public Elements withExtra(long... stored) {
        long[] all = Arrays.copyOf(extra, extra.length + stored.length);
        System.arraycopy(stored, 0, all, extra.length, stored.length);
        decode(all, extra.length, all.length);
        return new Elements(decoder, all);
    }

    private long[] allocate(int[] offsets) {
        return Arrays.copyOf(extra, extra.length + offsets[offsets.length - 1]);
    }

    private void decode(long[] words, int from, int to) {
        for (int i = from; i < to; i++) {
            words[i] = decoder.applyAsLong(words[i]);
        }
    }

    /** Returns 1 for a word that is not empty and 0 otherwise, without a branch. */
    private static int isUsed(long word) {
        return (int) ((word | -word) >>> 63);
    }
}
