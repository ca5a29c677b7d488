package dev.phasic.hashtable.internal.records;

import static dev.phasic.hashtable.internal.records.Records.NONE;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.hashtable.internal.local.LocalMap;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.Blocks;
import dev.phasic.parallel.internal.Callbacks;
import dev.phasic.parallel.internal.Grain;
import dev.phasic.parallel.internal.Scratch;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The table of object keys. A map has a combiner, and a set has none and no values. */
@SuppressWarnings("try") // A lane is held, not used.
public final class ObjectTable<K, V> extends RecordTable<K, ObjectRecords<K, V>> {
    /** A bulk insert combines this many keys on each thread. The commonest are mostly among the first. */
    private static final int LOCAL_KEYS = 1 << 15;

    private final KeyStrategy<K> strategy;
    private final long seed;

    public ObjectTable(KeyStrategy<K> strategy, @Nullable BinaryOperator<V> combiner, TableOptions options) {
        super(new ObjectRecords<>(Objects.requireNonNull(strategy, "strategy"), options.seed(), combiner), options);
        this.strategy = strategy;
        seed = options.seed();
    }

    private long hash(K key) {
        return strategy.hash(Objects.requireNonNull(key, "the key is null"), seed);
    }

    public Keys<K> keys(Collection<? extends K> keys) {
        List<? extends K> list = Arguments.withoutNulls(keys, "key");
        return keys(list.size(), list::get);
    }

    public Keys<K> keys(int length, IntFunction<? extends K> keys) {
        return new Keys<>(Blocks.checked(length), keys, (i, key) -> hash(Arguments.notNull(key, "key", i)));
    }

    public void insert(K key, @Nullable V value) {
        long hash = hash(key);
        try (Lane phase = guard.enter(Operation.INSERT)) {
            put(key, hash, value, find(key, hash));
        }
    }

    private void put(K key, long hash, @Nullable V value, int found) {
        int record = found != NONE ? found : add(key, hash, fresh -> records().store(fresh, key, value));
        if (record != NONE) {
            records().combine(record, value);
        }
    }

    /** Inserts the keys of a set. */
    public void insertAll(Keys<K> keys) {
        visitAll(Operation.INSERT_ALL, keys, (i, key, hash, record) -> put(key, hash, null, record));
    }

    /** Inserts the pairs of a map. Each thread combines the values of its first keys in a map of its own. */
    public void insertAll(Keys<K> keys, IntFunction<? extends V> values, BinaryOperator<V> combiner) {
        IntFunction<V> checked = i -> Arguments.notNull(values.apply(i), "value", i);
        if (Grain.covers(GRAIN, keys.length())) {
            visitAll(Operation.INSERT_ALL, keys, (i, key, hash, record) -> put(key, hash, checked.apply(i), record));
            return;
        }
        var locals = new Scratch<>(() -> new LocalMap<K, V>(strategy));
        Parallel.RangeConsumer combineRange = (from, to) -> locals.lend(local -> {
            for (int i = from; i < to; i++) {
                K key = Arguments.notNull(keys.key().apply(i), "key", i);
                V value = checked.apply(i);
                if (!local.merge(key, value, combiner, LOCAL_KEYS)) {
                    long hash = hash(key);
                    put(key, hash, value, find(key, hash));
                }
            }
        });
        try (Lane phase = guard.enter(Operation.INSERT_ALL)) {
            Callbacks.run(keys.length(), () -> {
                Parallel.forEachRange(0, keys.length(), GRAIN, combineRange);
                locals.all().forEach(this::append);
            });
        }
    }

    /**
     * Inserts a map's entries, and calls the combiner once for each key that is here, with the newer value second. The
     * new keys wait for a second pass, since they would move the others out of sight.
     */
    public void append(LocalMap<K, V> later) {
        long[] hashes = new long[later.size()];
        boolean[] isNew = new boolean[hashes.length];
        visitAll(keys(hashes.length, later::key), (entry, key, hash, record) -> {
            hashes[entry] = hash;
            isNew[entry] = record == NONE;
            if (record != NONE) {
                records().combine(record, later.value(entry));
            }
        });
        Parallel.forEach(0, hashes.length, GRAIN, entry -> {
            if (isNew[entry]) {
                put(later.key(entry), hashes[entry], later.value(entry), NONE);
            }
        });
    }

    public void delete(K key) {
        delete(key, hash(key));
    }

    public boolean contains(Operation operation, K key) {
        long hash = hash(key);
        try (Lane phase = guard.enter(operation)) {
            return find(key, hash) != NONE;
        }
    }

    public @Nullable V get(Operation operation, K key) {
        long hash = hash(key);
        try (Lane phase = guard.enter(operation)) {
            int record = find(key, hash);
            return record == NONE ? null : records().value(record);
        }
    }

    @SuppressWarnings("unchecked") // The array never leaves the list.
    public List<V> getEach(Keys<K> keys, @Nullable V defaultValue) {
        @Nullable Object[] values = new Object[keys.length()];
        visitAll(Operation.GET_EACH, keys, (i, key, hash, record) -> {
            values[i] = record == NONE ? defaultValue : records().value(record);
        });
        return Collections.unmodifiableList(Arrays.asList((V[]) values));
    }

    /** Replaces each value, in parallel, in a table that no other thread has seen. */
    public void replaceValues(UnaryOperator<V> replacement) {
        int[] order = list(Operation.VALUES, all -> all);
        Parallel.forEach(0, order.length, 1, i -> {
            V value = Objects.requireNonNull(replacement.apply(records().value(order[i])), "the value is null");
            records().store(order[i], records().key(order[i]), value);
        });
    }

    public List<K> elements(Operation operation) {
        return column(operation, record -> records().key(record));
    }

    public List<V> values() {
        return column(Operation.VALUES, record -> records().value(record));
    }

    public List<Map.Entry<K, V>> entries() {
        return column(
                Operation.ENTRIES,
                record -> Map.entry(records().key(record), records().value(record)));
    }

    private <T> List<T> column(Operation operation, IntFunction<T> part) {
        return list(operation, order -> Tabulate.list(order.length, i -> part.apply(order[i])));
    }
}
