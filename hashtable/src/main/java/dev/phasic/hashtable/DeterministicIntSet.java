package dev.phasic.hashtable;

import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.engine.TableOrder;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.hashtable.internal.views.IntSetView;
import dev.phasic.hashtable.internal.words.PhaseTable;
import dev.phasic.hashtable.internal.words.WordTable;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.internal.Callbacks;
import dev.phasic.parallel.internal.Lists;
import dev.phasic.parallel.internal.Sizes;
import dev.phasic.parallel.internal.WordSource;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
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
 * for each key that it holds, or up to 40 after deletes.
 */
public final class DeterministicIntSet {
    private final WordTable table;

    /** Makes an empty set that grows as needed. */
    public DeterministicIntSet() {
        this(TableOptions.growing());
    }

    /** Makes an empty set. */
    public DeterministicIntSet(TableOptions options) {
        table = new WordTable(WordKind.KEYS, options);
    }

    /**
     * Adds the key. Insert phase.
     *
     * @throws TableFullException if the key is new and the table is full
     */
    public void insert(int key) {
        table.insert(key);
    }

    /**
     * Adds the keys, in parallel. Insert phase.
     *
     * @throws TableFullException if a key is new and the table is full
     */
    public void insertAll(int[] keys) {
        table.insertAll(keys.length, WordSource.of(keys));
    }

    /**
     * Adds the key for each index from 0 to {@code count - 1}, in parallel. Insert phase.
     *
     * @throws TableFullException if a key is new and the table is full
     * @throws IllegalArgumentException if the count is negative
     */
    public void insertAll(int count, IntUnaryOperator key) {
        Objects.requireNonNull(key, "key");
        Callbacks.runInParallelIfSafe(
                Sizes.checked(count), () -> table.insertAll(count, WordSource.computed(key::applyAsInt)));
    }

    /**
     * Inserts the keys that the body gives for each index from 0 to {@code count - 1}, in parallel. For each index, the
     * body may give none or many. The result is the same as with single inserts, but this is faster. A call with at
     * most 1,024 indices runs on the calling thread, so pass a smaller grain if the body is expensive. Insert phase.
     *
     * @throws TableFullException if a key is new and the table is full
     * @throws IllegalArgumentException if the count is negative
     */
    public void insertFrom(int count, Gather.Body<IntConsumer> body) {
        insertFrom(count, Batch.GRAIN, body);
    }

    /**
     * Inserts as {@link #insertFrom(int, Gather.Body)} does, where {@code grain} indices are enough work for one task.
     * Insert phase.
     */
    public void insertFrom(int count, int grain, Gather.Body<IntConsumer> body) {
        table.insertFrom(count, grain, words -> words::accept, body);
    }

    /** Removes the key, if it is present. Delete phase. */
    public void delete(int key) {
        table.delete(key);
    }

    /** Removes the keys, in parallel. Delete phase. */
    public void deleteAll(int[] keys) {
        table.deleteAll(keys.length, WordSource.of(keys));
    }

    /**
     * Removes the keys that the body gives for each index from 0 to {@code count - 1}, in parallel. Delete phase.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    public void deleteFrom(int count, Gather.Body<IntConsumer> body) {
        deleteFrom(count, Batch.GRAIN, body);
    }

    /**
     * Removes keys as {@link #deleteFrom(int, Gather.Body)} does, where {@code grain} indices are enough work for one
     * task. Delete phase.
     */
    public void deleteFrom(int count, int grain, Gather.Body<IntConsumer> body) {
        table.deleteFrom(count, grain, words -> words::accept, body);
    }

    /** Removes every key, and goes back to the initial size. Delete phase. */
    public void clear() {
        table.clear();
    }

    /** Returns whether the key is present. Read phase. */
    public boolean contains(int key) {
        return table.payload(Operation.CONTAINS, key) != PhaseTable.ABSENT;
    }

    /** Returns whether each key is present, in parallel. Read phase. */
    public boolean[] containsEach(int[] keys) {
        return table.containsEach(keys.length, WordSource.of(keys));
    }

    /** Returns the number of keys, without a scan. Read phase. */
    public int size() {
        return table.size();
    }

    /** Returns a copy of the keys in table order, by a parallel scan of the slots. Read phase. */
    public int[] elements() {
        return table.list(Operation.ELEMENTS, TableOrder::lowInts);
    }

    /** Returns a copy of the keys as a stream, in table order. Read phase. */
    public IntStream stream() {
        return IntStream.of(elements());
    }

    /** Runs the action on each key, in table order, on the calling thread. It iterates over a copy. Read phase. */
    public void forEach(IntConsumer action) {
        stream().forEachOrdered(action);
    }

    /**
     * Returns a read-only view, whose calls belong to the read phase. It reflects later changes, but each iteration
     * takes a copy in table order when it starts.
     */
    public IntSet asSet() {
        return IntSetView.of(this::size, this::contains, this::elements);
    }

    /** Returns a string of the first 100 keys in table order, and the size if there are more. Read phase. */
    @Override
    public String toString() {
        return Lists.summary("[]", IntArrayList.wrap(elements()));
    }
}
