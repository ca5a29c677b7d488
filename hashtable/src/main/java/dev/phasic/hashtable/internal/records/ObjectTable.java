package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.hashtable.internal.local.LocalMap;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Tabulate;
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
public final class ObjectTable<K, V> extends RecordTable<K, ObjectRecords<K, V>> {
    /** A bulk insert combines this many keys on each thread. The commonest are mostly among the first. */
    private static final int LOCAL_KEYS = 1 << 15;

    private final KeyStrategy<K> strategy;
    private final long seed;

    /** What to do with the key at an index, given its hash. */
    private interface Visitor<K> {
        void accept(int index, K key, long hash);
    }

    public ObjectTable(KeyStrategy<K> strategy, @Nullable BinaryOperator<V> combiner, TableOptions options) {
        super(new ObjectRecords<>(Objects.requireNonNull(strategy, "strategy"), options.seed(), combiner), options);
        this.strategy = strategy;
        seed = options.seed();
    }

    private long hash(K key) {
        return strategy.hash(Objects.requireNonNull(key, "the key is null"), seed);
    }

    public void insert(K key, @Nullable V value) {
        long hash = hash(key);
        Lane phase = guard.enter(Operation.INSERT);
        try {
            insert(key, hash, value);
        } finally {
            guard.leave(phase);
        }
    }

    private void insert(K key, long hash, @Nullable V value) {
        Slots seen = slots();
        ObjectRecords<K, V> records = records(seen);
        int record = find(seen, key, hash);
        if (record == Records.NONE) {
            record = add(key, hash, fresh -> records.store(fresh, key, value));
        }
        if (record != Records.NONE) {
            records.combine(record, value);
        }
    }

    public void delete(K key) {
        long hash = hash(key);
        guard.run(Operation.DELETE, () -> remove(key, hash));
    }

    public boolean contains(Operation operation, K key) {
        long hash = hash(key);
        Lane phase = guard.enter(operation);
        try {
            return find(slots(), key, hash) != Records.NONE;
        } finally {
            guard.leave(phase);
        }
    }

    public @Nullable V get(Operation operation, K key) {
        long hash = hash(key);
        Lane phase = guard.enter(operation);
        try {
            return valueOr(key, hash, null);
        } finally {
            guard.leave(phase);
        }
    }

    private @Nullable V valueOr(K key, long hash, @Nullable V defaultValue) {
        Slots seen = slots();
        int record = find(seen, key, hash);
        return record == Records.NONE ? defaultValue : records(seen).value(record);
    }

    /** Inserts each key as it comes, with its value if this is a map. */
    public void insertAll(int length, IntFunction<? extends K> keys, IntFunction<? extends @Nullable V> values) {
        bulk(Operation.INSERT_ALL, length, keys, (i, key, hash) -> insert(key, hash, values.apply(i)));
    }

    /**
     * Inserts a map's entries, and calls the combiner once for each key that is here, with the newer value second. The
     * new keys wait for a second pass, since they would move the others out of sight.
     */
    public void append(LocalMap<K, V> later) {
        long[] hashes = new long[later.size()];
        boolean[] isNew = new boolean[hashes.length];
        inParallel(hashes.length, later::key, (entry, key, hash) -> {
            int record = find(slots(), key, hash);
            if (record == Records.NONE) {
                isNew[entry] = true;
                hashes[entry] = hash;
            } else {
                records(slots()).combine(record, later.value(entry));
            }
        });
        Parallel.forEach(0, hashes.length, GRAIN, entry -> {
            if (isNew[entry]) {
                insert(later.key(entry), hashes[entry], later.value(entry));
            }
        });
    }

    /** Inserts pairs, and combines what it can before it touches the table. */
    public void combineAll(
            int length, IntFunction<? extends K> keys, IntFunction<? extends V> values, BinaryOperator<V> combiner) {
        IntFunction<V> checked = i -> Arguments.notNull(values.apply(i), "value", i);
        if (Grain.covers(GRAIN, length)) {
            insertAll(length, keys, checked);
            return;
        }
        var locals = new Scratch<>(() -> new LocalMap<K, V>(strategy));
        Runnable body = () -> {
            Parallel.forEachRange(
                    0,
                    length,
                    GRAIN,
                    (from, to) -> locals.lend(local -> {
                        for (int i = from; i < to; i++) {
                            K key = Arguments.notNull(keys.apply(i), "key", i);
                            V value = checked.apply(i);
                            if (!local.merge(key, value, combiner, LOCAL_KEYS)) {
                                insert(key, hash(key), value);
                            }
                        }
                    }));
            List<LocalMap<K, V>> filled = locals.all();
            Parallel.forEach(0, filled.size(), 1, i -> {
                LocalMap<K, V> map = filled.get(i);
                inBatches(0, map.size(), map::key, (entry, key, hash) -> insert(key, hash, map.value(entry)));
            });
        };
        guard.run(Operation.INSERT_ALL, () -> Callbacks.run(length, body));
    }

    public void deleteAll(Collection<? extends K> keys) {
        List<? extends K> list = Arguments.withoutNulls(keys, "key");
        guard.run(Operation.DELETE_ALL, () -> {
            inParallel(list.size(), list::get, (i, key, hash) -> remove(key, hash));
            trim();
        });
    }

    public boolean[] containsEach(Collection<? extends K> keys) {
        List<? extends K> list = Arguments.withoutNulls(keys, "key");
        boolean[] found = new boolean[list.size()];
        bulk(Operation.CONTAINS_EACH, found.length, list::get, (i, key, hash) -> {
            found[i] = find(slots(), key, hash) != Records.NONE;
        });
        return found;
    }

    @SuppressWarnings("unchecked") // The array never leaves the list.
    public List<V> getEach(Collection<? extends K> keys, @Nullable V defaultValue) {
        List<? extends K> list = Arguments.withoutNulls(keys, "key");
        @Nullable Object[] values = new Object[list.size()];
        bulk(Operation.GET_EACH, values.length, list::get, (i, key, hash) -> {
            values[i] = valueOr(key, hash, defaultValue);
        });
        return Collections.unmodifiableList(Arrays.asList((V[]) values));
    }

    private void bulk(Operation operation, int length, IntFunction<? extends K> keys, Visitor<K> visitor) {
        guard.run(operation, () -> inParallel(length, keys, visitor));
    }

    private void inParallel(int length, IntFunction<? extends K> keys, Visitor<K> visitor) {
        Callbacks.run(
                length,
                () -> Parallel.forEachRange(0, length, GRAIN, (from, to) -> inBatches(from, to, keys, visitor)));
    }

    @SuppressWarnings("unchecked") // The batch holds keys.
    private void inBatches(int from, int to, IntFunction<? extends K> keys, Visitor<K> visitor) {
        Object[] batch = new Object[Math.min(BATCH, to - from)];
        long[] hashes = new long[batch.length];
        long[] words = new long[batch.length];
        for (int start = from, count; start < to; start += count) {
            count = Math.min(BATCH, to - start);
            for (int i = 0; i < count; i++) {
                K key = Arguments.notNull(keys.apply(start + i), "key", start + i);
                batch[i] = key;
                hashes[i] = hash(key);
                words[i] = word(hashes[i]);
            }
            slots().prefetchHomes(words, count);
            for (int i = 0; i < count; i++) {
                visitor.accept(start + i, (K) batch[i], hashes[i]);
            }
        }
    }

    /** Replaces each value, in parallel, in a table that no other thread has seen. */
    public void replaceValues(UnaryOperator<V> replacement) {
        int[] order = order();
        ObjectRecords<K, V> records = records(slots());
        Parallel.forEach(0, order.length, 1, i -> {
            V value = Objects.requireNonNull(replacement.apply(records.value(order[i])), "the value is null");
            records.store(order[i], records.key(order[i]), value);
        });
    }

    public List<K> keys(Operation operation) {
        return list(operation, ObjectRecords::key);
    }

    public List<V> values() {
        return list(Operation.VALUES, ObjectRecords::value);
    }

    public List<Map.Entry<K, V>> entries() {
        return list(Operation.ENTRIES, (records, record) -> Map.entry(records.key(record), records.value(record)));
    }

    private <T> List<T> list(Operation operation, Part<K, V, T> part) {
        return guard.get(operation, () -> {
            int[] order = order();
            ObjectRecords<K, V> records = records(slots());
            return Tabulate.list(order.length, i -> part.of(records, order[i]));
        });
    }

    private interface Part<K, V, T> {
        T of(ObjectRecords<K, V> records, int record);
    }
}
