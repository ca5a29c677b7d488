package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.internal.engine.Slots.Bits;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.function.LongBinaryOperator;

/** Records of a long key and a long value, side by side. */
final class LongRecords extends Records<Bits, long[]> {
    /**
     * What a record holds once its value has moved on. Every long is a valid value, so only the forwarding address
     * tells. A real value that equals this one is changed under a lock, and no other ever needs it.
     */
    static final long MOVED = 0x8f3a_61c7_5d09_e2b5L;

    private static final VarHandle CELL = MethodHandles.arrayElementVarHandle(long[].class);

    final LongBinaryOperator combiner;

    LongRecords(LongBinaryOperator combiner) {
        super(2, long[]::new);
        this.combiner = combiner;
    }

    long key(int record) {
        return chunk(record)[2 * offset(record)];
    }

    long value(int record) {
        return chunk(record)[2 * offset(record) + 1];
    }

    @Override
    public boolean holds(long word, Bits none, long key) {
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

    /** The cell is read before the address. Once it is known to hold a real value, only this lock can change it. */
    private synchronized boolean replaceLookalike(int record, long value) {
        long[] chunk = chunk(record);
        int at = 2 * offset(record) + 1;
        return (long) CELL.getVolatile(chunk, at) == MOVED
                && forwarded(record) == NONE
                && CELL.compareAndSet(chunk, at, MOVED, value);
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
}
