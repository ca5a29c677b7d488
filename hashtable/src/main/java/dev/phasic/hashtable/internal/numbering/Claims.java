package dev.phasic.hashtable.internal.numbering;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToLongFunction;

/**
 * The temporary words that a slice's unnumbered keys insert into a numbering's slots, to find the first occurrence of
 * each key. A key's rank is its index among those unnumbered keys. Its claim is a word whose payload is the bitwise
 * complement of the rank, which is negative and so cannot be mistaken for a number.
 *
 * <p>Among words with the same hash bits, numbers come before claims. No claim has the same key as a numbered word, so
 * keys are compared only between two claims. If that comparison throws, the word being carried is therefore a claim,
 * and no number is lost.
 */
final class Claims extends WordKind {
    /** The kind of the slots between two slices, when they hold only numbers. */
    static final WordKind NUMBERS = WordKind.pointers(Integer::compare);

    private static final int GRAIN = 1 << 10;

    private final IntBinaryOperator orderOfKeys;
    private final long[] words;

    /**
     * The outcome for each rank. If the claim lost to another with the same key, it is the complement of that claim's
     * lower rank. If the claim won, it is 0 at first, and the key's number later.
     */
    private final int[] outcomes;

    /** Makes {@code count} claims. The operator compares the keys at two ranks. */
    Claims(int count, IntBinaryOperator orderOfKeys) {
        super(Integer.SIZE);
        this.orderOfKeys = orderOfKeys;
        words = new long[count];
        outcomes = new int[count];
    }

    /** Inserts a claim for each rank, given the hash bits of its key. The slots must have room for all. */
    void insertAll(long[] slotWords, IntToLongFunction hashBits) {
        var slots = new Slots(slotWords, this);
        Parallel.forEachRange(0, words.length, GRAIN, (from, to) -> {
            for (int rank = from; rank < to; rank++) {
                words[rank] = WordKind.pointer(hashBits.applyAsLong(rank), ~rank);
            }
            for (int first = from; first < to; first += Batch.LENGTH) {
                int end = Math.min(to, first + Batch.LENGTH);
                slots.prefetchHomes(words, first, end);
                for (int rank = first; rank < end; rank++) {
                    slots.insert(words[rank], Slots.Count.IGNORED);
                }
            }
        });
    }

    @Override
    public int compare(long left, long right) {
        int first = (int) left;
        int second = (int) right;
        return first < 0 && second < 0 ? orderOfKeys.applyAsInt(~first, ~second) : Integer.compare(first, second);
    }

    /**
     * Keeps the claim with the lower rank, and records that rank as the other claim's outcome. Threads may race to
     * write an outcome, but any lower rank with the same key leads to the winner.
     */
    @Override
    public long merge(long resident, long arriving) {
        long winner = Math.max(resident, arriving);
        outcomes[~(int) Math.min(resident, arriving)] = (int) winner;
        return winner;
    }

    /** Returns the ranks whose claims won, in ascending order. Each is the first occurrence of its key. */
    int[] winners() {
        return Pack.indices(outcomes.length, rank -> outcomes[rank] == 0);
    }

    /** Numbers the winners from {@code firstNumber} on, and replaces their claims in the slots by those numbers. */
    void replaceByNumbers(Slots slots, int[] winners, int firstNumber) {
        Parallel.forEachRange(0, winners.length, GRAIN, (from, to) -> {
            long[] batch = new long[Batch.LENGTH];
            for (int first = from, count; first < to; first += count) {
                count = Math.min(batch.length, to - first);
                for (int i = 0; i < count; i++) {
                    batch[i] = words[winners[first + i]];
                    outcomes[winners[first + i]] = firstNumber + first + i;
                }
                slots.prefetchHomes(batch, 0, count);
                for (int i = 0; i < count; i++) {
                    slots.replace(batch[i], WordKind.pointer(batch[i], firstNumber + first + i));
                }
            }
        });
    }

    /** Returns the number of a rank's key, after {@link #replaceByNumbers} has run. */
    int numberOf(int rank) {
        int outcome = outcomes[rank];
        while (outcome < 0) {
            outcome = outcomes[~outcome];
        }
        return outcome;
    }
}
