package dev.phasic.hashtable.internal.words;

import static dev.phasic.hashtable.internal.engine.Slots.EMPTY;
import static dev.phasic.hashtable.internal.engine.Slots.SLOT;
import static dev.phasic.hashtable.internal.engine.Slots.isUsed;

import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.hashtable.internal.phases.Lane;
import java.util.Arrays;

/**
 * Inserts, deletes or finds a batch of scrambled words in one lane. A first pass settles those that their homes decide,
 * and marks the rest for the probe loop. No branch in that pass depends on a slot, since a wrong guess would cost more
 * than the atomic instruction.
 */
final class BatchProbes {
    /** A batch has at most a word for each bit of the marks. */
    static final int BATCH = Long.SIZE;

    private BatchProbes() {}

    static void insertAll(WordTable table, long[] batch, int from, int to) {
        try (Lane lane = table.tryEnter(to - from)) {
            if (lane != null) {
                insertAll(table, batch, from, to, lane);
            } else {
                Arrays.stream(batch, from, to).forEach(table::insertScrambled);
            }
        }
    }

    /** Inserts in a lane that has a ticket for each word. */
    static void insertAll(WordTable table, long[] batch, int from, int to, Lane lane) {
        Slots slots = table.slots();
        for (long open = fillHomes(slots, batch, from, to, lane); open != 0; open &= open - 1) {
            long word = batch[from + Long.numberOfTrailingZeros(open)];
            if (table.isZeroKey(word)) {
                table.insertScrambled(word);
            } else {
                slots.insert(word, true, lane);
            }
        }
    }

    private static long fillHomes(Slots slots, long[] batch, int from, int to, Lane lane) {
        // Fields would be read again after each atomic instruction.
        long[] words = slots.words;
        long keyMask = slots.keyMask;
        long open = 0;
        int filled = 0;
        for (int i = from; i < to; i++) {
            long word = batch[i];
            if ((word & keyMask) == 0) {
                open |= 1L << (i - from);
                continue;
            }
            long seen = (long) SLOT.compareAndExchange(words, Slots.home(word, words.length), EMPTY, word);
            filled += 1 - (int) isUsed(seen);
            // A repeat is settled only if it has no payload to merge.
            open |= (isUsed(seen) & isUsed((seen ^ word) | ~keyMask)) << (i - from);
        }
        lane.tickets -= filled;
        return open;
    }

    static void deleteAll(WordTable table, long[] batch, int from, int to) {
        try (Lane lane = table.enterToDelete()) {
            for (long open = settle(table.slots(), batch, from, to, false); open != 0; open &= open - 1) {
                table.deleteScrambled(batch[from + Long.numberOfTrailingZeros(open)], lane);
            }
        }
    }

    /** Replaces each word by its payload, or by {@link WordTable#ABSENT}. */
    static void findAll(WordTable table, long[] batch, int from, int to) {
        for (long open = settle(table.slots(), batch, from, to, true); open != 0; open &= open - 1) {
            int i = from + Long.numberOfTrailingZeros(open);
            batch[i] = table.payloadOfScrambled(batch[i]);
        }
    }

    /** Marks the words that need the probe loop. One that is surely absent, or found at home, becomes its answer. */
    private static long settle(Slots slots, long[] batch, int from, int to, boolean finds) {
        long open = 0;
        for (int i = from; i < to; i++) {
            long word = batch[i];
            long seen = slots.words[slots.home(word)];
            long isHit = finds ? isUsed(word & slots.keyMask) & ~isUsed(seen ^ word) : 0;
            // Halving makes the comparison unsigned. It only marks a few more words, and the key 0.
            long isOpen = ((((word & slots.keyMask) >>> 1) - 1 - (seen >>> 1)) >>> 63) - isHit;
            open |= isOpen << (i - from);
            batch[i] = (word & ~(slots.keyMask & -isHit)) | (isOpen + isHit - 1);
        }
        return open;
    }
}
