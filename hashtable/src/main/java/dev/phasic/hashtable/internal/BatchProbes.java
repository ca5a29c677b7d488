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
     * need probing to the front.
     */
    void fillHomes(long[] batch, int from, int to, Triage triage) {
        int pending = from;
        for (int start = from; start < to; start += Long.SIZE) {
            long unsettled = tryHomes(batch, start, Math.min(to, start + Long.SIZE), triage);
            pending = keep(batch, start, unsettled, pending);
        }
        triage.pendingEnd = pending;
    }

    /**
     * Tries the homes of up to 64 words, and returns a bit for each that needs probing. No branch depends on a slot,
     * since a wrong guess would cost more than the atomic instruction. Nor does a store, which the next one would wait
     * for.
     */
    private long tryHomes(long[] batch, int from, int to, Triage triage) {
        // Fields would be read again after each atomic instruction.
        long[] array = words;
        long keyBits = keyMask;
        int sampleMask = slots.sampleMask;
        long unsettled = 0;
        int filled = 0;
        for (int i = from; i < to; i++) {
            long word = batch[i];
            if ((word & keyBits) == 0) {
                unsettled |= 1L << (i - from);
                continue;
            }
            int home = Slots.home(word, array.length);
            long seen = (long) SLOT.compareAndExchange(array, home, EMPTY, word);
            filled += 1 - (int) isUsed(seen | (home & sampleMask));
            // A repeat is settled only if it has no payload to merge.
            unsettled |= (isUsed(seen) & isUsed((seen ^ word) | ~keyBits)) << (i - from);
        }
        triage.counted += filled;
        return unsettled;
    }

    /**
     * Deletes each word of a batch that ends a cluster at its home, for a writer inside the gate. It drops the words
     * that their homes show to be absent, and moves the rest to the front.
     */
    void emptyHomes(long[] batch, int from, int to, Triage triage) {
        int pending = from;
        for (int start = from; start < to; start += Long.SIZE) {
            long unsettled = 0;
            long last = 0;
            for (int i = start, end = Math.min(to, start + Long.SIZE); i < end; i++) {
                long word = batch[i];
                int home = slots.home(word);
                long seen = words[home];
                long isLast = isUsed(word & keyMask) & ~isUsed((seen ^ word) | words[slots.next(home)]);
                last |= isLast << (i - start);
                unsettled |= (mayHold(seen, word) & ~isLast) << (i - start);
            }
            for (; last != 0; last &= last - 1) {
                long word = batch[start + Long.numberOfTrailingZeros(last)];
                int home = slots.home(word);
                if (SLOT.compareAndSet(words, home, word, EMPTY)) {
                    triage.counted += slots.counted(home);
                } else {
                    unsettled |= Long.lowestOneBit(last);
                }
            }
            pending = keep(batch, start, unsettled, pending);
        }
        triage.pendingEnd = pending;
    }

    /** Moves the words that the bits mark, counting from {@code start}, back to {@code at}. Returns where they end. */
    private static int keep(long[] batch, int start, long marked, int at) {
        int end = at;
        for (long bits = marked; bits != 0; bits &= bits - 1) {
            batch[end++] = batch[start + Long.numberOfTrailingZeros(bits)];
        }
        return end;
    }

    /** Returns 0 if a word whose home holds {@code seen} is surely absent, and 1 if not, as for the key 0. */
    private long mayHold(long seen, long word) {
        // Halving makes the comparison unsigned, and only sends a few more words the long way.
        return (((word & keyMask) >>> 1) - 1 - (seen >>> 1)) >>> 63;
    }

    /** How many counted slots a first pass filled or emptied, and where the words that it left end. */
    static final class Triage {
        int counted;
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
                long open = mayHold(seen, word) & (differs | (1 - isUsed(word & keyMask)));
                unsettled |= open << (i - start);
                batch[i] = (word & -open) | (((word & ~keyMask) | -differs) & (open - 1));
            }
            for (; unsettled != 0; unsettled &= unsettled - 1) {
                int i = start + Long.numberOfTrailingZeros(unsettled);
                batch[i] = slots.payload(batch[i], zero);
            }
        }
    }

    /**
     * Scrambles the first {@code count} words and reads their home slots, so that their cache misses overlap. An atomic
     * instruction would part them.
     */
    void scrambleAndPrefetch(long[] batch, int count) {
        slots.scrambler.scramble(batch, count);
        long sum = 0;
        for (int i = 0; i < count; i++) {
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
