package dev.phasic.hashtable;

import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.hashtable.internal.numbering.FirstIndices;
import dev.phasic.hashtable.internal.numbering.ObjectNumberingTable;
import dev.phasic.parallel.internal.Lists;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * Gives keys the numbers 0, 1, 2 and so on, in the order in which they are first seen, in parallel. Over all its calls
 * in their order, it equals the sequential loop of {@code map.putIfAbsent(key, map.size())}.
 *
 * <pre>{@code
 * var ids = new Numbering<>(KeyStrategy.strings());
 * ids.numberAll(List.of("fig", "pear", "fig")); // [0, 1, 0]
 * int known = ids.size();
 * ids.numberAll(List.of("yam", "pear"));        // [2, 1]
 * ids.keys(known, ids.size());                  // [yam], the keys that were new
 * }</pre>
 *
 * <p>A call takes expected time in proportion to its keys, amortised over growth. A key takes 17 to 34 bytes besides
 * its own objects. Null keys are refused with a {@link NullPointerException}. {@link LongNumbering} is the version for
 * long keys.
 *
 * <p>{@link #numberAll} is an insert phase, and every other method a read phase, as the {@linkplain
 * dev.phasic.hashtable package} describes. Calls of {@code numberAll} that overlap run one at a time, in no fixed
 * order, so make them from one thread if the numbers are to be the same on every run.
 *
 * @param <K> the type of key
 */
public final class Numbering<K> {
    private final ObjectNumberingTable<K> table;

    /** Makes an empty numbering that grows as needed. */
    public Numbering(KeyStrategy<K> strategy) {
        this(strategy, TableOptions.growing());
    }

    /**
     * Makes an empty numbering. A fixed one accepts no more than its stated number of keys. The numbers do not depend
     * on the seed.
     */
    public Numbering(KeyStrategy<K> strategy, TableOptions options) {
        table = new ObjectNumberingTable<>(Objects.requireNonNull(strategy, "strategy"), options);
    }

    /**
     * Returns the number of each key. A new key takes the next number, so the new keys are those from the old {@link
     * #size()} on. Of equal keys, the first is kept. The list must not change during the call. A call that throws
     * changes nothing, but undoing its work takes time in proportion to the numbering's size. Insert phase.
     *
     * @throws TableFullException if the keys would be more than a fixed size, or than {@link TableOptions#MAX_SIZE}
     */
    public int[] numberAll(List<? extends K> keys) {
        List<? extends K> indexed = keys instanceof RandomAccess ? keys : Arguments.snapshot(keys);
        return table.numberAll(indexed, indexed.size());
    }

    /** Returns how many keys have a number. Read phase. */
    public int size() {
        return table.size();
    }

    /** Returns a key's number, or -1 if it has none. Read phase. */
    public int numberOf(K key) {
        return table.numberOf(List.of(Objects.requireNonNull(key, "the key is null")));
    }

    /**
     * Returns the key that has a number. Read phase.
     *
     * @throws IndexOutOfBoundsException if no key has that number
     */
    public K key(int number) {
        return table.key(number);
    }

    /**
     * Returns an unmodifiable copy of the keys with the numbers from {@code from} up to, but not including, {@code to}.
     * Read phase.
     *
     * @throws IndexOutOfBoundsException if the range is not within 0 to {@link #size()}
     */
    public List<K> keys(int from, int to) {
        return table.keys(from, to);
    }

    /** Returns an unmodifiable copy of all the keys, by number. Read phase. */
    public List<K> keys() {
        return keys(0, size());
    }

    /**
     * Returns where each new key first occurred in a call of {@code numberAll}, on either kind of numbering. The
     * indices ascend, and the first is that of the number {@code oldSize}. It runs in parallel, in linear work.
     *
     * <pre>{@code
     * Numbering.firstIndices(new int[] {1, 2, 0, 2, 3}, 2); // [1, 4]
     * }</pre>
     *
     * @param numbers what the call returned
     * @param oldSize the size before the call
     * @throws IllegalArgumentException if the numbers from {@code oldSize} on do not first occur in order
     */
    public static int[] firstIndices(int[] numbers, int oldSize) {
        return FirstIndices.of(numbers, oldSize);
    }

    /** Returns a string of the first 100 keys by number, and the size if there are more. Read phase. */
    @Override
    public String toString() {
        return Lists.summary("[]", Lists.lazy(size(), this::key));
    }
}
