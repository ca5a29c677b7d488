package dev.phasic.hashtable;

import dev.phasic.hashtable.internal.GuardedWords;
import dev.phasic.hashtable.internal.Operation;
import dev.phasic.hashtable.internal.PhaseTable;
import dev.phasic.hashtable.internal.Views;
import dev.phasic.hashtable.internal.WordTable;
import dev.phasic.parallel.internal.WordSource;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;

/**
 * A phase-concurrent set of longs. Every long is a valid key.
 *
 * <pre>{@code
 * var set = new DeterministicLongSet();
 * Parallel.forEach(0, keys.length, i -> set.insert(keys[i]));
 * long[] distinct = set.elements(); // the same array on every run
 * }</pre>
 *
 * <p>Its order is a function of its keys and seed. The {@linkplain dev.phasic.hashtable package} gives the contract for
 * phases, order and failures. A fixed table takes 16 bytes for each key of its stated size, and a growing one 16 to 32
 * for each key that it holds.
 */
public final class DeterministicLongSet {
    private final GuardedWords words;

    /** Makes an empty set that grows as needed. */
    public DeterministicLongSet() {
        this(TableOptions.growing());
    }

    /** Makes an empty set. */
    public DeterministicLongSet(TableOptions options) {
        words = new GuardedWords(WordKind.KEYS, options);
    }

    /**
     * Adds the key. Insert phase.
     *
     * @throws TableFullException if the key is new and the table is full
     */
    public void insert(long key) {
        words.insert(key);
    }

    /**
     * Adds the keys, in parallel. Insert phase.
     *
     * @throws TableFullException if a key is new and the table is full
     */
    public void insertAll(long[] keys) {
        words.insertAll(keys.length, WordSource.of(keys));
    }

    /** Removes the key, if it is there. Delete phase. */
    public void delete(long key) {
        words.delete(key);
    }

    /** Removes the keys, in parallel. Delete phase. */
    public void deleteAll(long[] keys) {
        words.deleteAll(keys.length, WordSource.of(keys));
    }

    /** Tells whether the key is there. Read phase. */
    public boolean contains(long key) {
        return words.payload(Operation.CONTAINS, key) != PhaseTable.ABSENT;
    }

    /** Tells for each key whether it is there, in parallel. Read phase. */
    public boolean[] containsEach(long[] keys) {
        return words.containsEach(keys.length, WordSource.of(keys));
    }

    /** Returns the number of keys. A large fixed table scans its slots for this once after each change. Read phase. */
    public int size() {
        return words.read(Operation.SIZE, WordTable::size);
    }

    /** Returns a copy of the keys in table order, by a parallel scan of the slots. Read phase. */
    public long[] elements() {
        return words.read(Operation.ELEMENTS, WordTable::elements);
    }

    /** Returns a copy of the keys as a stream, in table order. Read phase. */
    public LongStream stream() {
        return LongStream.of(elements());
    }

    /** Gives the action a copy of the keys, in table order, on the calling thread. Read phase. */
    public void forEach(LongConsumer action) {
        stream().forEachOrdered(action);
    }

    /**
     * Returns a read-only view, whose calls belong to the read phase. It follows later changes, but each iteration
     * takes a copy in table order when it starts.
     */
    public LongSet asSet() {
        return Views.longs(this::size, this::contains, this::elements);
    }
}
