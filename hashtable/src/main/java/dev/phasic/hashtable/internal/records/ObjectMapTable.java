package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.parallel.Gather;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The map from objects to objects. */
@SuppressWarnings("try") // Lanes are opened only to be closed.
public final class ObjectMapTable<K, V> extends ObjectTable<K, ObjectMapRecords<K, V>> {
    public ObjectMapTable(KeyStrategy<K> strategy, BinaryOperator<V> combiner, TableOptions options) {
        super(new ObjectMapRecords<>(strategy, options.seed(), combiner), options);
    }

    public void insert(K key, V value) {
        long hash = records.hash(key);
        try (Lane phase = guard.enter(Operation.INSERT)) {
            int record = find(key, hash);
            if (record == NONE) {
                record = add(key, hash, fresh -> records.setValue(fresh, value));
            }
            if (record != NONE) {
                records.combine(record, value);
            }
        }
    }

    public void insertFrom(Operation operation, int count, int grain, Gather.Body<BiConsumer<K, V>> body) {
        try (Lane phase = guard.enter(operation)) {
            Batch.forEachIndex(count, grain, () -> new ObjectValueBatch<>(this), batch -> batch, body);
        }
    }

    public @Nullable V get(Operation operation, K key) {
        long hash = records.hash(key);
        try (Lane phase = guard.enter(operation)) {
            int record = find(key, hash);
            return record == NONE ? null : records.value(record);
        }
    }

    @SuppressWarnings("unchecked") // The array never leaves the list.
    public List<V> getEach(List<? extends K> keys, @Nullable V defaultValue) {
        List<? extends K> list = Arguments.withoutNulls(keys, "key");
        @Nullable Object[] values = new Object[list.size()];
        findEach(
                Operation.GET_EACH,
                list,
                (i, record) -> values[i] = record == NONE ? defaultValue : records.value(record));
        return Collections.unmodifiableList(Arrays.asList((V[]) values));
    }

    public List<V> values() {
        return listEach(Operation.VALUES, records::value);
    }

    public List<Map.Entry<K, V>> entries() {
        return listEach(Operation.ENTRIES, record -> Map.entry(records.key(record), records.value(record)));
    }
}
