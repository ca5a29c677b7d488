package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.hashtable.internal.KeysAndValues;
import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.Tabulate;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongBinaryOperator;
import java.util.function.ObjLongConsumer;

/** The map from objects to longs. */
@SuppressWarnings("try") // Lanes are opened only to be closed.
public final class ObjectLongTable<K> extends ObjectTable<K, ObjectLongRecords<K>> {
    private final LongValues values = records.values;

    public ObjectLongTable(KeyStrategy<K> strategy, LongBinaryOperator combiner, TableOptions options) {
        super(new ObjectLongRecords<>(strategy, options.seed(), combiner), options);
    }

    public void insert(K key, long value) {
        long hash = records.hash(key);
        try (Lane phase = guard.enter(Operation.INSERT)) {
            insert(key, hash, value, values);
        }
    }

    public void insertFrom(Operation operation, int count, int grain, Gather.Body<ObjLongConsumer<K>> body) {
        try (Lane phase = guard.enter(operation)) {
            Batch.forEachIndex(
                    count,
                    grain,
                    () -> new LongValueBatch<>(this, values),
                    batch -> (key, value) -> batch.add(key, records.hash(key), value),
                    body);
        }
    }

    public OptionalLong get(Operation operation, K key) {
        long hash = records.hash(key);
        try (Lane phase = guard.enter(operation)) {
            int record = find(key, hash);
            return record == NONE ? OptionalLong.empty() : OptionalLong.of(values.get(record));
        }
    }

    public long[] getEach(List<? extends K> keys, long defaultValue) {
        List<? extends K> list = Arguments.withoutNulls(keys, "key");
        long[] found = new long[list.size()];
        findEach(
                Operation.GET_EACH, list, (i, record) -> found[i] = record == NONE ? defaultValue : values.get(record));
        return found;
    }

    public long[] values() {
        return list(Operation.VALUES, values::getEach);
    }

    /** Returns the keys and values in table order, from one reading of the table. */
    public KeysAndValues<List<K>, long[]> entries() {
        return list(
                Operation.ENTRIES,
                order -> new KeysAndValues<>(
                        Tabulate.list(order.length, i -> records.key(order[i])), values.getEach(order)));
    }
}
