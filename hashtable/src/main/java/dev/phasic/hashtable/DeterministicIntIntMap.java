package dev.phasic.hashtable;

import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.hashtable.internal.GuardedWords;
import dev.phasic.hashtable.internal.Operation;
import dev.phasic.hashtable.internal.PhaseTable;
import dev.phasic.hashtable.internal.WordTable;
import dev.phasic.parallel.internal.WordSource;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntMaps;
import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.util.Objects;
import java.util.function.IntBinaryOperator;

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
 * for each key that it holds.
 */
public final class DeterministicIntIntMap {
    private final GuardedWords words;

    /** Makes an empty map that grows as needed. */
    public DeterministicIntIntMap(IntBinaryOperator combiner) {
        this(combiner, TableOptions.growing());
    }

    /** Makes an empty map. */
    public DeterministicIntIntMap(IntBinaryOperator combiner, TableOptions options) {
        Objects.requireNonNull(combiner, "combiner");
        words = new GuardedWords(WordKind.pairs(combiner), options);
    }

    /**
     * Adds the key with the value, or combines the value with the one it has. Insert phase.
     *
     * @throws TableFullException if the key is new and the table is full
     */
    public void insert(int key, int value) {
        words.insert(WordKind.pair(key, value));
    }

    /**
     * Inserts each key with the value at the same index, in parallel. Insert phase.
     *
     * @throws TableFullException if a key is new and the table is full
     * @throws IllegalArgumentException if the numbers of keys and values differ
     */
    public void insertAll(int[] keys, int[] values) {
        words.insertAll(Arguments.pairs(keys.length, values.length), pairs(keys, values));
    }

    /** Removes the key, if it is there. Delete phase. */
    public void delete(int key) {
        words.delete(WordKind.pair(key, 0));
    }

    /** Removes the keys, in parallel. Delete phase. */
    public void deleteAll(int[] keys) {
        words.deleteAll(keys.length, probes(keys));
    }

    /** Tells whether the key is there. Read phase. */
    public boolean containsKey(int key) {
        return words.payload(Operation.CONTAINS_KEY, WordKind.pair(key, 0)) != PhaseTable.ABSENT;
    }

    /** Tells for each key whether it is there, in parallel. Read phase. */
    public boolean[] containsEach(int[] keys) {
        return words.containsEach(keys.length, probes(keys));
    }

    /** Returns the number of keys. A large fixed table scans its slots for this once after each change. Read phase. */
    public int size() {
        return words.read(Operation.SIZE, WordTable::size);
    }

    /** Returns the key's value, or the default if the key is not there. Read phase. */
    public int getOrDefault(int key, int defaultValue) {
        long value = words.payload(Operation.GET_OR_DEFAULT, WordKind.pair(key, 0));
        return value == PhaseTable.ABSENT ? defaultValue : (int) value;
    }

    /** Returns a copy of the keys in table order, by a parallel scan of the slots. Read phase. */
    public int[] keys() {
        return words.read(Operation.KEYS, table -> table.halves(Integer.SIZE));
    }

    /** Returns a copy of the values, in the order of {@link #keys()}. Read phase. */
    public int[] values() {
        return words.read(Operation.VALUES, table -> table.halves(0));
    }

    /** Gives the action a copy of the keys and values, in table order, on the calling thread. Read phase. */
    public void forEach(IntIntBiConsumer action) {
        for (Int2IntMap.Entry entry : asMap().int2IntEntrySet()) {
            action.accept(entry.getIntKey(), entry.getIntValue());
        }
    }

    /**
     * Returns a read-only view, whose calls belong to the read phase. It follows later changes, but each iteration
     * takes a copy in table order when it starts.
     */
    public Int2IntMap asMap() {
        return Int2IntMaps.unmodifiable(new IntMapView(this));
    }

    long[] pairs() {
        return words.read(Operation.ENTRIES, WordTable::elements);
    }

    /** Returns words with these keys, for operations that ignore the values. */
    private static WordSource probes(int[] keys) {
        return pairs(keys, keys);
    }

    private static WordSource pairs(int[] keys, int[] values) {
        return (from, to, words) -> {
            for (int i = from; i < to; i++) {
                words[i - from] = WordKind.pair(keys[i], values[i]);
            }
        };
    }
}
