package dev.phasic.hashtable;

import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.hashtable.internal.PhaseTable;
import dev.phasic.hashtable.internal.engine.TableOrder;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.hashtable.internal.views.MapView;
import dev.phasic.hashtable.internal.words.WordTable;
import dev.phasic.parallel.internal.Lists;
import dev.phasic.parallel.internal.WordSource;
import it.unimi.dsi.fastutil.ints.AbstractInt2IntMap.BasicEntry;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.util.List;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A phase-concurrent map from ints to ints. Every int is a valid key or value.
 *
 * <p>The values inserted for one key are merged by a combiner, which must be commutative, associative and free of side
 * effects: threads that race may call it more than once for a value.
 *
 * <pre>{@code
 * var counts = new DeterministicIntIntMap(Integer::sum);
 * Parallel.forEach(0, ids.length, i -> counts.insert(ids[i], 1));
 * }</pre>
 *
 * <p>Its order is a function of its keys and seed. The {@linkplain dev.phasic.hashtable package} gives the contract for
 * phases, order and failures. A fixed table takes 16 bytes for each key of its stated size, and a growing one 16 to 32
 * for each key that it holds, or up to 40 after deletes.
 */
public final class DeterministicIntIntMap {
    private final WordTable table;

    /** Makes an empty map that grows as needed. */
    public DeterministicIntIntMap(IntBinaryOperator combiner) {
        this(combiner, TableOptions.growing());
    }

    /** Makes an empty map. */
    public DeterministicIntIntMap(IntBinaryOperator combiner, TableOptions options) {
        Objects.requireNonNull(combiner, "combiner");
        table = new WordTable(WordKind.pairs(combiner), options);
    }

    /**
     * Adds the key with the value, or combines the value with the one it has. Insert phase.
     *
     * @throws TableFullException if the key is new and the table is full
     */
    public void insert(int key, int value) {
        table.insert(WordKind.pair(key, value));
    }

    /**
     * Inserts each key with the value at the same index, in parallel. Insert phase.
     *
     * @throws TableFullException if a key is new and the table is full
     * @throws IllegalArgumentException if the numbers of keys and values differ
     */
    public void insertAll(int[] keys, int[] values) {
        table.insertAll(Arguments.pairs(keys.length, values.length), WordSource.of(keys), WordSource.of(values));
    }

    /**
     * Inserts the key and value for each index from 0 to {@code count - 1}, in parallel. Insert phase.
     *
     * @throws TableFullException if a key is new and the table is full
     * @throws IllegalArgumentException if the count is negative
     */
    public void insertAll(int count, IntUnaryOperator key, IntUnaryOperator value) {
        Objects.requireNonNull(key, "key");
        Objects.requireNonNull(value, "value");
        table.insertAll(count, WordSource.computed(key::applyAsInt), WordSource.computed(value::applyAsInt));
    }

    /** Removes the key, if it is there. Delete phase. */
    public void delete(int key) {
        table.delete(WordKind.pair(key, 0));
    }

    /** Removes the keys, in parallel. Delete phase. */
    public void deleteAll(int[] keys) {
        table.deleteAll(keys.length, probes(keys));
    }

    /** Removes every key, and goes back to the initial size. Delete phase. */
    public void clear() {
        table.clear();
    }

    /** Tells whether the key is there. Read phase. */
    public boolean containsKey(int key) {
        return table.payload(Operation.CONTAINS_KEY, WordKind.pair(key, 0)) != PhaseTable.ABSENT;
    }

    /** Tells for each key whether it is there, in parallel. Read phase. */
    public boolean[] containsEach(int[] keys) {
        return table.containsEach(keys.length, probes(keys));
    }

    /** Returns the number of keys, without a scan. Read phase. */
    public int size() {
        return table.size();
    }

    /** Returns the key's value, or the default if the key is not there. Read phase. */
    public int getOrDefault(int key, int defaultValue) {
        long value = table.payload(Operation.GET_OR_DEFAULT, WordKind.pair(key, 0));
        return value == PhaseTable.ABSENT ? defaultValue : (int) value;
    }

    /** Returns each key's value, or the default where the key is not there, in parallel. Read phase. */
    public int[] getEach(int[] keys, int defaultValue) {
        int[] values = new int[keys.length];
        table.findEach(keys.length, probes(keys), (payloads, count, at) -> {
            for (int i = 0; i < count; i++) {
                values[at + i] = payloads[i] == PhaseTable.ABSENT ? defaultValue : (int) payloads[i];
            }
        });
        return values;
    }

    /** Returns a copy of the keys in table order, by a parallel scan of the slots. Read phase. */
    public int[] keys() {
        return table.list(Operation.KEYS, order -> order.halves(Integer.SIZE));
    }

    /** Returns a copy of the values, in the order of {@link #keys()}. Read phase. */
    public int[] values() {
        return table.list(Operation.VALUES, order -> order.halves(0));
    }

    /** Gives the action a copy of the keys and values, in table order, on the calling thread. Read phase. */
    public void forEach(IntIntBiConsumer action) {
        for (long pair : table.list(Operation.ENTRIES, TableOrder::words)) {
            action.accept((int) (pair >>> Integer.SIZE), (int) pair);
        }
    }

    /**
     * Returns a read-only view, whose calls belong to the read phase. It follows later changes, but each iteration
     * takes a copy in table order when it starts.
     */
    public Int2IntMap asMap() {
        return (Int2IntMap)
                new MapView<>(Int2IntMap.class, this::size, this::boxedValue, this::keys, this::values, this::entries)
                        .asMap();
    }

    /** Prints the first 100 entries in table order, and the size if there are more. Read phase. */
    @Override
    public String toString() {
        return Lists.summary("{}", entries());
    }

    private @Nullable Integer boxedValue(int key) {
        long value = table.payload(WordKind.pair(key, 0));
        return value == PhaseTable.ABSENT ? null : Integer.valueOf((int) value);
    }

    /** Returns a copy of the entries, which print as the JDK's do. */
    private List<Int2IntMap.Entry> entries() {
        long[] pairs = table.list(Operation.ENTRIES, TableOrder::words);
        return Lists.lazy(pairs.length, i -> new BasicEntry((int) (pairs[i] >>> Integer.SIZE), (int) pairs[i]) {
            @Override
            public String toString() {
                return key + "=" + value;
            }
        });
    }

    /** Returns words with these keys, for operations that ignore the values. */
    private static WordSource probes(int[] keys) {
        return (from, to, words) -> {
            for (int i = from; i < to; i++) {
                words[i - from] = WordKind.pair(keys[i], 0);
            }
        };
    }
}
