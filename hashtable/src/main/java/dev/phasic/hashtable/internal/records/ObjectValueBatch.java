package dev.phasic.hashtable.internal.records;

import java.util.Objects;
import java.util.function.BiConsumer;

/** A batch of object keys with object values. */
final class ObjectValueBatch<K, V> extends CombiningBatch<K> implements BiConsumer<K, V> {
    private final ObjectMapRecords<K, V> stored;

    @SuppressWarnings("unchecked") // The array never leaves the batch.
    private final V[] values = (V[]) new Object[PLACES];

    ObjectValueBatch(ObjectMapTable<K, V> table) {
        super(table);
        stored = table.records;
    }

    @Override
    public void accept(K key, V value) {
        values[count] = Objects.requireNonNull(value, "the value is null");
        add(key, stored.hash(key));
    }

    @Override
    void setValue(int record, int place) {
        stored.setValue(record, values[place]);
    }

    @Override
    void copy(int from, int to) {
        values[to] = values[from];
    }

    @Override
    void combine(int from, int into) {
        values[into] = stored.combined(values[into], values[from]);
    }

    @Override
    void combineIntoRecord(int from, int record) {
        stored.combine(record, values[from]);
    }
}
