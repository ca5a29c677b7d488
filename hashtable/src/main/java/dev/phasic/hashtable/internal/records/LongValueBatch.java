package dev.phasic.hashtable.internal.records;

/** A batch of keys with long values. */
final class LongValueBatch<K> extends CombiningBatch<K> {
    private final LongValues stored;
    private final long[] values = new long[PLACES];

    LongValueBatch(RecordTable<K, ?> table, LongValues stored) {
        super(table);
        this.stored = stored;
    }

    void add(K key, long hash, long value) {
        values[count] = value;
        add(key, hash);
    }

    @Override
    void setValue(int record, int place) {
        stored.set(record, values[place]);
    }

    @Override
    void copy(int from, int to) {
        values[to] = values[from];
    }

    @Override
    void combine(int from, int into) {
        values[into] = stored.combiner.applyAsLong(values[into], values[from]);
    }

    @Override
    void combineIntoRecord(int from, int record) {
        stored.combine(record, values[from]);
    }
}
