package dev.phasic.bench;

import dev.phasic.hashtable.baseline.ComparisonTable;
import dev.phasic.hashtable.internal.words.PhaseTable;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.WordSource;
import java.util.function.LongConsumer;

/**
 * Adapts a comparison table to the library's table interface. Bulk calls become parallel loops of single ones, as in
 * the paper.
 */
record SwappedTable(ComparisonTable table) implements PhaseTable {
    private static final int BATCH = 128;
    private static final int GRAIN = 1 << 12;

    @Override
    public void insertFrom(int count, int grain, Gather.Body<LongConsumer> body) {
        table.insertFrom(count, grain, body);
    }

    @Override
    public long payload(long word) {
        return table.find(word);
    }

    @Override
    public void findEach(int length, WordSource source, PayloadConsumer consumer) {
        Parallel.forEachRange(0, length, GRAIN, (from, to) -> {
            long[] words = new long[BATCH];
            for (int at = from; at < to; at += BATCH) {
                int count = Math.min(BATCH, to - at);
                source.read(at, at + count, words);
                for (int i = 0; i < count; i++) {
                    words[i] = table.find(words[i]);
                }
                consumer.accept(words, count, at);
            }
        });
    }

    @Override
    public long[] elements() {
        return table.elements();
    }
}
