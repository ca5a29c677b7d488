package dev.phasic.hashtable;

import dev.phasic.hashtable.internal.numbering.LongNumberingTable;
import dev.phasic.parallel.internal.Lists;

/**
 * A {@link Numbering} of longs. Every long is a valid key.
 *
 * <pre>{@code
 * var ids = new LongNumbering();
 * ids.numberAll(new long[] {70, 30, 70, 10}); // [0, 1, 0, 2]
 * ids.key(2);                                 // 10
 * }</pre>
 *
 * <p>Over all its calls in their order, it equals the sequential loop of {@code map.putIfAbsent(key, map.size())}. Its
 * costs and phases are those of {@link Numbering}, and a key takes 21 to 42 bytes.
 */
public final class LongNumbering {
    private final LongNumberingTable table;

    /** Makes an empty numbering that grows as needed. */
    public LongNumbering() {
        this(TableOptions.growing());
    }

    /**
     * Makes an empty numbering. A fixed one accepts no more than its stated number of keys. The numbers do not depend
     * on the seed.
     */
    public LongNumbering(TableOptions options) {
        table = new LongNumberingTable(options);
    }

    /**
     * Returns the number of each key. A new key takes the next number, so the new keys are those from the old {@link
     * #size()} on, and {@link Numbering#firstIndices} finds where they first occur in the array. A call that throws
     * changes nothing. Insert phase.
     *
     * @throws TableFullException if the keys would be more than a fixed size, or than {@link TableOptions#MAX_SIZE}
     */
    public int[] numberAll(long[] keys) {
        return table.numberAll(keys, keys.length);
    }

    /** Returns how many keys have a number. Read phase. */
    public int size() {
        return table.size();
    }

    /** Returns a key's number, or -1 if it has none. Read phase. */
    public int numberOf(long key) {
        return table.numberOf(new long[] {key});
    }

    /**
     * Returns the key that has a number. Read phase.
     *
     * @throws IndexOutOfBoundsException if no key has that number
     */
    public long key(int number) {
        return table.key(number);
    }

    /**
     * Returns a copy of the keys with the numbers from {@code from} up to, but not including, {@code to}. Read phase.
     *
     * @throws IndexOutOfBoundsException if the range is not within 0 to {@link #size()}
     */
    public long[] keys(int from, int to) {
        return table.keys(from, to);
    }

    /** Returns a copy of all the keys, by number. Read phase. */
    public long[] keys() {
        return keys(0, size());
    }

    /** Returns a string of the first 100 keys by number, and the size if there are more. Read phase. */
    @Override
    public String toString() {
        return Lists.summary("[]", Lists.lazy(size(), this::key));
    }
}
