package dev.phasic.parallel.internal;

import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Parallel;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A stable partition of words into buckets by their top bits.
 *
 * <p>Each block of the input is sorted on its own, in cache, so the input is read once and all writes stay within one
 * block. A bucket is then a series of <em>runs</em>, one in each block. A word's <em>place</em> is its index once its
 * block is sorted; callers use arrays indexed by place to pass more data to the task of a bucket, and to get its
 * results back.
 */
public final class RadixPartition {
    /** More buckets than this make runs so short that finding them costs more than reading them. */
    public static final int MAX_BITS = 10;

    /** Larger blocks make longer runs, which are faster to read, until a block no longer fits the cache. */
    private static final int MAX_BLOCK_WORDS = 1 << 19;

    private static final int MIN_BLOCK_WORDS = 1 << 14;
    private static final int MIN_BUCKET_WORDS = 1 << 12;
    private static final int BLOCKS_PER_THREAD = 4;

    private final int bits;
    private final Blocks blocks;
    private final long[][] words;
    private final int[][] runStarts;
    private final int[][] places;
    private final long[][] values;

    /** What to do with the run {@code words[from..to)}, where {@code words[i]} has the place {@code base + i}. */
    @FunctionalInterface
    public interface RunConsumer {
        void accept(long[] words, int from, int to, int base);
    }

    /** What to do with a block of the input, whose word {@code from + i} has the place {@code from + places[i]}. */
    @FunctionalInterface
    public interface BlockConsumer {
        void accept(int block, int from, int[] places);
    }

    private RadixPartition(int length, int bits, WordSource source, boolean keepPlaces, @Nullable WordSource carried) {
        this.bits = bits;
        int share = Sizes.ceilDiv(length, BLOCKS_PER_THREAD * Parallel.threads());
        blocks = Blocks.of(length, Math.max(MIN_BLOCK_WORDS, Math.min(MAX_BLOCK_WORDS, share)));
        words = new long[blocks.count()][];
        runStarts = new int[blocks.count()][];
        places = new int[keepPlaces ? blocks.count() : 0][];
        values = new long[carried == null ? 0 : blocks.count()][];
        var valueBuffers = new Scratch<>(() -> new long[blocks.size()]);
        var buffers = new Scratch<>(() -> new long[blocks.size()]);
        blocks.forEach((block, from, to) -> buffers.lend(input -> {
            source.read(from, to, input);
            sortBlock(block, input, to - from, keepPlaces);
            if (carried != null) {
                valueBuffers.lend(inOrder -> {
                    carried.read(from, to, inOrder);
                    values[block] = scatterValues(input, inOrder, to - from, runStarts[block].clone());
                });
            }
        }));
    }

    /** Partitions {@code length} words into 2<sup>bits</sup> buckets. */
    public static RadixPartition of(int length, int bits, WordSource source) {
        return new RadixPartition(length, bits, source, false, null);
    }

    /** Partitions as {@link #of} does, and remembers each word's place for {@link #forEachBlock}. */
    public static RadixPartition withPlaces(int length, int bits, WordSource source) {
        return new RadixPartition(length, bits, source, true, null);
    }

    /** Partitions as {@link #of} does, and carries a value along with each word. */
    public static RadixPartition withValues(int length, int bits, WordSource source, WordSource values) {
        return new RadixPartition(length, bits, source, false, values);
    }

    /**
     * Returns the number of bits that splits {@code items} into buckets of at most about {@code perBucket}, and keeps
     * all threads busy.
     */
    public static int bitsFor(int items, int perBucket) {
        int busy = Math.min(items / MIN_BUCKET_WORDS, BLOCKS_PER_THREAD * Parallel.threads());
        int buckets = Math.max(Math.max(2, busy), Sizes.ceilDiv(items, Parallel.grain(perBucket)));
        return Math.min(MAX_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(buckets - 1));
    }

    /** Runs the body on each bucket: in parallel, unless all the words fit one block. */
    public void forEachBucket(IntConsumer body) {
        if (blocks.count() > 1) {
            Loop.run(buckets(), body);
        } else {
            for (int bucket = 0; bucket < buckets(); bucket++) {
                body.accept(bucket);
            }
        }
    }

    private void sortBlock(int block, long[] input, int length, boolean keepPlaces) {
        int[] starts = countBuckets(input, length);
        runStarts[block] = starts;
        words[block] = new long[length];
        if (keepPlaces) {
            places[block] = scatterNotingPlaces(input, starts.clone(), words[block]);
        } else {
            scatter(input, starts.clone(), words[block]);
        }
    }

    private int[] countBuckets(long[] input, int length) {
        int shift = Long.SIZE - bits;
        int[] starts = new int[buckets() + 1];
        for (int i = 0; i < length; i++) {
            starts[(int) (input[i] >>> shift) + 1]++;
        }
        for (int bucket = 1; bucket < starts.length; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        return starts;
    }

    private void scatter(long[] input, int[] cursors, long[] sorted) {
        int shift = Long.SIZE - bits;
        for (int i = 0; i < sorted.length; i++) {
            long word = input[i];
            sorted[cursors[(int) (word >>> shift)]++] = word;
        }
    }

    private int[] scatterNotingPlaces(long[] input, int[] cursors, long[] sorted) {
        int shift = Long.SIZE - bits;
        int[] noted = new int[sorted.length];
        for (int i = 0; i < sorted.length; i++) {
            long word = input[i];
            int place = cursors[(int) (word >>> shift)]++;
            sorted[place] = word;
            noted[i] = place;
        }
        return noted;
    }

    private long[] scatterValues(long[] input, long[] inOrder, int length, int[] cursors) {
        int shift = Long.SIZE - bits;
        long[] sorted = new long[length];
        for (int i = 0; i < length; i++) {
            sorted[cursors[(int) (input[i] >>> shift)]++] = inOrder[i];
        }
        return sorted;
    }

    /**
     * Returns the values carried by the block that starts at {@code base}, indexed like the words of its runs. See
     * {@link #withValues}.
     */
    public long[] values(int base) {
        return values[base / blocks.size()];
    }

    public int buckets() {
        return 1 << bits;
    }

    /** Returns the blocks of the input. Sorting keeps a word in its block, so they are blocks of places too. */
    public Blocks blocks() {
        return blocks;
    }

    /** Returns the number of words in a bucket. */
    public int size(int bucket) {
        int size = 0;
        for (int[] starts : runStarts) {
            size += starts[bucket + 1] - starts[bucket];
        }
        return size;
    }

    /** Gives the consumer a bucket's words in input order, on the calling thread. */
    public void forEachRun(int bucket, RunConsumer consumer) {
        for (int block = 0; block < words.length; block++) {
            int from = runStarts[block][bucket];
            int to = runStarts[block][bucket + 1];
            if (from < to) {
                consumer.accept(words[block], from, to, blocks.start(block));
            }
        }
    }

    /** Returns a block's words in sorted order, including any changes that a {@link RunConsumer} has made to them. */
    public long[] words(int block) {
        return words[block];
    }

    /** Gives the consumer each block's places, in parallel. The partition must come from {@link #withPlaces}. */
    public void forEachBlock(BlockConsumer consumer) {
        blocks.forEach((block, from, to) -> consumer.accept(block, from, places[block]));
    }
}
