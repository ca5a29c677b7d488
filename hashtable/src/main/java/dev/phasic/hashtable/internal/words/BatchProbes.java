package dev.phasic.hashtable.internal.words;

import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.hashtable.internal.engine.TicketLane;

/**
 * Inserts, deletes or finds a batch of scrambled words whose home slots are already in cache. An insert or a find first
 * handles every word whose outcome follows from its home slot alone, and marks the rest for the probe loop. That first
 * pass never branches on a slot's content, since a mispredicted branch would cost more than the atomic instruction.
 */
final class BatchProbes {
    /** An operation on {@code words[from..to)}, at most {@link Batch#LENGTH} words. It may overwrite them. */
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
        for (long unresolved = fillHomes(slots, batch, from, to, lane); unresolved != 0; unresolved &= unresolved - 1) {
            long word = batch[from + Long.numberOfTrailingZeros(unresolved)];
            if (table.isZeroKey(word)) {
                table.insertScrambled(word);
            } else {
                slots.insert(word, lane);
            }
        }
    }

    /**
     * Puts each word in its home slot if that is empty, and returns a bit set of the words that still need the probe
     * loop. It reads all the homes first and tries only the empty ones, since even a failed compare-and-set takes the
     * cache line away from other threads.
     */
    private static long fillHomes(Slots slots, long[] batch, int from, int to, TicketLane lane) {
        // These are copied to locals, because the JIT would reload the fields after each atomic instruction.
        long[] words = slots.words;
        long keyMask = slots.keyMask;
        long vacant = 0;
        long unresolved = 0;
        for (int i = from; i < to; i++) {
            long word = batch[i];
            long seen = words[Slots.home(word, words.length)];
            long isOrdinary = Slots.isUsed(word & keyMask);
            vacant |= (isOrdinary & ~Slots.isUsed(seen)) << (i - from);
            // A word that is already in its home needs no more work, unless it has a payload to merge. The key 0 is
            // always unresolved, since it is stored outside the slots.
            unresolved |= (Slots.isUsed((seen ^ word) | ~keyMask) | (isOrdinary ^ 1)) << (i - from);
        }
        long filled = 0;
        for (; vacant != 0; vacant &= vacant - 1) {
            long word = batch[from + Long.numberOfTrailingZeros(vacant)];
            if (Slots.SLOT.compareAndSet(words, Slots.home(word, words.length), Slots.EMPTY, word)) {
                filled |= Long.lowestOneBit(vacant);
            }
        }
        lane.add(Long.bitCount(filled));
        return unresolved & ~filled;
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
        for (long unresolved = answerFromHomes(table.slots(), batch, from, to);
                unresolved != 0;
                unresolved &= unresolved - 1) {
            int i = from + Long.numberOfTrailingZeros(unresolved);
            batch[i] = table.payloadOfScrambled(batch[i]);
        }
    }

    /**
     * Replaces each word by its result if its home slot decides it: either the word is there, or the slot holds a lower
     * priority and so the word is absent. Returns a bit set of the other words, which are left unchanged.
     */
    private static long answerFromHomes(Slots slots, long[] batch, int from, int to) {
        long unresolved = 0;
        for (int i = from; i < to; i++) {
            long word = batch[i];
            long seen = slots.words[slots.home(word)];
            long isHit = Slots.isUsed(word & slots.keyMask) & ~Slots.isUsed(seen ^ word);
            // Shifting both sides right by one lets a subtraction compare them as unsigned numbers. The lost bit only
            // leaves a few more words unresolved, and the key 0 is always among those.
            long isUnresolved = ((((word & slots.keyMask) >>> 1) - 1 - (seen >>> 1)) >>> 63) - isHit;
            unresolved |= isUnresolved << (i - from);
            batch[i] = (word & ~(slots.keyMask & -isHit)) | (isUnresolved + isHit - 1);
        }
        return unresolved;
    }
}
