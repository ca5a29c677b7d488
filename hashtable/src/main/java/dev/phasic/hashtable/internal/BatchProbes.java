package dev.phasic.hashtable.internal;

import static dev.phasic.hashtable.internal.WordSlots.EMPTY;
import static dev.phasic.hashtable.internal.WordSlots.SLOT;
import static dev.phasic.hashtable.internal.WordSlots.isUsed;

import dev.phasic.parallel.internal.Prefetch;

/** The first probes of a batch of scrambled words, written without branches so that they overlap. */
final class BatchProbes {
    private static final int WORDS_PER_CACHE_LINE = 8;

    private final WordSlots slots;
    private final long[] words;
    private final long keyMask;

    BatchProbes(WordSlots slots, long[] words, long keyMask) {
        this.slots = slots;
        this.words = words;
        this.keyMask = keyMask;
    }

    /**
     * Puts each word of a batch whose home is empty there, for a writer with a ticket for each. It moves the words that
     * need probing to the front. No branch depends on a slot: a wrong guess would cost more than the atomic
     * instruction.
     */
    void fillHomes(long[] batch, int from, int to, Triage triage) {
        int pending = from;
        int filled = 0;
        long repeatsAreDone = keyMask == -1 ? 1 : 0;
        for (int i = from; i < to; i++) {
            long word = batch[i];
            batch[pending] = word;
            if ((word & keyMask) == 0) {
                pending++;
                continue;
            }
            int home = slots.home(word);
            long seen = (long) SLOT.compareAndExchange(words, home, EMPTY, word);
            filled += slots.counted(home) & ~(int) isUsed(seen);
            pending += (int) (isUsed(seen) & ~(repeatsAreDone & ~isUsed(seen ^ word)));
        }
        triage.filled = filled;
        triage.pendingEnd = pending;
    }

    /** How many counted slots a first pass filled, and where the words that it left end. */
    static final class Triage {
        int filled;
        int pendingEnd;
    }

    /**
     * Replaces each word of a batch by its payload, or by {@link PhaseTable#ABSENT}. Most are settled by their homes,
     * without a branch.
     */
    void findAll(long[] batch, int from, int to, ZeroKey zero) {
        for (int start = from; start < to; start += Long.SIZE) {
            long unsettled = 0;
            for (int i = start, end = Math.min(to, start + Long.SIZE); i < end; i++) {
                long word = batch[i];
                long seen = words[slots.home(word)];
                long differs = isUsed(seen ^ word);
                // Halving makes the comparison unsigned, and only sends a few more words the long way.
                long mayLieFurther = (((word & keyMask) >>> 1) - 1 - (seen >>> 1)) >>> 63;
                long open = mayLieFurther & (differs | (1 - isUsed(word & keyMask)));
                unsettled |= open << (i - start);
                batch[i] = (word & -open) | (((word & ~keyMask) | -differs) & (open - 1));
            }
            for (; unsettled != 0; unsettled &= unsettled - 1) {
                int i = start + Long.numberOfTrailingZeros(unsettled);
                batch[i] = slots.payload(batch[i], zero);
            }
        }
    }

    /** Reads the words' home slots, so that their cache misses overlap. An atomic instruction would part them. */
    void prefetchHomes(long[] batch, int from, int to) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += words[slots.home(batch[i])];
        }
        Prefetch.keep(sum);
    }

    /** Reads the slots where words with the given top bits have their homes, in the order that memory is fastest. */
    void prefetchRegion(int topBits, int bits) {
        int end = slots.home(((topBits + 1L) << (Long.SIZE - bits)) - 1);
        long sum = 0;
        for (int slot = slots.home((long) topBits << (Long.SIZE - bits)); slot < end; slot += WORDS_PER_CACHE_LINE) {
            sum += words[slot];
        }
        Prefetch.keep(sum);
    }
}
