package dev.phasic.hashtable.internal.records;

import java.util.Arrays;

/**
 * A batch of pairs to insert into a map. Threads would queue at the record of a common key, so the batch keeps a
 * running total for each record that it met lately, and passes it on when another record needs its place.
 *
 * <p>A subclass has an array of {@link #PLACES} values: those of the waiting keys, and then the totals.
 */
abstract class CombiningBatch<K> extends InsertBatch<K> {
    private static final int TOTALS = 1 << 8;
    static final int PLACES = LENGTH + TOTALS;

    /** The record that each total is for, or {@link Records#NONE}. */
    private final int[] owners = new int[TOTALS];

    CombiningBatch(RecordTable<K, ?> table) {
        super(table);
        Arrays.fill(owners, Records.NONE);
    }

    abstract void copy(int from, int to);

    abstract void combine(int from, int into);

    abstract void combineIntoRecord(int from, int record);

    @Override
    final void combineValue(int record, int place) {
        int total = record & (TOTALS - 1);
        if (owners[total] == record) {
            combine(place, LENGTH + total);
        } else {
            passOn(total);
            owners[total] = record;
            copy(place, LENGTH + total);
        }
    }

    private void passOn(int total) {
        int record = owners[total];
        if (record != Records.NONE) {
            owners[total] = Records.NONE;
            combineIntoRecord(LENGTH + total, record);
        }
    }

    @Override
    public final void finish() {
        try {
            super.finish();
        } finally {
            passOnFrom(0);
        }
    }

    /** Passes on the totals from one on. If the combiner throws for one key, the others still get their values. */
    private void passOnFrom(int first) {
        int total = first;
        try {
            for (; total < TOTALS; total++) {
                passOn(total);
            }
        } finally {
            if (total < TOTALS) {
                passOnFrom(total + 1);
            }
        }
    }
}
