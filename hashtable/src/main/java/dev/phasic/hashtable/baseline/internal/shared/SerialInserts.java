package dev.phasic.hashtable.baseline.internal.shared;

import dev.phasic.hashtable.baseline.ComparisonTable;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.internal.Sizes;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** Implements {@link ComparisonTable#insertFrom} for the tables that threads may not share. */
public final class SerialInserts {
    private SerialInserts() {}

    /** Inserts the words that the body gives for each index, in index order and on the calling thread. */
    public static void insertInOrder(ComparisonTable table, int count, Gather.Body<LongConsumer> body) {
        LongConsumer out = table::insert;
        IntStream.range(0, Sizes.checked(count)).forEach(i -> body.accept(i, out));
    }
}
