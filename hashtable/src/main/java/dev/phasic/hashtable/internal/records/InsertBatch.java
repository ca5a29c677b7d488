package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.internal.engine.TicketLane;
import java.util.function.IntConsumer;

/** A batch of keys to insert into a set. The subclasses for maps add the values. */
class InsertBatch<K> extends RecordBatch<K> {
    InsertBatch(RecordTable<K, ?> table) {
        super(table);
    }

    /** Sets the value of a new record to the value at index {@code place} of the batch. */
    void setValue(int record, int place) {}

    /** Combines the value at index {@code place} of the batch into the record that its key already has. */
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

    /**
     * Adds the keys whose indices are in the bit set {@code places}. If another insert has added one of them since the
     * search, that key's record is stored in {@code records}.
     */
    private void addRecords(long places, int[] records) {
        // The lane is null if the table is growing, or has too little room for all the keys. Each key then enters the
        // gate separately.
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
