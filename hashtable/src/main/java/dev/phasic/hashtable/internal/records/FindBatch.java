package dev.phasic.hashtable.internal.records;

import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;

/** A batch of keys to look up. Each key comes with its index in the bulk call. */
final class FindBatch<K> extends RecordBatch<K> {
    private final IntIntBiConsumer reader;
    private final int[] indices = new int[LENGTH];

    /** Makes a batch whose reader receives each key's index, and the key's record or {@link Records#NONE}. */
    FindBatch(RecordTable<K, ?> table, IntIntBiConsumer reader) {
        super(table);
        this.reader = reader;
    }

    void add(int index, K key, long hash) {
        indices[count] = index;
        add(key, hash);
    }

    @Override
    void process(int waiting) {
        int[] records = findRecords(waiting);
        for (int i = 0; i < waiting; i++) {
            reader.accept(indices[i], records[i]);
        }
    }
}
