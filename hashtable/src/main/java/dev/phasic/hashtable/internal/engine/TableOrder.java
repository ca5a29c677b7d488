package dev.phasic.hashtable.internal.engine;

import dev.phasic.parallel.Blocks;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lists still slots in table order: their sorted words, dealt out in runs of 16.
 *
 * <p>In sorted order, a slice of the list would have all its homes in one region. It would pile up in the next table
 * that took it, and deleting it would leave the other keys piled up in this one. So runs are dealt with a stride near
 * the golden ratio, which spreads any slice evenly, and from a start that all the keys decide, so that deleting a slice
 * again and again does not always spare the same keys.
 */
public final class TableOrder {
    private static final int RUN = 16;
    private static final int SLOTS_PER_BLOCK = 1 << 14;
    private static final int SLOTS_PER_TILE = 1 << 10;
    private static final double GOLDEN_SECTION = 0.6180339887498949;

    private final Slots slots;
    private final @Nullable Scrambler scrambler;
    private final long[] besideSlots;

    /** The cluster at slot 0 ends here. Only it can hold words that wrapped around. */
    private final int head;

    private final Blocks blocks;
    private final int[] offsets;
    private final int size;
    private final int firstRank;
    private final int runs;
    private final long stride;

    /** Takes {@code words[from..to)} for the places from {@code at} on, from any thread. */
    private interface Sink {
        void accept(long[] words, int from, int to, int at);
    }

    /**
     * Prepares to list the words, unscrambled if a scrambler is given, and then those that are kept beside the slots.
     */
    public TableOrder(Slots slots, @Nullable Scrambler scrambler, long... besideSlots) {
        this.slots = slots;
        this.scrambler = scrambler;
        this.besideSlots = besideSlots;
        head = slots.clusterEnd(0);
        blocks = Blocks.of(slots.words.length - head, SLOTS_PER_BLOCK);
        var checksum = new AtomicLong();
        offsets = blocks.offsets((from, to) -> count(head + from, head + to, checksum));
        size = count(0, head, checksum) + offsets[blocks.count()];
        firstRank = Slots.home(checksum.get(), size);
        runs = size / RUN;
        stride = runs > 2 ? evenStride(runs) : 1;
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
        long[] first = headWords(slot -> !hasWrapped(slot));
        long[] last = headWords(this::hasWrapped);
        deal(first, first.length, 0, sink);
        deal(last, last.length, size - last.length, sink);
        blocks.forEach((block, from, to) -> {
            long[] tile = new long[Math.min(SLOTS_PER_TILE, to - from)];
            int rank = first.length + offsets[block];
            for (int start = from; start < to; start += tile.length) {
                int count = pack(head + start, head + Math.min(to, start + tile.length), tile);
                deal(tile, count, rank, sink);
                rank += count;
            }
        });
    }

    /** Tells whether a slot's word wrapped around the end of the slots, and so comes last in sorted order. */
    private boolean hasWrapped(int slot) {
        return slots.home(slots.words[slot]) > slot;
    }

    /** Returns the words of the first cluster whose slots pass a test. */
    private long[] headWords(IntPredicate test) {
        return IntStream.range(0, head)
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

    /** Deals words that have the given rank and the following ones in sorted order. */
    private void deal(long[] words, int count, int rank, Sink sink) {
        if (scrambler != null) {
            scrambler.unscramble(words, count);
        }
        for (int i = 0, length; i < count; i += length) {
            int turned = rank + i < firstRank ? rank + i - firstRank + size : rank + i - firstRank;
            int run = turned / RUN;
            length = Math.min(Math.min(count - i, size - turned), RUN - turned % RUN);
            sink.accept(words, i, i + length, run < runs ? (int) (run * stride % runs) * RUN + turned % RUN : turned);
        }
    }

    /**
     * Returns a stride that visits every run, and spreads them evenly at every scale. That is so when the continued
     * fraction of stride over runs has small terms only, as the golden section's has.
     */
    private static int evenStride(int runs) {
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
