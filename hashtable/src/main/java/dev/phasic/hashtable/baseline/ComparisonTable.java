package dev.phasic.hashtable.baseline;

import dev.phasic.hashtable.TableFullException;
import dev.phasic.hashtable.WordKind;

/**
 * A hash table of 64-bit words, whose {@link WordKind} says what they mean. Its {@link Baseline} says which calls may
 * overlap. A call on one word takes constant expected time.
 */
public interface ComparisonTable {
    /** What {@link #find} returns for an absent key. No payload is negative. */
    long ABSENT = -1;

    /**
     * Adds a word. If its key is present, the kind merges the two payloads; but {@link Baseline#WAIT_FREE_CHAINED}
     * keeps the newer.
     *
     * @throws TableFullException if there is no room for it. The table is unharmed
     * @throws IllegalArgumentException if the key is too wide for the table
     */
    void insert(long word);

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
