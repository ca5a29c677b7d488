package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.KeyStrategy;
import java.util.function.LongBinaryOperator;

/** Records of an object key, and of a long value in a column of its own. */
final class ObjectLongRecords<K> extends ObjectRecords<K> {
    final LongValues values;

    ObjectLongRecords(KeyStrategy<K> strategy, long seed, LongBinaryOperator combiner) {
        super(strategy, seed, 1);
        values = new LongValues(addColumn(1, long[]::new), forwards, combiner);
    }

    @Override
    void moveValue(int from, int to) {
        values.move(from, to);
    }
}
