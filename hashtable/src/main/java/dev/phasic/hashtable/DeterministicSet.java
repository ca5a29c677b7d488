package dev.phasic.hashtable;

import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.hashtable.internal.records.ObjectTable;
import dev.phasic.hashtable.internal.views.CollectionView;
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
    private final ObjectTable<K, K> table;

    /** Makes an empty set that grows as needed. */
    public DeterministicSet(KeyStrategy<K> strategy) {
        this(strategy, TableOptions.growing());
    }

    /** Makes an empty set. */
    public DeterministicSet(KeyStrategy<K> strategy, TableOptions options) {
        table = new ObjectTable<>(strategy, null, options);
    }

    /**
     * Adds the key. Insert phase.
     *
     * @throws TableFullException if the key is new and the table is full
     */
    public void insert(K key) {
        table.insert(key, null);
    }

    /**
     * Adds the keys, in parallel. Insert phase.
     *
     * @throws TableFullException if a key is new and the table is full
     */
    public void insertAll(Collection<? extends K> keys) {
        table.insertAll(table.keys(keys), i -> null);
    }

    /**
     * Adds the key for each index from 0 to {@code count - 1}, in parallel. Insert phase.
     *
     * @throws TableFullException if a key is new and the table is full
     * @throws IllegalArgumentException if the count is negative
     */
    public void insertAll(int count, IntFunction<? extends K> key) {
        table.insertAll(table.keys(count, Objects.requireNonNull(key, "key")), i -> null);
    }

    /** Removes the key, if it is there. Delete phase. */
    public void delete(K key) {
        table.delete(key, table.hash(key));
    }

    /** Removes the keys, in parallel. Delete phase. */
    public void deleteAll(Collection<? extends K> keys) {
        table.deleteAll(table.keys(keys));
    }

    /** Removes every key, and goes back to the initial size. Delete phase. */
    public void clear() {
        table.clear();
    }

    /** Tells whether the key is there. Read phase. */
    public boolean contains(K key) {
        return table.contains(Operation.CONTAINS, key, table.hash(key));
    }

    /** Tells for each key whether it is there, in parallel. Read phase. */
    public boolean[] containsEach(List<? extends K> keys) {
        return table.containsEach(table.keys(keys));
    }

    /** Returns the number of keys, without a scan. Read phase. */
    public int size() {
        return table.size();
    }

    /** Returns a copy of the keys in table order, by a parallel scan of the slots. Read phase. */
    public List<K> elements() {
        return table.column(Operation.ELEMENTS, (key, same) -> key);
    }

    /** Returns a copy of the keys as a stream, in table order. Read phase. */
    public Stream<K> stream() {
        return elements().stream();
    }

    /** Gives the action a copy of the keys, in table order, on the calling thread. Read phase. */
    public void forEach(Consumer<? super K> action) {
        elements().forEach(action);
    }

    /**
     * Returns a read-only view, whose calls belong to the read phase. It follows later changes, but each iteration
     * takes a copy in table order when it starts.
     */
    public Set<K> asSet() {
        return CollectionView.set(Set.class, this::size, this::contains, this::elements);
    }

    /** Prints the first 100 keys in table order, and the size if there are more. Read phase. */
    @Override
    public String toString() {
        return Lists.summary("[]", elements());
    }
}
