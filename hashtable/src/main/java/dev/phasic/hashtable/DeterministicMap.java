package dev.phasic.hashtable;

import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.hashtable.internal.records.ObjectMapTable;
import dev.phasic.hashtable.internal.records.RecordTable;
import dev.phasic.hashtable.internal.views.ObjectMapView;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.internal.Lists;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A phase-concurrent map. Null keys and values are refused with a {@link NullPointerException}.
 *
 * <p>The values inserted for one key are merged by a combiner, which must be commutative, associative and free of side
 * effects: threads that race may call it more than once for a value. It must not change its arguments.
 *
 * <pre>{@code
 * var counts = new DeterministicMap<String, Integer>(KeyStrategy.strings(), Integer::sum);
 * words.parallelStream().forEach(word -> counts.insert(word, 1));
 * }</pre>
 *
 * <p>Its order is a function of its keys and seed. The {@linkplain dev.phasic.hashtable package} gives the contract for
 * phases, order and failures. A key takes 24 to 40 bytes besides its own objects, or up to 58 after deletes. The
 * lists that it returns are unmodifiable.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public final class DeterministicMap<K, V> {
    private final ObjectMapTable<K, V> table;

    /** Makes an empty map that grows as needed. */
    public DeterministicMap(KeyStrategy<K> strategy, BinaryOperator<V> combiner) {
        this(strategy, combiner, TableOptions.growing());
    }

    /** Makes an empty map. */
    public DeterministicMap(KeyStrategy<K> strategy, BinaryOperator<V> combiner, TableOptions options) {
        table = new ObjectMapTable<>(strategy, combiner, options);
    }

    /**
     * Adds the key with the value, or combines the value with the key's current one. Insert phase.
     *
     * @throws TableFullException if the key is new and the table is full
     */
    public void insert(K key, V value) {
        table.insert(key, Objects.requireNonNull(value, "the value is null"));
    }

    /**
     * Inserts each key with the value at the same index, in parallel. Insert phase.
     *
     * @throws TableFullException if a key is new and the table is full
     * @throws IllegalArgumentException if the numbers of keys and values differ
     */
    public void insertAll(List<? extends K> keys, List<? extends V> values) {
        List<? extends K> keyList = Arguments.withoutNulls(keys, "key");
        List<? extends V> valueList = Arguments.withoutNulls(values, "value");
        insertAll(Arguments.sameLength(keyList.size(), valueList.size()), keyList::get, valueList::get);
    }

    /**
     * Inserts the key and value for each index from 0 to {@code count - 1}, in parallel. Insert phase.
     *
     * @throws TableFullException if a key is new and the table is full
     * @throws IllegalArgumentException if the count is negative
     */
    public void insertAll(int count, IntFunction<? extends K> key, IntFunction<? extends V> value) {
        Objects.requireNonNull(key, "key");
        Objects.requireNonNull(value, "value");
        table.insertFrom(
                Operation.INSERT_ALL,
                count,
                RecordTable.GRAIN,
                (i, out) -> out.accept(
                        Arguments.notNull(key.apply(i), "key", i), Arguments.notNull(value.apply(i), "value", i)));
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
    public void insertFrom(int count, Gather.Body<BiConsumer<K, V>> body) {
        insertFrom(count, Batch.GRAIN, body);
    }

    /**
     * Inserts as {@link #insertFrom(int, Gather.Body)} does, where {@code grain} indices are enough work for one task.
     * Insert phase.
     */
    public void insertFrom(int count, int grain, Gather.Body<BiConsumer<K, V>> body) {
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
    public V getOrDefault(K key, V defaultValue) {
        V value = table.get(Operation.GET_OR_DEFAULT, key);
        return value == null ? defaultValue : value;
    }

    /** Returns the key's value, or null if the key is absent. Read phase. */
    public @Nullable V get(K key) {
        return table.get(Operation.GET, key);
    }

    /** Returns each key's value, or the default where the key is absent, in parallel. Read phase. */
    public List<V> getEach(List<? extends K> keys, @Nullable V defaultValue) {
        return table.getEach(keys, defaultValue);
    }

    /** Returns a copy of the keys in table order, by a parallel scan of the slots. Read phase. */
    public List<K> keys() {
        return table.keys(Operation.KEYS);
    }

    /** Returns a copy of the values, in the order of {@link #keys()}. Read phase. */
    public List<V> values() {
        return table.values();
    }

    /**
     * Runs the action on each key and its value, in table order, on the calling thread. It iterates over a copy. Read
     * phase.
     */
    public void forEach(BiConsumer<? super K, ? super V> action) {
        table.entries().forEach(entry -> action.accept(entry.getKey(), entry.getValue()));
    }

    /**
     * Returns a read-only view, whose calls belong to the read phase. It reflects later changes, but each iteration
     * takes a copy in table order when it starts.
     */
    public Map<K, V> asMap() {
        return ObjectMapView.of(table);
    }

    /** Returns a string of the first 100 entries in table order, and the size if there are more. Read phase. */
    @Override
    public String toString() {
        return Lists.summary("{}", table.entries());
    }
}
