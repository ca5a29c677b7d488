package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.internal.engine.TicketLane;

/** A batch of keys to delete. */
final class DeleteBatch<K> extends RecordBatch<K> {
    DeleteBatch(RecordTable<K, ?> table) {
        super(table);
    }

    @Override
    void process(int waiting) {
        try (TicketLane lane = table.enterToDelete()) {
            // The results are ignored, because a search can miss a word that a concurrent delete moves. The search only
            // loads the slots and records into cache.
            findRecords(waiting);
            for (int i = 0; i < waiting; i++) {
                table.delete(keys[i], hashes[i], lane);
            }
        }
    }
}
