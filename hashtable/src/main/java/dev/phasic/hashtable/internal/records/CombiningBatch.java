package dev.phasic.hashtable.internal.records;

import java.util.Arrays;

/**
 * A batch of keys and values to insert into a map. Threads would contend for the record of a frequent key, so the batch
 * keeps running totals for the records that it has seen recently, in a small direct-mapped cache. A total is combined
 * into its record when another record needs its entry, or when the batch finishes.
 *
 * <p>A subclass keeps an array of {@link #PLACES} values: first the values of the buffered keys, and then the totals.
 * The abstract methods take indices into that array.
 */
abstract class CombiningBatch<K> extends InsertBatch<K> {
    private static final int TOTALS = 1 << 8;
    static final int PLACES = LENGTH + TOTALS;

    /** The record that each total is for, or {@link Records#NONE}. */
    private final int[] recordOfTotal = new int[TOTALS];

    CombiningBatch(RecordTable<K, ?> table) {
        super(table);
        Arrays.fill(recordOfTotal, Records.NONE);
    }

    abstract void copy(int from, int to);

    abstract void combine(int from, int into);

    abstract void combineIntoRecord(int from, int record);

    @Override
    final void combineValue(int record, int place) {
        int total = record & (TOTALS - 1);
        if (recordOfTotal[total] == record) {
            combine(place, LENGTH + total);
        } else {
            flushTotal(total);
            recordOfTotal[total] = record;
            copy(place, LENGTH + total);
        }
    }

    private void flushTotal(int total) {
        int record = recordOfTotal[total];
        if (record != Records.NONE) {
            recordOfTotal[total] = Records.NONE;
            combineIntoRecord(LENGTH + total, record);
        }
    }

    @Override
    public final void finish() {
        try {
            super.finish();
        } finally {
            flushTotalsFrom(0);
        }
    }

    /**
     * Combines the totals from index {@code first} on into their records. If the combiner throws for one key, the other
     * keys still get their values.
     */
    private void flushTotalsFrom(int first) {
        int total = first;
        try {
            for (; total < TOTALS; total++) {
                flushTotal(total);
            }
        } finally {
            if (total < TOTALS) {
                flushTotalsFrom(total + 1);
            }
        }
    }
}
