package dev.phasic.hashtable;

import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.hashtable.internal.engine.Slots.Bits;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.hashtable.internal.records.LongTable;
import dev.phasic.hashtable.internal.views.MapView;
import dev.phasic.parallel.internal.Lists;
import dev.phasic.parallel.internal.WordSource;
import it.unimi.dsi.fastutil.longs.AbstractLong2LongMap.BasicEntry;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.LongLongBiConsumer;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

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
        Objects.requireNonNull(combiner, "combiner");
        table = new LongTable(combiner, options);
    }

    /**
     * Adds the key with the value, or combines the value with the one it has. Insert phase.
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
        table.insertAll(Arguments.pairs(keys.length, values.length), WordSource.of(keys), WordSource.of(values));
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

    /** Removes the key, if it is there. Delete phase. */
    public void delete(long key) {
        table.delete(Bits.ONLY, key);
    }

    /** Removes the keys, in parallel. Delete phase. */
    public void deleteAll(long[] keys) {
        table.deleteAll(LongTable.keys(keys));
    }

    /** Removes every key, and goes back to the initial size. Delete phase. */
    public void clear() {
        table.clear();
    }

    /** Tells whether the key is there. Read phase. */
    public boolean containsKey(long key) {
        return table.contains(Operation.CONTAINS_KEY, Bits.ONLY, key);
    }

    /** Tells for each key whether it is there, in parallel. Read phase. */
    public boolean[] containsEach(long[] keys) {
        return table.containsEach(LongTable.keys(keys));
    }

    /** Returns the number of keys, without a scan. Read phase. */
    public int size() {
        return table.size();
    }

    /** Returns the key's value, or the default if the key is not there. Read phase. */
    public long getOrDefault(long key, long defaultValue) {
        Long value = table.get(Operation.GET_OR_DEFAULT, key);
        return value == null ? defaultValue : value;
    }

    /** Returns each key's value, or the default where the key is not there, in parallel. Read phase. */
    public long[] getEach(long[] keys, long defaultValue) {
        return table.getEach(keys, defaultValue);
    }

    /** Returns a copy of the keys in table order, by a parallel scan of the slots. Read phase. */
    public long[] keys() {
        return table.columns(Operation.KEYS, (key, value) -> key).get(0);
    }

    /** Returns a copy of the values, in the order of {@link #keys()}. Read phase. */
    public long[] values() {
        return table.columns(Operation.VALUES, (key, value) -> value).get(0);
    }

    /** Gives the action a copy of the keys and values, in table order, on the calling thread. Read phase. */
    public void forEach(LongLongBiConsumer action) {
        List<long[]> columns = table.columns(Operation.ENTRIES, (key, value) -> key, (key, value) -> value);
        for (int i = 0; i < columns.get(0).length; i++) {
            action.accept(columns.get(0)[i], columns.get(1)[i]);
        }
    }

    /**
     * Returns a read-only view, whose calls belong to the read phase. It follows later changes, but each iteration
     * takes a copy in table order when it starts.
     */
    public Long2LongMap asMap() {
        Function<Long, @Nullable Long> lookup = key -> table.get(Operation.GET, key);
        return (Long2LongMap)
                new MapView<>(Long2LongMap.class, this::size, lookup, this::keys, this::values, this::entries).asMap();
    }

    /** Prints the first 100 entries in table order, and the size if there are more. Read phase. */
    @Override
    public String toString() {
        return Lists.summary("{}", entries());
    }

    /** Returns a copy of the entries, which print as the JDK's do. */
    private List<Long2LongMap.Entry> entries() {
        List<long[]> columns = table.columns(Operation.ENTRIES, (key, value) -> key, (key, value) -> value);
        return Lists.lazy(columns.get(0).length, i -> new BasicEntry(columns.get(0)[i], columns.get(1)[i]) {
            @Override
            public String toString() {
                return key + "=" + value;
            }
        });
    }
}
