package dev.phasic.hashtable;

import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.hashtable.internal.KeysAndValues;
import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.hashtable.internal.records.ObjectLongTable;
import dev.phasic.hashtable.internal.records.RecordTable;
import dev.phasic.hashtable.internal.views.ObjectLongMapView;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.internal.Lists;
import it.unimi.dsi.fastutil.objects.Object2LongMap;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongBinaryOperator;
import java.util.function.ObjLongConsumer;

/**
 * A phase-concurrent map from objects to longs, for counts and totals with no boxing. Null keys are refused with a
 * {@link NullPointerException}.
 *
 * <p>The values inserted for one key are merged by a combiner, which must be commutative, associative and free of side
 * effects: threads that race may call it more than once for a value.
 *
 * <pre>{@code
 * var counts = new DeterministicObjectLongMap<>(KeyStrategy.strings(), Long::sum);
 * words.parallelStream().forEach(word -> counts.insert(word, 1));
 * }</pre>
 *
 * <p>Its order is a function of its keys and seed. The {@linkplain dev.phasic.hashtable package} gives the contract for
 * phases, order and failures. A key takes 28 to 44 bytes besides its own objects, or up to 68 after deletes. The
 * lists that it returns are unmodifiable.
 *
 * @param <K> the type of key
 */
public final class DeterministicObjectLongMap<K> {
    private final ObjectLongTable<K> table;

    /** Makes an empty map that grows as needed. */
    public DeterministicObjectLongMap(KeyStrategy<K> strategy, LongBinaryOperator combiner) {
        this(strategy, combiner, TableOptions.growing());
    }

    /** Makes an empty map. */
    public DeterministicObjectLongMap(KeyStrategy<K> strategy, LongBinaryOperator combiner, TableOptions options) {
        table = new ObjectLongTable<>(strategy, combiner, options);
    }

    /**
     * Adds the key with the value, or combines the value with the key's current one. Insert phase.
     *
     * @throws TableFullException if the key is new and the table is full
     */
    public void insert(K key, long value) {
        table.insert(key, value);
    }

    /**
     * Inserts each key with the value at the same index, in parallel. Insert phase.
     *
     * @throws TableFullException if a key is new and the table is full
     * @throws IllegalArgumentException if the numbers of keys and values differ
     */
    public void insertAll(List<? extends K> keys, long[] values) {
        List<? extends K> list = Arguments.withoutNulls(keys, "key");
        insertAll(Arguments.sameLength(list.size(), values.length), list::get, i -> values[i]);
    }

    /**
     * Inserts the key and value for each index from 0 to {@code count - 1}, in parallel. Insert phase.
     *
     * @throws TableFullException if a key is new and the table is full
     * @throws IllegalArgumentException if the count is negative
     */
    public void insertAll(int count, IntFunction<? extends K> key, IntToLongFunction value) {
        Objects.requireNonNull(key, "key");
        Objects.requireNonNull(value, "value");
        table.insertFrom(
                Operation.INSERT_ALL,
                count,
                RecordTable.GRAIN,
                (i, out) -> out.accept(Arguments.notNull(key.apply(i), "key", i), value.applyAsLong(i)));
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
    public void insertFrom(int count, Gather.Body<ObjLongConsumer<K>> body) {
        insertFrom(count, Batch.GRAIN, body);
    }

    /**
     * Inserts as {@link #insertFrom(int, Gather.Body)} does, where {@code grain} indices are enough work for one task.
     * Insert phase.
     */
    public void insertFrom(int count, int grain, Gather.Body<ObjLongConsumer<K>> body) {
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
    public boolean containsKey(K key) {
        return table.contains(Operation.CONTAINS_KEY, key);
    }

    /** Returns whether each key is present, in parallel. Read phase. */
    public boolean[] containsEach(List<? extends K> keys) {
        return table.containsEach(keys);
    }

    /** Returns the number of keys, without a scan. Read phase. */
    public int size() {
        return table.size();
    }

    /** Returns the key's value, or the default if the key is absent. Read phase. */
    public long getOrDefault(K key, long defaultValue) {
        return table.get(Operation.GET_OR_DEFAULT, key).orElse(defaultValue);
    }

    /** Returns each key's value, or the default where the key is absent, in parallel. Read phase. */
    public long[] getEach(List<? extends K> keys, long defaultValue) {
        return table.getEach(keys, defaultValue);
    }

    /** Returns a copy of the keys in table order, by a parallel scan of the slots. Read phase. */
    public List<K> keys() {
        return table.keys(Operation.KEYS);
    }

    /** Returns a copy of the values, in the order of {@link #keys()}. Read phase. */
    public long[] values() {
        return table.values();
    }

    /**
     * Runs the action on each key and its value, in table order, on the calling thread. It iterates over a copy. Read
     * phase.
     */
    public void forEach(ObjLongConsumer<? super K> action) {
        KeysAndValues<List<K>, long[]> copy = table.entries();
        for (int i = 0; i < copy.values().length; i++) {
            action.accept(copy.keys().get(i), copy.values()[i]);
        }
    }

    /**
     * Returns a read-only view, whose calls belong to the read phase. It reflects later changes, but each iteration
     * takes a copy in table order when it starts.
     */
    public Object2LongMap<K> asMap() {
        return ObjectLongMapView.of(table);
    }

    /** Returns a string of the first 100 entries in table order, and the size if there are more. Read phase. */
    @Override
    public String toString() {
        return Lists.summary("{}", ObjectLongMapView.entries(table));
    }
}
