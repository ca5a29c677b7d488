package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.internal.engine.TicketLane;
import java.util.function.IntConsumer;

/** A batch of keys to insert into a set. A map's batch adds the values. */
class InsertBatch<K> extends RecordBatch<K> {
    InsertBatch(RecordTable<K, ?> table) {
        super(table);
    }

    /** Fills in the value of a new record, for the key at a place of the batch. */
    void setValue(int record, int place) {}

    /** Takes the value at a place of the batch, whose key already has this record. */
    void combineValue(int record, int place) {}

    @Override
    final void process(int waiting) {
        int[] records = findRecords(waiting);
        long missed = 0;
        for (int i = 0; i < waiting; i++) {
            missed |= (records[i] == Records.NONE ? 1L : 0L) << i;
        }
        if (missed != 0) {
            addRecords(missed, records);
        }
        for (int i = 0; i < waiting; i++) {
            if (records[i] != Records.NONE) {
                combineValue(records[i], i);
            }
        }
    }

    /** Adds the keys whose bits are set, and notes the records of those that turn out to have one. */
    private void addRecords(long places, int[] records) {
        // There is no lane if the table is growing, or has too little room for all. Each key then passes the gate
        // alone.
        try (TicketLane lane = table.tryEnter(Long.bitCount(places))) {
            for (long left = places; left != 0; left &= left - 1) {
                int i = Long.numberOfTrailingZeros(left);
                IntConsumer value = record -> setValue(record, i);
                records[i] = lane == null
                        ? table.add(keys[i], hashes[i], value)
                        : table.add(keys[i], hashes[i], value, lane);
            }
        }
    }
}
