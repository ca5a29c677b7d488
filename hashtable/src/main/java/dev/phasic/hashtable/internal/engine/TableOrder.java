package dev.phasic.hashtable.internal.engine;

import dev.phasic.parallel.Blocks;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lists the words of slots that no thread is writing, in table order. Table order is the sorted order of the words,
 * rotated, cut into runs of 16, and with the runs permuted.
 *
 * <p>Plain sorted order would be harmful, because any slice of the list would have all its homes in one region.
 * Inserting that slice into another table would form one huge cluster, and deleting it from this table would leave the
 * remaining keys crowded together once it shrinks. So the runs are permuted with a stride of about 0.618 of their
 * number (the golden section), which spreads any slice evenly. The rotation depends on a checksum of all the keys, so
 * that repeatedly deleting the same part of the list does not always leave the same keys behind.
 */
public final class TableOrder {
    private static final int RUN = 16;
    private static final int SLOTS_PER_BLOCK = 1 << 14;
    private static final int SLOTS_PER_TILE = 1 << 10;
    private static final double GOLDEN_SECTION = 0.6180339887498949;

    private final Slots slots;
    private final @Nullable Scrambler scrambler;
    private final long[] besideSlots;

    /** The end of the cluster that starts at slot 0. Only that cluster can hold words that wrapped around. */
    private final int firstClusterEnd;

    private final Blocks blocks;
    private final int[] offsets;
    private final int size;
    /** The rank, in sorted order, of the word that the rotation puts first. */
    private final int firstRank;

    private final int runs;
    private final long stride;

    /** Receives {@code words[from..to)}, which belong in the list from index {@code at} on. Any thread may call it. */
    private interface Sink {
        void accept(long[] words, int from, int to, int at);
    }

    /**
     * Prepares to list the words in the slots, unscrambled if a scrambler is given. The list ends with {@code
     * besideSlots}, the words that the table stores outside its slots.
     */
    public TableOrder(Slots slots, @Nullable Scrambler scrambler, long... besideSlots) {
        this.slots = slots;
        this.scrambler = scrambler;
        this.besideSlots = besideSlots;
        firstClusterEnd = slots.clusterEnd(0);
        blocks = Blocks.of(slots.words.length - firstClusterEnd, SLOTS_PER_BLOCK);
        var checksum = new AtomicLong();
        offsets = blocks.offsets((from, to) -> count(firstClusterEnd + from, firstClusterEnd + to, checksum));
        size = count(0, firstClusterEnd, checksum) + offsets[blocks.count()];
        firstRank = Slots.home(checksum.get(), size);
        runs = size / RUN;
        stride = runs > 2 ? spreadingStride(runs) : 1;
    }

    private int count(int from, int to, AtomicLong checksum) {
        long[] words = slots.words;
        long keyMask = slots.keyMask;
        long count = 0;
        long sum = 0;
        for (int slot = from; slot < to; slot++) {
            count += Slots.isUsed(words[slot]);
            sum += words[slot] & keyMask;
        }
        checksum.addAndGet(sum);
        return (int) count;
    }

    public long[] words() {
        long[] list = new long[size + besideSlots.length];
        forEach((words, from, to, at) -> System.arraycopy(words, from, list, at, to - from));
        return list;
    }

    /** Returns the top 32 bits of each word. */
    public int[] highInts() {
        return ints(Integer.SIZE);
    }

    /** Returns the bottom 32 bits of each word. */
    public int[] lowInts() {
        return ints(0);
    }

    private int[] ints(int shift) {
        int[] list = new int[size + besideSlots.length];
        forEach((words, from, to, at) -> {
            for (int i = from; i < to; i++) {
                list[at + i - from] = (int) (words[i] >>> shift);
            }
        });
        return list;
    }

    private void forEach(Sink sink) {
        sink.accept(besideSlots, 0, besideSlots.length, size);
        long[] first = firstClusterWords(slot -> !hasWrapped(slot));
        long[] last = firstClusterWords(this::hasWrapped);
        emit(first, first.length, 0, sink);
        emit(last, last.length, size - last.length, sink);
        blocks.forEach((block, from, to) -> {
            long[] tile = new long[Math.min(SLOTS_PER_TILE, to - from)];
            int rank = first.length + offsets[block];
            for (int start = from; start < to; start += tile.length) {
                int count = pack(firstClusterEnd + start, firstClusterEnd + Math.min(to, start + tile.length), tile);
                emit(tile, count, rank, sink);
                rank += count;
            }
        });
    }

    /** Tells whether a slot's word wrapped around the end of the slots, and so comes last in sorted order. */
    private boolean hasWrapped(int slot) {
        return slots.home(slots.words[slot]) > slot;
    }

    /** Returns the words of the first cluster whose slots pass a test. */
    private long[] firstClusterWords(IntPredicate test) {
        return IntStream.range(0, firstClusterEnd)
                .filter(test)
                .mapToLong(slot -> slots.words[slot])
                .toArray();
    }

    private int pack(int from, int to, long[] tile) {
        long[] words = slots.words;
        int count = 0;
        for (int slot = from; slot < to; slot++) {
            long word = words[slot];
            tile[count] = word;
            count += (int) Slots.isUsed(word);
        }
        return count;
    }

    /**
     * Passes {@code count} words to the sink, with their indices in table order. The words are consecutive in sorted
     * order, and the first has the given rank.
     */
    private void emit(long[] words, int count, int rank, Sink sink) {
        if (scrambler != null) {
            scrambler.unscramble(words, count);
        }
        for (int i = 0, length; i < count; i += length) {
            int rotated = rank + i < firstRank ? rank + i - firstRank + size : rank + i - firstRank;
            int run = rotated / RUN;
            length = Math.min(Math.min(count - i, size - rotated), RUN - rotated % RUN);
            sink.accept(words, i, i + length, run < runs ? (int) (run * stride % runs) * RUN + rotated % RUN : rotated);
        }
    }

    /**
     * Returns a stride that is coprime to the number of runs, so that it visits each run once, and that spreads the
     * runs evenly at every scale. A stride spreads evenly when the continued fraction of {@code stride / runs} has only
     * small terms, as that of the golden section does.
     */
    private static int spreadingStride(int runs) {
        for (int tries = 0; ; tries++) {
            int stride = (int) ((long) (runs * GOLDEN_SECTION + tries) % runs);
            int a = runs;
            int b = stride;
            while (b > 0 && a / b <= 6 + tries / 64) {
                int rest = a % b;
                a = b;
                b = rest;
            }
            if (b == 0 && a == 1) {
                return stride;
            }
        }
    }
}
