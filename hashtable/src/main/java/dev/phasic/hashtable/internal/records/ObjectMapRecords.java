package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.KeyStrategy;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import java.util.function.BinaryOperator;

/**
 * Records of an object key and an object value, side by side. The value is null once it has been moved to another
 * record.
 */
@SuppressWarnings("unchecked") // The last cell holds only values.
final class ObjectMapRecords<K, V> extends ObjectRecords<K> {
    private static final VarHandle CELL = MethodHandles.arrayElementVarHandle(Object[].class);

    private final BinaryOperator<V> combiner;

    ObjectMapRecords(KeyStrategy<K> strategy, long seed, BinaryOperator<V> combiner) {
        super(strategy, seed, 2);
        this.combiner = Objects.requireNonNull(combiner, "combiner");
    }

    V value(int record) {
        return (V) cells.chunk(record)[cells.lastCell(record)];
    }

    /** Sets the value of a record that no other thread has seen. */
    void setValue(int record, V value) {
        cells.chunk(record)[cells.lastCell(record)] = value;
    }

    V combined(V first, V second) {
        return Objects.requireNonNull(combiner.apply(first, second), "the combiner returned null");
    }

    void combine(int record, V value) {
        Object[] chunk = cells.chunk(record);
        int at = cells.lastCell(record);
        while (true) {
            V old = (V) CELL.getVolatile(chunk, at);
            if (old == null) {
                combine(forwards.successorOf(record), value);
                return;
            }
            V merged = combined(old, value);
            if (merged == old || CELL.compareAndSet(chunk, at, old, merged)) {
                return;
            }
        }
    }

    @Override
    void moveValue(int from, int to) {
        combine(to, (V) CELL.getAndSet(cells.chunk(from), cells.lastCell(from), (Object) null));
    }
}
