package dev.phasic.hashtable.internal.words;

import dev.phasic.hashtable.internal.PhaseTable;
import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.hashtable.internal.engine.TicketLane;

/**
 * Inserts, deletes or finds a batch of scrambled words whose home slots are in cache. An insert or a find first settles
 * the words that their homes decide, and marks the rest for the probe loop. No branch in that pass depends on a slot,
 * since a wrong guess would cost more than the atomic instruction.
 */
final class BatchProbes {
    /** What to do with {@code words[from..to)}, at most {@link Batch#LENGTH} of them. It may overwrite them. */
    interface Action {
        void accept(WordTable table, long[] words, int from, int to);
    }

    private BatchProbes() {}

    static void insertAll(WordTable table, long[] batch, int from, int to) {
        try (TicketLane lane = table.tryEnter(to - from)) {
            if (lane != null) {
                insertAll(table, batch, from, to, lane);
                return;
            }
        }
        // The table is growing, or has too little room for all of them.
        for (int i = from; i < to; i++) {
            table.insertScrambled(batch[i]);
        }
    }

    /** Inserts in a lane that has a ticket for each word. */
    private static void insertAll(WordTable table, long[] batch, int from, int to, TicketLane lane) {
        Slots slots = table.slots();
        for (long open = fillHomes(slots, batch, from, to, lane); open != 0; open &= open - 1) {
            long word = batch[from + Long.numberOfTrailingZeros(open)];
            if (table.isZeroKey(word)) {
                table.insertScrambled(word);
            } else {
                slots.insert(word, lane);
            }
        }
    }

    /**
     * Puts each word in its home if that is empty. Returns a bit for each word that needs the probe loop. It reads the
     * homes before it writes any, since even a compare-and-set that fails takes the cache line from the other threads.
     */
    private static long fillHomes(Slots slots, long[] batch, int from, int to, TicketLane lane) {
        // Fields would be read again after each atomic instruction.
        long[] words = slots.words;
        long keyMask = slots.keyMask;
        long vacant = 0;
        long open = 0;
        for (int i = from; i < to; i++) {
            long word = batch[i];
            long seen = words[Slots.home(word, words.length)];
            long isOrdinary = Slots.isUsed(word & keyMask);
            vacant |= (isOrdinary & ~Slots.isUsed(seen)) << (i - from);
            // A repeat is settled only if it has no payload to merge. The key 0 never is.
            open |= (Slots.isUsed((seen ^ word) | ~keyMask) | (isOrdinary ^ 1)) << (i - from);
        }
        long filled = 0;
        for (; vacant != 0; vacant &= vacant - 1) {
            long word = batch[from + Long.numberOfTrailingZeros(vacant)];
            if (Slots.SLOT.compareAndSet(words, Slots.home(word, words.length), Slots.EMPTY, word)) {
                filled |= Long.lowestOneBit(vacant);
            }
        }
        lane.add(Long.bitCount(filled));
        return open & ~filled;
    }

    static void deleteAll(WordTable table, long[] batch, int from, int to) {
        try (TicketLane lane = table.enterToDelete()) {
            for (int i = from; i < to; i++) {
                table.deleteScrambled(batch[i], lane);
            }
        }
    }

    /** Replaces each word by its payload, or by {@link PhaseTable#ABSENT}. */
    static void findAll(WordTable table, long[] batch, int from, int to) {
        for (long open = answerFromHomes(table.slots(), batch, from, to); open != 0; open &= open - 1) {
            int i = from + Long.numberOfTrailingZeros(open);
            batch[i] = table.payloadOfScrambled(batch[i]);
        }
    }

    /**
     * Answers for each word that is in its home, or outranks what is there and so is absent. Returns a bit for each of
     * the others.
     */
    private static long answerFromHomes(Slots slots, long[] batch, int from, int to) {
        long open = 0;
        for (int i = from; i < to; i++) {
            long word = batch[i];
            long seen = slots.words[slots.home(word)];
            long isHit = Slots.isUsed(word & slots.keyMask) & ~Slots.isUsed(seen ^ word);
            // Halving makes the comparison unsigned. It only marks a few more words, and the key 0.
            long isOpen = ((((word & slots.keyMask) >>> 1) - 1 - (seen >>> 1)) >>> 63) - isHit;
            open |= isOpen << (i - from);
            batch[i] = (word & ~(slots.keyMask & -isHit)) | (isOpen + isHit - 1);
        }
        return open;
    }
}
