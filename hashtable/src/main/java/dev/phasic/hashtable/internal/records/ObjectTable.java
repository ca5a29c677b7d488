package dev.phasic.hashtable.internal.records;

import static dev.phasic.hashtable.internal.records.Records.NONE;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.hashtable.internal.local.LocalMap;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.Blocks;
import dev.phasic.parallel.internal.Grain;
import dev.phasic.parallel.internal.Pools;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The table of object keys. A map has a combiner, and a set has none and no values. */
@SuppressWarnings("try") // A lane is held, not used.
public final class ObjectTable<K, V> extends RecordTable<K, ObjectRecords<K, V>> {
    /** A bulk insert combines this many keys at a time on each thread. */
    private static final int LOCAL_KEYS = 1 << 15;

    public ObjectTable(KeyStrategy<K> strategy, @Nullable BinaryOperator<V> combiner, TableOptions options) {
        super(new ObjectRecords<>(Objects.requireNonNull(strategy, "strategy"), options.seed(), combiner), options);
    }

    public long hash(K key) {
        return records.strategy.hash(Objects.requireNonNull(key, "the key is null"), records.seed);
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
        int record = found != NONE ? found : add(key, hash, fresh -> records.store(fresh, key, value));
        if (record != NONE) {
            records.combine(record, value);
        }
    }

    /** Inserts keys as they come. A set's values are ignored. */
    public void insertAll(Keys<K> keys, IntFunction<? extends @Nullable V> values) {
        visitAll(Operation.INSERT_ALL, keys, (i, key, hash, record) -> put(key, hash, values.apply(i), record));
    }

    /** Inserts the pairs of a map. Each of a few long ranges first combines its values in a map of its own. */
    public void combineAll(Keys<K> keys, IntFunction<V> values) {
        BinaryOperator<V> combiner = Objects.requireNonNull(records.combiner);
        if (Grain.covers(GRAIN, keys.length())) {
            insertAll(keys, values);
            return;
        }
        try (Lane phase = guard.enter(Operation.INSERT_ALL)) {
            forEachRange(keys, GRAIN + keys.length() / (8 * Pools.threads()), (from, to) -> {
                for (int i = from; i < to; ) {
                    var local = new LocalMap<K, V>(records.strategy);
                    for (; i < to && local.size() < LOCAL_KEYS; i++) {
                        local.merge(Arguments.notNull(keys.key().apply(i), "key", i), values.apply(i), combiner);
                    }
                    Keys<K> distinct = keys(local.size(), local::key);
                    visit(distinct, 0, local.size(), (at, key, hash, found) -> put(key, hash, local.value(at), found));
                }
            });
        }
    }

    public @Nullable V get(Operation operation, K key) {
        long hash = hash(key);
        try (Lane phase = guard.enter(operation)) {
            int record = find(key, hash);
            return record == NONE ? null : records.value(record);
        }
    }

    @SuppressWarnings("unchecked") // The array never leaves the list.
    public List<V> getEach(Keys<K> keys, @Nullable V defaultValue) {
        @Nullable Object[] values = new Object[keys.length()];
        visitAll(Operation.GET_EACH, keys, (i, key, hash, record) -> {
            values[i] = record == NONE ? defaultValue : records.value(record);
        });
        return Collections.unmodifiableList(Arrays.asList((V[]) values));
    }

    /** Returns what the function makes of each key and its value, in table order. */
    public <T> List<T> column(Operation operation, BiFunction<K, V, T> part) {
        return list(
                operation,
                order -> Tabulate.list(order.length, i -> part.apply(records.key(order[i]), records.value(order[i]))));
    }
}
