package dev.phasic.algorithms.internal.semisort;

import java.util.Arrays;

/**
 * A small table of scrambled words for one thread, reused from one bucket of a partition to the next. It uses plain
 * linear probing, without priorities, because its layout affects no result.
 */
final class PrivateTable {
    /** At this load most probes end at the first slot, which matters more than fitting the nearest cache. */
    private static final int SLOTS_PER_KEY = 4;

    /**
     * A table is sized for at most this many keys at first. A larger bucket is usually full of repeats; if not, the
     * table grows.
     */
    private static final int MAX_INITIAL_KEYS = 1 << 18;

    private static final int MAX_SLOTS = 1 << 30;

    private final int bucketBits;
    private final boolean keepsPlaces;
    private long[] words = new long[0];
    private int[] places = new int[0];
    private int slotBits;
    private int size;
    private int placeOfZero;

    private PrivateTable(int bucketBits, boolean keepsPlaces) {
        this.bucketBits = bucketBits;
        this.keepsPlaces = keepsPlaces;
    }

    /** Makes a table for {@link #markFirsts}, for words that agree in their top {@code bucketBits} bits. */
    static PrivateTable ofWords(int bucketBits) {
        return new PrivateTable(bucketBits, false);
    }

    /** Makes a table for {@link #findLeaders}, which also records the place where each word was first seen. */
    static PrivateTable withPlaces(int bucketBits) {
        return new PrivateTable(bucketBits, true);
    }

    /** Empties the table, for a bucket of this many words. */
    void reset(int bucketSize) {
        int slots = Integer.highestOneBit(SLOTS_PER_KEY * Math.min(MAX_INITIAL_KEYS, bucketSize + 1));
        if (slots > words.length) {
            allocate(slots);
        } else {
            Arrays.fill(words, 0, slots, 0);
        }
        slotBits = Integer.numberOfTrailingZeros(slots);
        size = 0;
        placeOfZero = -1;
    }

    /** Sets {@code firsts[base + i]} to 1 for each {@code run[i]} that the table has not seen. */
    void markFirsts(long[] run, int from, int to, int base, byte[] firsts) {
        makeRoomFor(to - from);
        int added = 0;
        for (int i = from; i < to; i++) {
            long word = run[i];
            int isNew;
            if (word == 0) {
                isNew = placeOfZero < 0 ? 1 : 0;
                placeOfZero = 0;
            } else {
                // This avoids a branch on whether the word is new, which the processor could not predict.
                int slot = slotFor(word);
                isNew = isZero(words[slot]);
                words[slot] = word;
            }
            firsts[base + i] = (byte) isNew;
            added += isNew;
        }
        size += added;
    }

    /** Sets {@code leaders[base + i]} to the place where the table first saw each {@code run[i]}. */
    void findLeaders(long[] run, int from, int to, int base, int[] leaders) {
        makeRoomFor(to - from);
        for (int i = from; i < to; i++) {
            long word = run[i];
            if (word == 0) {
                placeOfZero = placeOfZero < 0 ? base + i : placeOfZero;
                leaders[base + i] = placeOfZero;
            } else {
                int slot = slotFor(word);
                int isNew = isZero(words[slot]);
                int leader = ((base + i) & -isNew) | (places[slot] & (isNew - 1));
                words[slot] = word;
                places[slot] = leader;
                leaders[base + i] = leader;
                size += isNew;
            }
        }
    }

    /** Returns the slot that holds the word, or the empty one where it belongs. */
    private int slotFor(long word) {
        int mask = (1 << slotBits) - 1;
        int slot = (int) (word << bucketBits >>> (Long.SIZE - slotBits));
        while ((isZero(words[slot]) | isZero(words[slot] ^ word)) == 0) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private static int isZero(long word) {
        return Long.numberOfLeadingZeros(word) >>> 6;
    }

    private void makeRoomFor(int more) {
        while (size + more > (1 << slotBits) / 2 && 1 << slotBits < MAX_SLOTS) {
            long[] oldWords = words;
            int[] oldPlaces = places;
            int oldSlots = 1 << slotBits++;
            allocate(2 * oldSlots);
            for (int old = 0; old < oldSlots; old++) {
                if (oldWords[old] != 0) {
                    int slot = slotFor(oldWords[old]);
                    words[slot] = oldWords[old];
                    if (keepsPlaces) {
                        places[slot] = oldPlaces[old];
                    }
                }
            }
        }
    }

    private void allocate(int slots) {
        words = new long[slots];
        places = new int[keepsPlaces ? slots : 0];
    }
}
