package dev.phasic.hashtable.internal.words;

import static dev.phasic.hashtable.internal.engine.Slots.EMPTY;
import static dev.phasic.hashtable.internal.engine.Slots.SLOT;
import static dev.phasic.hashtable.internal.engine.Slots.isUsed;

import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.hashtable.internal.phases.Lane;
import java.util.Arrays;

/**
 * Inserts, deletes or finds a batch of scrambled words in one lane. A first pass over 64 words at a time settles those
 * that their homes decide, and marks the rest for the probe loop. No branch in that pass depends on a slot, since a
 * wrong guess would cost more than the atomic instruction.
 */
final class BatchProbes {
    private final WordTable table;

    BatchProbes(WordTable table) {
        this.table = table;
    }

    void insertAll(long[] batch, int from, int to) {
        try (Lane lane = table.tryEnter(to - from)) {
            if (lane != null) {
                insertAll(batch, from, to, lane);
            } else {
                Arrays.stream(batch, from, to).forEach(table::insertScrambled);
            }
        }
    }

    /** Inserts in a lane that has a ticket for each word. */
    void insertAll(long[] batch, int from, int to, Lane lane) {
        Slots slots = table.slots();
        for (int start = from; start < to; start += Long.SIZE) {
            long open = fillHomes(slots, batch, start, Math.min(to, start + Long.SIZE), lane);
            for (; open != 0; open &= open - 1) {
                long word = batch[start + Long.numberOfTrailingZeros(open)];
                if (table.isZeroKey(word)) {
                    table.insertScrambled(word);
                } else {
                    slots.insert(word, true, lane);
                }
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

    void deleteAll(long[] batch, int from, int to) {
        try (Lane lane = table.enterToDelete()) {
            for (int start = from; start < to; start += Long.SIZE) {
                for (long open = ruleOut(batch, start, Math.min(to, start + Long.SIZE)); open != 0; open &= open - 1) {
                    table.deleteScrambled(batch[start + Long.numberOfTrailingZeros(open)], lane);
                }
            }
        }
    }

    /** Replaces each word by its payload, or by {@link WordTable#ABSENT}. */
    void findAll(long[] batch, int from, int to) {
        for (int start = from; start < to; start += Long.SIZE) {
            for (long open = ruleOut(batch, start, Math.min(to, start + Long.SIZE)); open != 0; open &= open - 1) {
                int i = start + Long.numberOfTrailingZeros(open);
                batch[i] = table.payloadOfScrambled(batch[i]);
            }
        }
    }

    /** Overwrites with {@link WordTable#ABSENT} each word that outranks its home's, and marks the others. */
    private long ruleOut(long[] batch, int from, int to) {
        Slots slots = table.slots();
        long open = 0;
        for (int i = from; i < to; i++) {
            long word = batch[i];
            // Halving makes the comparison unsigned, and only sends a few more words the long way, as it does the key
            // 0.
            long isOpen = (((word & slots.keyMask) >>> 1) - 1 - (slots.words[slots.home(word)] >>> 1)) >>> 63;
            open |= isOpen << (i - from);
            batch[i] = word | (isOpen - 1);
        }
        return open;
    }
}
