package dev.phasic.hashtable.internal.records;

import dev.phasic.parallel.Tabulate;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import java.util.function.LongBinaryOperator;

/** A long value in the last cell of each record, which threads combine in place. */
final class LongValues {
    /**
     * Marks a record whose value has been moved to another record. Every long is also a valid value, so a record that
     * holds this has moved only if it has a forwarding address too. A real value that happens to equal the marker is
     * changed under a lock. No other value needs the lock.
     */
    static final long MOVED = 0x8f3a_61c7_5d09_e2b5L;

    private static final VarHandle CELL = MethodHandles.arrayElementVarHandle(long[].class);

    final LongBinaryOperator combiner;

    private final Column<long[]> column;
    private final ForwardingAddresses forwards;

    LongValues(Column<long[]> column, ForwardingAddresses forwards, LongBinaryOperator combiner) {
        this.column = column;
        this.forwards = forwards;
        this.combiner = Objects.requireNonNull(combiner, "combiner");
    }

    long get(int record) {
        return column.chunk(record)[column.lastCell(record)];
    }

    long[] getEach(int[] records) {
        return Tabulate.longs(records.length, i -> get(records[i]));
    }

    /** Sets the value of a record that no other thread has seen. */
    void set(int record, long value) {
        column.chunk(record)[column.lastCell(record)] = value;
    }

    void combine(int record, long value) {
        long[] chunk = column.chunk(record);
        int at = column.lastCell(record);
        while (true) {
            long old = (long) CELL.getVolatile(chunk, at);
            if (old == MOVED && forwards.successorOf(record) != Records.NONE) {
                combine(forwards.successorOf(record), value);
                return;
            }
            long merged = combiner.applyAsLong(old, value);
            if (merged == old
                    || (old == MOVED
                            ? replaceValueEqualToMoved(record, merged)
                            : CELL.compareAndSet(chunk, at, old, merged))) {
                return;
            }
        }
    }

    /**
     * Replaces a real value that equals {@link #MOVED}, and returns false if the record no longer holds one. The cell
     * must be read before the forwarding address: if there is still no address afterwards, the cell held a real value,
     * and only a thread with this lock can change it.
     */
    private synchronized boolean replaceValueEqualToMoved(int record, long value) {
        long[] chunk = column.chunk(record);
        int at = column.lastCell(record);
        return (long) CELL.getVolatile(chunk, at) == MOVED
                && forwards.successorOf(record) == Records.NONE
                && CELL.compareAndSet(chunk, at, MOVED, value);
    }

    /** Takes the value out of a record that has a forwarding address, and combines it into another. */
    void move(int from, int to) {
        long[] chunk = column.chunk(from);
        int at = column.lastCell(from);
        long value;
        do {
            value = (long) CELL.getVolatile(chunk, at);
        } while (value != MOVED && !CELL.compareAndSet(chunk, at, value, MOVED));
        combine(to, value == MOVED ? takeValueEqualToMoved(chunk, at) : value);
    }

    private synchronized long takeValueEqualToMoved(long[] chunk, int at) {
        return (long) CELL.getAndSet(chunk, at, MOVED);
    }
}
