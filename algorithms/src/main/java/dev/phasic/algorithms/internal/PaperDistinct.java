package dev.phasic.algorithms.internal;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.PhaseTable;
import dev.phasic.hashtable.internal.Tables;
import dev.phasic.parallel.internal.WordSource;

/** Shun and Blelloch's remove-duplicates: insert every value, and return the table's elements. */
public final class PaperDistinct {
    private PaperDistinct() {}

    public static long[] of(long[] values, Tables tables) {
        PhaseTable table = tables.create(WordKind.KEYS, values.length);
        table.insertAll(values.length, WordSource.of(values));
        return table.elements();
    }
}
