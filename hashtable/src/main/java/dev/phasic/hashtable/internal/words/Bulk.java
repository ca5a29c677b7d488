package dev.phasic.hashtable.internal.words;

import static dev.phasic.hashtable.internal.words.BatchProbes.BATCH;

import dev.phasic.hashtable.internal.PhaseTable.Findings;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Grain;
import dev.phasic.parallel.internal.Loop;
import dev.phasic.parallel.internal.Prefetch;
import dev.phasic.parallel.internal.RadixPartition;
import dev.phasic.parallel.internal.WordSource;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;

/**
 * The bulk calls of a {@link WordTable}. They deliver scrambled words in short batches whose home slots are already in
 * cache. Many words for a large array are partitioned by home, and sweep through it once and in order. Otherwise each
 * batch reads its own home slots ahead.
 */
final class Bulk {
    private static final int GRAIN = 1 << 12;

    /** An array this small stays in cache anyway. */
    private static final int CACHED_SLOTS = 1 << 21;

    private static final int SLOTS_PER_REGION = 1 << 16;
    private static final int SLOTS_PER_CACHE_LINE = 8;

    private final WordTable table;

    /** What to do with {@code words[from..to)}, which it may overwrite. */
    private interface Batch {
        void accept(WordTable table, long[] words, int from, int to);
    }

    Bulk(WordTable table) {
        this.table = table;
    }

    void insertAll(int length, WordSource source) {
        write(length, source, true, BatchProbes::insertAll);
    }

    void deleteAll(int length, WordSource source) {
        write(length, source, false, BatchProbes::deleteAll);
        table.trim();
    }

    /** Goes on in short stretches while a sweep does not pay: the table is small, or fixed and nearly full. */
    private void write(int length, WordSource source, boolean adds, Batch action) {
        for (int done = 0, count; done < length; done += count) {
            count = paysToSweep(length - done) ? trySweep(length - done, source.from(done), adds, action) : 0;
            if (count == 0) {
                count = Math.min(length - done, Grain.of(CACHED_SLOTS / SLOTS_PER_CACHE_LINE));
                inInputOrder(count, source.from(done), action, (payloads, found, at) -> {});
            }
        }
    }

    /** Sweeps with as many of the words as there is room for, if they are enough, and returns how many. */
    private int trySweep(int length, WordSource source, boolean adds, Batch action) {
        table.sweeping.lock();
        try {
            int count = adds ? Math.min(length, table.roomForSweep()) : length;
            if (!paysToSweep(count)) {
                return 0;
            }
            boolean grows = adds && table.mayGrow();
            var regions = RadixPartition.of(count, regionBits(grows ? count : 0), table.scrambler.scrambled(source));
            if (grows) {
                table.growFor(estimateNewKeys(regions));
            }
            sweep(regions, action);
            return count;
        } finally {
            table.sweeping.unlock();
        }
    }

    /** Words are scrambled, so one region is a fair sample. It errs low, since too much room would stay. */
    private long estimateNewKeys(RadixPartition regions) {
        var sample = new LongOpenHashSet();
        regions.forEachRun(
                0,
                (words, from, to, base) -> Arrays.stream(words, from, to)
                        .filter(word -> table.payloadOfScrambled(word) == WordTable.ABSENT)
                        .forEach(word -> sample.add(word & table.scrambler.keyMask)));
        return 15L * sample.size() * regions.buckets() / 16;
    }

    void findEach(int length, WordSource source, Findings findings) {
        if (!paysToSweep(length)) {
            inInputOrder(length, source, BatchProbes::findAll, findings);
            return;
        }
        RadixPartition regions = RadixPartition.withPlaces(length, regionBits(0), table.scrambler.scrambled(source));
        sweep(regions, BatchProbes::findAll);
        regions.forEachBlock((block, from, places) -> {
            long[] byPlace = regions.words(block);
            long[] batch = new long[BATCH];
            for (int start = 0; start < places.length; start += batch.length) {
                int count = Math.min(batch.length, places.length - start);
                for (int i = 0; i < count; i++) {
                    batch[i] = byPlace[places[start + i]];
                }
                findings.accept(batch, count, from + start);
            }
        });
    }

    /** Reading whole regions pays when there is a word for each cache line. */
    private boolean paysToSweep(int length) {
        int capacity = table.capacity();
        return !Grain.covers(CACHED_SLOTS, capacity) && length >= capacity / SLOTS_PER_CACHE_LINE;
    }

    private int regionBits(int newKeys) {
        return RadixPartition.bitsFor((int) Math.min(1 << 30, table.capacity() + 2L * newKeys), SLOTS_PER_REGION);
    }

    private void inInputOrder(int length, WordSource source, Batch action, Findings findings) {
        Parallel.forEachRange(0, length, GRAIN, (from, to) -> {
            long[] batch = new long[Math.min(BATCH, to - from)];
            for (int start = from, count; start < to; start += count) {
                count = Math.min(batch.length, to - start);
                source.read(start, start + count, batch);
                table.scrambler.scramble(batch, count, batch, 0);
                table.slots().prefetchHomes(batch, count);
                action.accept(table, batch, 0, count);
                findings.accept(batch, count, start);
            }
        });
    }

    private void sweep(RadixPartition regions, Batch action) {
        Loop.run(regions.buckets(), region -> {
            prefetchRegion(regions.buckets() - 1 - region, regions.buckets());
            regions.forEachRun(region, (words, from, to, base) -> {
                for (int start = from; start < to; start += BATCH) {
                    action.accept(table, words, start, Math.min(to, start + BATCH));
                }
            });
        });
    }

    /** Reads one of the equal parts of the slots, in the order that memory is fastest. */
    private void prefetchRegion(int part, int parts) {
        long[] words = table.slots().words;
        int end = (int) ((part + 1L) * words.length / parts);
        long sum = 0;
        for (int slot = (int) ((long) part * words.length / parts); slot < end; slot += SLOTS_PER_CACHE_LINE) {
            sum += words[slot];
        }
        Prefetch.keep(sum);
    }
}
