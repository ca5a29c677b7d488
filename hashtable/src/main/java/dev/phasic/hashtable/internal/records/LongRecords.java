package dev.phasic.hashtable.internal.records;

import java.util.function.LongBinaryOperator;

/** Records of a long key and a long value, side by side. */
final class LongRecords extends Records<NoKeyObject> {
    final LongValues values;

    private final Column<long[]> cells = addColumn(2, long[]::new);

    LongRecords(LongBinaryOperator combiner) {
        values = new LongValues(cells, forwards, combiner);
    }

    long key(int record) {
        return cells.chunk(record)[cells.firstCell(record)];
    }

    @Override
    void setKey(int record, NoKeyObject none, long key) {
        cells.chunk(record)[cells.firstCell(record)] = key;
    }

    @Override
    public boolean matches(long word, NoKeyObject none, long key) {
        return key((int) word) == key;
    }

    @Override
    public int compare(long left, long right) {
        return Long.compare(key((int) left), key((int) right));
    }

    @Override
    void moveValue(int from, int to) {
        values.move(from, to);
    }

    @Override
    void erase(int record) {}
}
