package dev.phasic.hashtable.baseline;

import dev.phasic.hashtable.TableFullException;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.internal.Callbacks;
import dev.phasic.parallel.internal.Sizes;
import java.util.function.LongConsumer;

/**
 * A hash table of 64-bit words, whose {@link WordKind} says what they mean. Its {@link Baseline} says which calls may
 * overlap. A call on one word takes constant expected time.
 */
public interface ComparisonTable {
    /** What {@link #find} returns for an absent key. No payload is negative. */
    long ABSENT = -1;

    /**
     * Returns a new table of the kind that implements the library's sets and maps, so that code written for any table
     * can run on it too. Its phases, order and limits are those of a {@link dev.phasic.hashtable.DeterministicLongSet}
     * with these options.
     */
    static ComparisonTable library(WordKind kind, TableOptions options) {
        return new LibraryTable(kind, options);
    }

    /**
     * Adds a word. If its key is present, the table's {@link WordKind} merges the two payloads. The exception is {@link
     * Baseline#WAIT_FREE_CHAINED}, which keeps the newer payload.
     *
     * @throws TableFullException if there is no room for it. The table is unharmed
     * @throws IllegalArgumentException if the key is too wide for the table
     */
    void insert(long word);

    /**
     * Inserts the words that the body gives for each index from 0 to {@code count - 1}. As in the papers, it is a
     * parallel loop of single inserts. A table that threads may not share inserts on the calling thread. Only the
     * {@linkplain #library library's table} inserts in batches.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    default void insertFrom(int count, Gather.Body<LongConsumer> body) {
        insertFrom(count, Batch.GRAIN, body);
    }

    /** Like {@link #insertFrom(int, Gather.Body)}, where {@code grain} indices are enough work for one task. */
    default void insertFrom(int count, int grain, Gather.Body<LongConsumer> body) {
        LongConsumer out = this::insert;
        Callbacks.forEachRange(Sizes.checked(count), grain, (from, to) -> {
            for (int i = from; i < to; i++) {
                body.accept(i, out);
            }
        });
    }

    /** Returns the payload stored with this word's key, which is 0 for a bare key, or {@link #ABSENT}. */
    long find(long word);

    /**
     * Removes this word's key, if it is present.
     *
     * @throws UnsupportedOperationException if the table lacks {@link Baseline.Trait#DELETES}
     */
    void delete(long word);

    /**
     * Returns the words, in time linear in the slots. No insert or delete may run meanwhile. Their order depends on the
     * table's history, except in {@link Baseline#LINEAR_D} and {@link Baseline#SERIAL_HI}.
     */
    long[] elements();
}
