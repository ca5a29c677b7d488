package dev.phasic.hashtable;

import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.hashtable.internal.KeysAndValues;
import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.hashtable.internal.records.LongTable;
import dev.phasic.hashtable.internal.records.RecordTable;
import dev.phasic.hashtable.internal.views.LongMapView;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.internal.Lists;
import dev.phasic.parallel.internal.WordSource;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.LongLongBiConsumer;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;

/**
 * A phase-concurrent map from longs to longs. Every long is a valid key or value.
 *
 * <p>The values inserted for one key are merged by a combiner, which must be commutative, associative and free of side
 * effects: threads that race may call it more than once for a value.
 *
 * <pre>{@code
 * var totals = new DeterministicLongLongMap(Long::sum);
 * Parallel.forEach(0, accounts.length, i -> totals.insert(accounts[i], cents[i]));
 * }</pre>
 *
 * <p>Its order is a function of its keys and seed. The {@linkplain dev.phasic.hashtable package} gives the contract for
 * phases, order and failures. A key takes 32 to 48 bytes, or up to 76 after deletes.
 * {@link DeterministicIntIntMap} is smaller and faster where ints will do.
 */
public final class DeterministicLongLongMap {
    private final LongTable table;

    /** Makes an empty map that grows as needed. */
    public DeterministicLongLongMap(LongBinaryOperator combiner) {
        this(combiner, TableOptions.growing());
    }

    /** Makes an empty map. */
    public DeterministicLongLongMap(LongBinaryOperator combiner, TableOptions options) {

        table = new LongTable(combiner, options);
    }

    /**
     * Adds the key with the value, or combines the value with the key's current one. Insert phase.
     *
     * @throws TableFullException if the key is new and the table is full
     */
    public void insert(long key, long value) {
        table.insert(key, value);
    }

    /**
     * Inserts each key with the value at the same index, in parallel. Insert phase.
     *
     * @throws TableFullException if a key is new and the table is full
     * @throws IllegalArgumentException if the numbers of keys and values differ
     */
    public void insertAll(long[] keys, long[] values) {
        table.insertAll(Arguments.sameLength(keys.length, values.length), WordSource.of(keys), WordSource.of(values));
    }

    /**
     * Inserts the key and value for each index from 0 to {@code count - 1}, in parallel. Insert phase.
     *
     * @throws TableFullException if a key is new and the table is full
     * @throws IllegalArgumentException if the count is negative
     */
    public void insertAll(int count, IntToLongFunction key, IntToLongFunction value) {
        Objects.requireNonNull(key, "key");
        Objects.requireNonNull(value, "value");
        table.insertAll(count, WordSource.computed(key), WordSource.computed(value));
    }

    /**
     * Inserts the keys and values that the body gives for each index from 0 to {@code count - 1}, in parallel. For each
     * index, the body may give none or many. The result is the same as with single inserts, but this is faster. A call
     * with at most 1,024 indices runs on the calling thread, so pass a smaller grain if the body is expensive. Insert
     * phase.
     *
     * @throws TableFullException if a key is new and the table is full
     * @throws IllegalArgumentException if the count is negative
     */
    public void insertFrom(int count, Gather.Body<LongLongBiConsumer> body) {
        insertFrom(count, Batch.GRAIN, body);
    }

    /**
     * Inserts as {@link #insertFrom(int, Gather.Body)} does, where {@code grain} indices are enough work for one task.
     * Insert phase.
     */
    public void insertFrom(int count, int grain, Gather.Body<LongLongBiConsumer> body) {
        table.insertFrom(count, grain, body);
    }

    /** Removes the key, if it is present. Delete phase. */
    public void delete(long key) {
        table.delete(key);
    }

    /** Removes the keys, in parallel. Delete phase. */
    public void deleteAll(long[] keys) {
        table.deleteFrom(Operation.DELETE_ALL, keys.length, RecordTable.GRAIN, (i, out) -> out.accept(keys[i]));
    }

    /**
     * Removes the keys that the body gives for each index from 0 to {@code count - 1}, in parallel. Delete phase.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    public void deleteFrom(int count, Gather.Body<LongConsumer> body) {
        deleteFrom(count, Batch.GRAIN, body);
    }

    /**
     * Removes keys as {@link #deleteFrom(int, Gather.Body)} does, where {@code grain} indices are enough work for one
     * task. Delete phase.
     */
    public void deleteFrom(int count, int grain, Gather.Body<LongConsumer> body) {
        table.deleteFrom(Operation.DELETE_FROM, count, grain, body);
    }

    /** Removes every key, and goes back to the initial size. Delete phase. */
    public void clear() {
        table.clear();
    }

    /** Returns whether the key is present. Read phase. */
    public boolean containsKey(long key) {
        return table.contains(key);
    }

    /** Returns whether each key is present, in parallel. Read phase. */
    public boolean[] containsEach(long[] keys) {
        return table.containsEach(keys);
    }

    /** Returns the number of keys, without a scan. Read phase. */
    public int size() {
        return table.size();
    }

    /** Returns the key's value, or the default if the key is absent. Read phase. */
    public long getOrDefault(long key, long defaultValue) {
        return table.get(Operation.GET_OR_DEFAULT, key).orElse(defaultValue);
    }

    /** Returns each key's value, or the default where the key is absent, in parallel. Read phase. */
    public long[] getEach(long[] keys, long defaultValue) {
        return table.getEach(keys, defaultValue);
    }

    /** Returns a copy of the keys in table order, by a parallel scan of the slots. Read phase. */
    public long[] keys() {
        return table.keys();
    }

    /** Returns a copy of the values, in the order of {@link #keys()}. Read phase. */
    public long[] values() {
        return table.values();
    }

    /**
     * Runs the action on each key and its value, in table order, on the calling thread. It iterates over a copy. Read
     * phase.
     */
    public void forEach(LongLongBiConsumer action) {
        KeysAndValues<long[], long[]> copy = table.entries();
        for (int i = 0; i < copy.keys().length; i++) {
            action.accept(copy.keys()[i], copy.values()[i]);
        }
    }

    /**
     * Returns a read-only view, whose calls belong to the read phase. It reflects later changes, but each iteration
     * takes a copy in table order when it starts.
     */
    public Long2LongMap asMap() {
        return LongMapView.of(table);
    }

    /** Returns a string of the first 100 entries in table order, and the size if there are more. Read phase. */
    @Override
    public String toString() {
        return Lists.summary("{}", LongMapView.entries(table));
    }
}
