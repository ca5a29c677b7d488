package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.internal.KeysAndValues;
import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.local.LocalTotals;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.WordSource;
import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import it.unimi.dsi.fastutil.longs.LongLongBiConsumer;
import java.util.OptionalLong;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;

/** The map from longs to longs. */
@SuppressWarnings("try") // Lanes are opened only to be closed.
public final class LongTable extends RecordTable<NoKeyObject, LongRecords> {
    private static final NoKeyObject NO_OBJECT = NoKeyObject.INSTANCE;

    private final LongValues values = records.values;
    private final long seed;

    public LongTable(LongBinaryOperator combiner, TableOptions options) {
        super(new LongRecords(combiner), options);
        seed = options.seed();
    }

    public void insert(long key, long value) {
        try (Lane phase = guard.enter(Operation.INSERT)) {
            insert(NO_OBJECT, key, value, values);
        }
    }

    public void insertFrom(int count, int grain, Gather.Body<LongLongBiConsumer> body) {
        try (Lane phase = guard.enter(Operation.INSERT_FROM)) {
            Batch.forEachIndex(
                    count,
                    grain,
                    () -> new LongValueBatch<>(this, values),
                    batch -> (key, value) -> batch.add(NO_OBJECT, key, value),
                    body);
        }
    }

    /**
     * Inserts a known number of pairs. Values of the same key are first combined in {@link LocalTotals}, to reduce
     * writes to the shared table.
     */
    public void insertAll(int length, WordSource keys, WordSource amounts) {
        try (Lane phase = guard.enter(Operation.INSERT_ALL)) {
            LocalTotals.combine(length, keys, amounts, values.combiner, seed, this::insertTotals);
        }
    }

    private void insertTotals(long[] keys, long[] totals, int count) {
        var batch = new LongValueBatch<>(this, values);
        for (int i = 0; i < count; i++) {
            batch.add(NO_OBJECT, keys[i], totals[i]);
        }
        batch.finish();
    }

    public void delete(long key) {
        delete(NO_OBJECT, key);
    }

    public void deleteFrom(Operation operation, int count, int grain, Gather.Body<LongConsumer> body) {
        deleteFrom(operation, count, grain, batch -> key -> batch.add(NO_OBJECT, key), body);
    }

    public boolean contains(long key) {
        return contains(Operation.CONTAINS_KEY, NO_OBJECT, key);
    }

    public boolean[] containsEach(long[] keys) {
        boolean[] found = new boolean[keys.length];
        findEach(Operation.CONTAINS_EACH, keys, (i, record) -> found[i] = record != NONE);
        return found;
    }

    public OptionalLong get(Operation operation, long key) {
        try (Lane phase = guard.enter(operation)) {
            int record = find(NO_OBJECT, key);
            return record == NONE ? OptionalLong.empty() : OptionalLong.of(values.get(record));
        }
    }

    public long[] getEach(long[] keys, long defaultValue) {
        long[] found = new long[keys.length];
        findEach(
                Operation.GET_EACH, keys, (i, record) -> found[i] = record == NONE ? defaultValue : values.get(record));
        return found;
    }

    private void findEach(Operation operation, long[] keys, IntIntBiConsumer reader) {
        findEach(operation, keys.length, (i, batch) -> batch.add(i, NO_OBJECT, keys[i]), reader);
    }

    public long[] keys() {
        return list(Operation.KEYS, this::keysOf);
    }

    public long[] values() {
        return list(Operation.VALUES, values::getEach);
    }

    /** Returns the keys and values in table order, from one reading of the table. */
    public KeysAndValues<long[], long[]> entries() {
        return list(Operation.ENTRIES, order -> new KeysAndValues<>(keysOf(order), values.getEach(order)));
    }

    private long[] keysOf(int[] order) {
        return Tabulate.longs(order.length, i -> records.key(order[i]));
    }
}
