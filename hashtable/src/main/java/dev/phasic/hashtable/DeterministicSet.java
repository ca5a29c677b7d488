package dev.phasic.hashtable;

import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.hashtable.internal.records.ObjectSetTable;
import dev.phasic.hashtable.internal.records.RecordTable;
import dev.phasic.hashtable.internal.views.ObjectSetView;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.internal.Lists;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * A phase-concurrent set. Null keys are refused with a {@link NullPointerException}.
 *
 * <pre>{@code
 * var set = new DeterministicSet<>(KeyStrategy.strings());
 * words.parallelStream().forEach(set::insert);
 * List<String> vocabulary = set.elements(); // the same list on every run
 * }</pre>
 *
 * <p>Its order is a function of its keys and seed. The {@linkplain dev.phasic.hashtable package} gives the contract for
 * phases, order and failures. A key takes 20 to 36 bytes besides its own objects, or up to 50 after deletes. The
 * lists that it returns are unmodifiable.
 *
 * @param <K> the type of key
 */
public final class DeterministicSet<K> {
    private final ObjectSetTable<K> table;

    /** Makes an empty set that grows as needed. */
    public DeterministicSet(KeyStrategy<K> strategy) {
        this(strategy, TableOptions.growing());
    }

    /** Makes an empty set. */
    public DeterministicSet(KeyStrategy<K> strategy, TableOptions options) {
        table = new ObjectSetTable<>(strategy, options);
    }

    /**
     * Adds the key. Insert phase.
     *
     * @throws TableFullException if the key is new and the table is full
     */
    public void insert(K key) {
        table.insert(key);
    }

    /**
     * Adds the keys, in parallel. Insert phase.
     *
     * @throws TableFullException if a key is new and the table is full
     */
    public void insertAll(Collection<? extends K> keys) {
        List<? extends K> list = Arguments.withoutNulls(keys, "key");
        insertAll(list.size(), list::get);
    }

    /**
     * Adds the key for each index from 0 to {@code count - 1}, in parallel. Insert phase.
     *
     * @throws TableFullException if a key is new and the table is full
     * @throws IllegalArgumentException if the count is negative
     */
    public void insertAll(int count, IntFunction<? extends K> key) {
        Objects.requireNonNull(key, "key");
        table.insertFrom(
                Operation.INSERT_ALL,
                count,
                RecordTable.GRAIN,
                (i, out) -> out.accept(Arguments.notNull(key.apply(i), "key", i)));
    }

    /**
     * Inserts the keys that the body gives for each index from 0 to {@code count - 1}, in parallel. For each index, the
     * body may give none or many. The result is the same as with single inserts, but this is faster. A call with at
     * most 1,024 indices runs on the calling thread, so pass a smaller grain if the body is expensive. Insert phase.
     *
     * @throws TableFullException if a key is new and the table is full
     * @throws IllegalArgumentException if the count is negative
     */
    public void insertFrom(int count, Gather.Body<Consumer<K>> body) {
        insertFrom(count, Batch.GRAIN, body);
    }

    /**
     * Inserts as {@link #insertFrom(int, Gather.Body)} does, where {@code grain} indices are enough work for one task.
     * Insert phase.
     */
    public void insertFrom(int count, int grain, Gather.Body<Consumer<K>> body) {
        table.insertFrom(Operation.INSERT_FROM, count, grain, body);
    }

    /** Removes the key, if it is present. Delete phase. */
    public void delete(K key) {
        table.delete(key);
    }

    /** Removes the keys, in parallel. Delete phase. */
    public void deleteAll(Collection<? extends K> keys) {
        table.deleteAll(keys);
    }

    /**
     * Removes the keys that the body gives for each index from 0 to {@code count - 1}, in parallel. Delete phase.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    public void deleteFrom(int count, Gather.Body<Consumer<K>> body) {
        deleteFrom(count, Batch.GRAIN, body);
    }

    /**
     * Removes keys as {@link #deleteFrom(int, Gather.Body)} does, where {@code grain} indices are enough work for one
     * task. Delete phase.
     */
    public void deleteFrom(int count, int grain, Gather.Body<Consumer<K>> body) {
        table.deleteFrom(count, grain, body);
    }

    /** Removes every key, and goes back to the initial size. Delete phase. */
    public void clear() {
        table.clear();
    }

    /** Returns whether the key is present. Read phase. */
    public boolean contains(K key) {
        return table.contains(Operation.CONTAINS, key);
    }

    /** Returns whether each key is present, in parallel. Read phase. */
    public boolean[] containsEach(List<? extends K> keys) {
        return table.containsEach(keys);
    }

    /** Returns the number of keys, without a scan. Read phase. */
    public int size() {
        return table.size();
    }

    /** Returns a copy of the keys in table order, by a parallel scan of the slots. Read phase. */
    public List<K> elements() {
        return table.keys(Operation.ELEMENTS);
    }

    /** Returns a copy of the keys as a stream, in table order. Read phase. */
    public Stream<K> stream() {
        return elements().stream();
    }

    /** Runs the action on each key, in table order, on the calling thread. It iterates over a copy. Read phase. */
    public void forEach(Consumer<? super K> action) {
        elements().forEach(action);
    }

    /**
     * Returns a read-only view, whose calls belong to the read phase. It reflects later changes, but each iteration
     * takes a copy in table order when it starts.
     */
    public Set<K> asSet() {
        return ObjectSetView.of(this::size, this::contains, this::elements, table::hashCodeOf);
    }

    /** Returns a string of the first 100 keys in table order, and the size if there are more. Read phase. */
    @Override
    public String toString() {
        return Lists.summary("[]", elements());
    }
}
