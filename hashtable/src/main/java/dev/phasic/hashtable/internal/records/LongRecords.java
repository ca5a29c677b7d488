package dev.phasic.hashtable.internal.records;

import static dev.phasic.hashtable.internal.records.LongTable.MOVED;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Records of a long key and a long value, side by side. */
final class LongRecords extends Records<@Nullable Void, long[]> {
    private static final VarHandle CELL = MethodHandles.arrayElementVarHandle(long[].class);

    final LongBinaryOperator combiner;

    LongRecords(LongBinaryOperator combiner) {
        this.combiner = combiner;
    }

    long key(int record) {
        return chunk(record)[2 * offset(record)];
    }

    long value(int record) {
        return chunk(record)[2 * offset(record) + 1];
    }

    @Override
    public boolean holds(long word, @Nullable Void none, long key) {
        return key((int) word) == key;
    }

    void store(int record, long key, long value) {
        long[] chunk = chunk(record);
        chunk[2 * offset(record)] = key;
        chunk[2 * offset(record) + 1] = value;
    }

    void combine(int record, long value) {
        long[] chunk = chunk(record);
        int at = 2 * offset(record) + 1;
        while (true) {
            long old = (long) CELL.getVolatile(chunk, at);
            if (old == MOVED && forwarded(record) != NONE) {
                combine(forwarded(record), value);
                return;
            }
            long merged = combiner.applyAsLong(old, value);
            if (merged == old
                    || (old == MOVED ? replaceLookalike(record, merged) : CELL.compareAndSet(chunk, at, old, merged))) {
                return;
            }
        }
    }

    private synchronized boolean replaceLookalike(int record, long value) {
        return forwarded(record) == NONE && CELL.compareAndSet(chunk(record), 2 * offset(record) + 1, MOVED, value);
    }

    @Override
    void moveValue(int from, int to) {
        long[] chunk = chunk(from);
        int at = 2 * offset(from) + 1;
        long value;
        do {
            value = (long) CELL.getVolatile(chunk, at);
        } while (value != MOVED && !CELL.compareAndSet(chunk, at, value, MOVED));
        combine(to, value == MOVED ? takeLookalike(chunk, at) : value);
    }

    private synchronized long takeLookalike(long[] chunk, int at) {
        return (long) CELL.getAndSet(chunk, at, MOVED);
    }

    @Override
    public int compare(long left, long right) {
        return Long.compare(key((int) left), key((int) right));
    }

    @Override
    long[] newChunk(int records) {
        return new long[2 * records];
    }

    @Override
    LongRecords emptyLike() {
        return new LongRecords(combiner);
    }

    @Override
    void copy(int record, Records<@Nullable Void, long[]> target, int targetRecord) {
        ((LongRecords) target).store(targetRecord, key(record), value(record));
    }
}
