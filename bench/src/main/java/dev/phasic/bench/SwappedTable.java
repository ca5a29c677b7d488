package dev.phasic.bench;

import dev.phasic.hashtable.baseline.ComparisonTable;
import dev.phasic.hashtable.internal.PhaseTable;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.WordSource;

/** A comparison table in the place of ours. Bulk calls become parallel loops of single ones, as in the paper. */
record SwappedTable(ComparisonTable table) implements PhaseTable {
    private static final int BATCH = 128;
    private static final int GRAIN = 1 << 12;

    @Override
    public void insert(long word) {
        table.insert(word);
    }

    @Override
    public void insertAll(int length, WordSource source) {
        forEachBatch(length, source, (words, count, at) -> {
            for (int i = 0; i < count; i++) {
                table.insert(words[i]);
            }
        });
    }

    @Override
    public long payload(long word) {
        return table.find(word);
    }

    @Override
    public void findEach(int length, WordSource source, Findings findings) {
        forEachBatch(length, source, (words, count, at) -> {
            for (int i = 0; i < count; i++) {
                words[i] = table.find(words[i]);
            }
            findings.accept(words, count, at);
        });
    }

    private static void forEachBatch(int length, WordSource source, Findings consumer) {
        Parallel.forEachRange(0, length, GRAIN, (from, to) -> {
            long[] words = new long[BATCH];
            for (int at = from; at < to; at += BATCH) {
                int count = Math.min(BATCH, to - at);
                source.read(at, at + count, words);
                consumer.accept(words, count, at);
            }
        });
    }

    @Override
    public long[] elements() {
        return table.elements();
    }

    @Override
    public int[] halves(int shift) {
        long[] words = elements();
        int[] halves = new int[words.length];
        Parallel.forEachRange(0, words.length, GRAIN, (from, to) -> {
            for (int i = from; i < to; i++) {
                halves[i] = (int) (words[i] >>> shift);
            }
        });
        return halves;
    }
}
