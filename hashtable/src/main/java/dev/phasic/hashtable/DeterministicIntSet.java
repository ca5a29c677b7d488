package dev.phasic.hashtable;

import dev.phasic.hashtable.internal.GuardedWords;
import dev.phasic.hashtable.internal.Operation;
import dev.phasic.hashtable.internal.PhaseTable;
import dev.phasic.hashtable.internal.Views;
import dev.phasic.hashtable.internal.WordTable;
import dev.phasic.parallel.internal.WordSource;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A phase-concurrent set of ints. Every int is a valid key.
 *
 * <pre>{@code
 * var set = new DeterministicIntSet();
 * Parallel.forEach(0, keys.length, i -> set.insert(keys[i]));
 * int[] distinct = set.elements(); // the same array on every run
 * }</pre>
 *
 * <p>Its order is a function of its keys and seed. The {@linkplain dev.phasic.hashtable package} gives the contract for
 * phases, order and failures. A fixed table takes 16 bytes for each key of its stated size, and a growing one 16 to 32
 * for each key that it holds.
 */
public final class DeterministicIntSet {
    private final GuardedWords words;

    /** Makes an empty set that grows as needed. */
    public DeterministicIntSet() {
        this(TableOptions.growing());
    }

    /** Makes an empty set. */
    public DeterministicIntSet(TableOptions options) {
        words = new GuardedWords(WordKind.KEYS, options);
    }

    /**
     * Adds the key. Insert phase.
     *
     * @throws TableFullException if the key is new and the table is full
     */
    public void insert(int key) {
        words.insert(key);
    }

    /**
     * Adds the keys, in parallel. Insert phase.
     *
     * @throws TableFullException if a key is new and the table is full
     */
    public void insertAll(int[] keys) {
        words.insertAll(keys.length, WordSource.of(keys));
    }

    /** Removes the key, if it is there. Delete phase. */
    public void delete(int key) {
        words.delete(key);
    }

    /** Removes the keys, in parallel. Delete phase. */
    public void deleteAll(int[] keys) {
        words.deleteAll(keys.length, WordSource.of(keys));
    }

    /** Tells whether the key is there. Read phase. */
    public boolean contains(int key) {
        return words.payload(Operation.CONTAINS, key) != PhaseTable.ABSENT;
    }

    /** Tells for each key whether it is there, in parallel. Read phase. */
    public boolean[] containsEach(int[] keys) {
        return words.containsEach(keys.length, WordSource.of(keys));
    }

    /** Returns the number of keys. A large fixed table scans its slots for this once after each change. Read phase. */
    public int size() {
        return words.read(Operation.SIZE, WordTable::size);
    }

    /** Returns a copy of the keys in table order, by a parallel scan of the slots. Read phase. */
    public int[] elements() {
        return words.read(Operation.ELEMENTS, table -> table.halves(0));
    }

    /** Returns a copy of the keys as a stream, in table order. Read phase. */
    public IntStream stream() {
        return IntStream.of(elements());
    }

    /** Gives the action a copy of the keys, in table order, on the calling thread. Read phase. */
    public void forEach(IntConsumer action) {
        stream().forEachOrdered(action);
    }

    /**
     * Returns a read-only view, whose calls belong to the read phase. It follows later changes, but each iteration
     * takes a copy in table order when it starts.
     */
    public IntSet asSet() {
        return Views.ints(this::size, this::contains, this::elements);
    }
}
