package dev.phasic.hashtable.internal.numbering;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToLongFunction;

/**
 * The claims that a slice's unknown keys make on a numbering's slots. A claim is a word whose payload is the complement
 * of the key's rank among those keys, which tells it from a number.
 *
 * <p>Among words with the same hash bits, numbers come before claims. No claim has the key of a number, so only two
 * claims ever compare their keys. If that throws, the word in hand is a claim, and no number is lost.
 */
final class Claims extends WordKind {
    /** The kind of the slots between two slices, when they hold only numbers. */
    static final WordKind NUMBERS = WordKind.pointers(Integer::compare);

    private static final int GRAIN = 1 << 10;

    private final IntBinaryOperator orderOfKeys;
    private final long[] words;

    /**
     * For a claim that lost, the complement of a lower rank with the same key. For one that stayed, 0, and later its
     * number.
     */
    private final int[] outcomes;

    /** Takes the order of the keys at two ranks. */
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

    /** Keeps the lower rank, and notes it for the loser. Threads may race to note one, but any lower rank will do. */
    @Override
    public long merge(long resident, long arriving) {
        long winner = Math.max(resident, arriving);
        outcomes[~(int) Math.min(resident, arriving)] = (int) winner;
        return winner;
    }

    /** Returns the ranks whose claims stayed, ascending. Each is the first with its key. */
    int[] winners() {
        return Pack.indices(outcomes.length, rank -> outcomes[rank] == 0);
    }

    /** Gives the winners the numbers from {@code firstNumber} on, in the slots too. */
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

    /** Returns the number of a rank's key, once the winners have theirs. */
    int numberOf(int rank) {
        int outcome = outcomes[rank];
        while (outcome < 0) {
            outcome = outcomes[~outcome];
        }
        return outcome;
    }
}
