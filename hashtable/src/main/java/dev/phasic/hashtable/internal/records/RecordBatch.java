package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.engine.Slots;

/** A batch of keys for a {@link RecordTable}. Each key is hashed when it is added, and all are looked up together. */
abstract class RecordBatch<K> extends Batch {
    final RecordTable<K, ?> table;

    @SuppressWarnings("unchecked") // The array never leaves the batch.
    final K[] keys = (K[]) new Object[LENGTH];

    final long[] hashes = new long[LENGTH];

    /** The number of buffered keys, which is also the index of the next key in the arrays. */
    int count;

    private final long[] words = new long[LENGTH];
    private final int[] found = new int[LENGTH];

    RecordBatch(RecordTable<K, ?> table) {
        this.table = table;
    }

    /** Applies the batch's operation to its first {@code waiting} keys. */
    abstract void process(int waiting);

    final void add(K key, long hash) {
        checkOpen();
        keys[count] = key;
        hashes[count] = hash;
        if (++count == LENGTH) {
            flush();
        }
    }

    @Override
    protected final void drain() {
        int waiting = count;
        count = 0;
        process(waiting);
    }

    /** Returns each key's record or {@link Records#NONE}, in an array that the next call overwrites. */
    final int[] findRecords(int waiting) {
        for (int i = 0; i < waiting; i++) {
            words[i] = table.word(hashes[i]);
        }
        Slots slots = table.slots();
        slots.prefetchHomes(words, 0, waiting);
        for (int i = 0; i < waiting; i++) {
            found[i] = RecordTable.recordOf(slots.find(words[i], table.records, keys[i], hashes[i]));
        }
        return found;
    }
}
