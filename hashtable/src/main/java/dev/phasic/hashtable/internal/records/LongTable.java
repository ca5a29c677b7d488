package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.hashtable.internal.engine.Slots.Bits;
import dev.phasic.hashtable.internal.local.LocalTotals;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.Prefetch;
import dev.phasic.parallel.internal.WordSource;
import java.util.OptionalLong;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.function.LongBinaryOperator;

/** The table from longs to longs. */
public final class LongTable extends RecordTable<Bits, LongRecords> {
    public LongTable(LongBinaryOperator combiner, TableOptions options) {
        super(new LongRecords(combiner), options);
    }

    public void insert(long key, long value) {
        Lane phase = guard.enter(Operation.INSERT);
        try {
            put(key, value);
        } finally {
            guard.leave(phase);
        }
    }

    private void put(long key, long value) {
        Slots seen = slots();
        LongRecords records = records(seen);
        int record = find(seen, Bits.ONLY, key);
        if (record == Records.NONE) {
            record = add(Bits.ONLY, key, fresh -> records.store(fresh, key, value));
        }
        if (record != Records.NONE) {
            records.combine(record, value);
        }
    }

    public void delete(long key) {
        Lane phase = guard.enter(Operation.DELETE);
        try {
            remove(Bits.ONLY, key);
        } finally {
            guard.leave(phase);
        }
    }

    public OptionalLong get(Operation operation, long key) {
        Lane phase = guard.enter(operation);
        try {
            Slots seen = slots();
            int record = find(seen, Bits.ONLY, key);
            return record == Records.NONE
                    ? OptionalLong.empty()
                    : OptionalLong.of(records(seen).value(record));
        } finally {
            guard.leave(phase);
        }
    }

    private long valueOr(long key, long defaultValue) {
        Slots seen = slots();
        int record = find(seen, Bits.ONLY, key);
        return record == Records.NONE ? defaultValue : records(seen).value(record);
    }

    public void insertAll(int length, WordSource keys, WordSource values) {
        guard.run(
                Operation.INSERT_ALL,
                () -> LocalTotals.combine(length, keys, values, records(slots()).combiner, this::insertAll));
    }

    private void insertAll(long[] keys, long[] values, int count) {
        inBatches(keys, 0, count, i -> put(keys[i], values[i]));
    }

    public void deleteAll(long[] keys) {
        guard.run(Operation.DELETE_ALL, () -> {
            inBatches(keys, i -> remove(Bits.ONLY, keys[i]));
            trim();
        });
    }

    public boolean[] containsEach(long[] keys) {
        boolean[] found = new boolean[keys.length];
        guard.run(
                Operation.CONTAINS_EACH,
                () -> inBatches(keys, i -> found[i] = find(slots(), Bits.ONLY, keys[i]) != Records.NONE));
        return found;
    }

    public long[] getEach(long[] keys, long defaultValue) {
        long[] values = new long[keys.length];
        guard.run(Operation.GET_EACH, () -> inBatches(keys, i -> values[i] = valueOr(keys[i], defaultValue)));
        return values;
    }

    private void inBatches(long[] keys, IntConsumer visitor) {
        Parallel.forEachRange(0, keys.length, GRAIN, (from, to) -> inBatches(keys, from, to, visitor));
    }

    /** Reads a batch's home slots, and then the records that they point to, so that the cache misses overlap. */
    private void inBatches(long[] keys, int from, int to, IntConsumer visitor) {
        long[] words = new long[Math.min(BATCH, to - from)];
        for (int start = from, count; start < to; start += count) {
            count = Math.min(BATCH, to - start);
            for (int i = 0; i < count; i++) {
                words[i] = word(keys[start + i]);
            }
            Slots seen = slots();
            seen.prefetchHomes(words, count);
            prefetchRecords(seen, words, count);
            for (int i = 0; i < count; i++) {
                visitor.accept(start + i);
            }
        }
    }

    private void prefetchRecords(Slots seen, long[] words, int count) {
        LongRecords records = records(seen);
        long sum = 0;
        for (int i = 0; i < count; i++) {
            long found = seen.find(words[i], Slots.KeyTest.ANY, Bits.ONLY, 0);
            sum += found == Slots.EMPTY ? 0 : records.key((int) found);
        }
        Prefetch.keep(sum);
    }

    public long[] keys() {
        return guard.get(Operation.KEYS, () -> column(order(), records(slots())::key));
    }

    public long[] values() {
        return guard.get(Operation.VALUES, () -> column(order(), records(slots())::value));
    }

    /** Returns the keys and the values, from one reading of the table. */
    public long[][] entries() {
        return guard.get(Operation.ENTRIES, () -> {
            int[] order = order();
            LongRecords records = records(slots());
            return new long[][] {column(order, records::key), column(order, records::value)};
        });
    }

    private static long[] column(int[] order, IntToLongFunction part) {
        return Tabulate.longs(order.length, i -> part.applyAsLong(order[i]));
    }
}
