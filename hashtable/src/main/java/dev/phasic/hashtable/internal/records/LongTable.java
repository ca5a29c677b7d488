package dev.phasic.hashtable.internal.records;

import static dev.phasic.hashtable.internal.records.Records.NONE;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.internal.engine.Slots.Bits;
import dev.phasic.hashtable.internal.local.LocalTotals;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.WordSource;
import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table from longs to longs. */
@SuppressWarnings("try") // A lane is held, not used.
public final class LongTable extends RecordTable<Bits, LongRecords> {
    public LongTable(LongBinaryOperator combiner, TableOptions options) {
        super(new LongRecords(combiner), options);
    }

    public static Keys<Bits> keys(long[] keys) {
        return new Keys<>(keys.length, i -> Bits.ONLY, (i, none) -> keys[i]);
    }

    public void insert(long key, long value) {
        try (Lane phase = guard.enter(Operation.INSERT)) {
            put(key, value, find(Bits.ONLY, key));
        }
    }

    private void put(long key, long value, int found) {
        int record = found != NONE ? found : add(Bits.ONLY, key, fresh -> records.store(fresh, key, value));
        if (record != NONE) {
            records.combine(record, value);
        }
    }

    public void insertAll(int length, WordSource keys, WordSource values) {
        try (Lane phase = guard.enter(Operation.INSERT_ALL)) {
            LocalTotals.combine(length, keys, values, records.combiner, this::putAll);
        }
    }

    private void putAll(long[] keys, long[] values, int count) {
        visit(keys(keys), 0, count, (i, none, key, record) -> put(key, values[i], record));
    }

    public @Nullable Long get(Operation operation, long key) {
        try (Lane phase = guard.enter(operation)) {
            int record = find(Bits.ONLY, key);
            return record == NONE ? null : Long.valueOf(records.value(record));
        }
    }

    public long[] getEach(long[] keys, long defaultValue) {
        long[] values = new long[keys.length];
        visitAll(Operation.GET_EACH, keys(keys), (i, none, key, record) -> {
            values[i] = record == NONE ? defaultValue : records.value(record);
        });
        return values;
    }

    /** Returns what each function makes of each key and its value, in table order, from one reading of the table. */
    public List<long[]> columns(Operation operation, LongBinaryOperator... parts) {
        return list(
                operation,
                order -> Stream.of(parts)
                        .map(part -> Tabulate.longs(
                                order.length, i -> part.applyAsLong(records.key(order[i]), records.value(order[i]))))
                        .toList());
    }
}
