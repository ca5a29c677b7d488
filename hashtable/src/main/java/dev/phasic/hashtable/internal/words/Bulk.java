package dev.phasic.hashtable.internal.words;

import dev.phasic.hashtable.internal.PhaseTable.Findings;
import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Grain;
import dev.phasic.parallel.internal.Loop;
import dev.phasic.parallel.internal.Prefetch;
import dev.phasic.parallel.internal.RadixPartition;
import dev.phasic.parallel.internal.WordSource;

/**
 * The bulk calls of a {@link WordTable}. They deliver scrambled words in short batches whose home slots are already in
 * cache. Many words for a large array are partitioned by home, and sweep through it once and in order. Otherwise each
 * batch reads its own home slots ahead.
 */
final class Bulk {
    private static final int GRAIN = 1 << 12;
    private static final int BATCH = 128;

    /** An array this small stays in cache anyway. */
    private static final int CACHED_SLOTS = 1 << 21;

    private static final int SLOTS_PER_REGION = 1 << 16;
    private static final int SLOTS_PER_CACHE_LINE = 8;
    private static final Findings IGNORED = (payloads, count, at) -> {};

    private final WordTable table;
    private final Scrambler scrambler;
    private final BatchProbes probes;

    /** What to do with {@code words[from..to)}, which it may overwrite. */
    private interface Batch {
        void accept(long[] words, int from, int to);
    }

    Bulk(WordTable table, Scrambler scrambler, BatchProbes probes) {
        this.table = table;
        this.scrambler = scrambler;
        this.probes = probes;
    }

    /** Inserts in stretches, which get longer as the table grows. */
    void insertAll(int length, WordSource source) {
        for (int done = 0, count; done < length; done += count) {
            int left = length - done;
            WordSource rest = source.from(done);
            count = table.trySweep(room -> sweepIfItPays(Math.min(left, room), rest, probes::insertAll));
            if (count == 0) {
                count = (int) Math.min(left, (long) done + Grain.of(CACHED_SLOTS / 8));
                inInputOrder(count, rest, probes::insertAll, IGNORED);
            }
        }
    }

    void deleteAll(int length, WordSource source) {
        if (table.trySweep(room -> sweepIfItPays(length, source, probes::deleteAll)) == 0) {
            inInputOrder(length, source, probes::deleteAll, IGNORED);
        }
        table.trim();
    }

    /** Returns how many of the words it took: all or none. */
    private int sweepIfItPays(int length, WordSource source, Batch action) {
        if (!paysToSweep(length)) {
            return 0;
        }
        sweep(RadixPartition.of(length, regionBits(), scrambler.scrambled(source)), action);
        return length;
    }

    void findEach(int length, WordSource source, Findings findings) {
        if (!paysToSweep(length)) {
            inInputOrder(length, source, probes::findAll, findings);
            return;
        }
        RadixPartition regions = RadixPartition.withPlaces(length, regionBits(), scrambler.scrambled(source));
        sweep(regions, probes::findAll);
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

    private int regionBits() {
        return RadixPartition.bitsFor(table.capacity(), SLOTS_PER_REGION);
    }

    private void inInputOrder(int length, WordSource source, Batch action, Findings findings) {
        Parallel.forEachRange(0, length, GRAIN, (from, to) -> {
            long[] batch = new long[Math.min(BATCH, to - from)];
            for (int start = from, count; start < to; start += count) {
                count = Math.min(batch.length, to - start);
                source.read(start, start + count, batch);
                scrambler.scramble(batch, count);
                table.slots().prefetchHomes(batch, count);
                action.accept(batch, 0, count);
                findings.accept(batch, count, start);
            }
        });
    }

    private void sweep(RadixPartition regions, Batch action) {
        Loop.run(regions.buckets(), region -> {
            prefetchRegion(regions.buckets() - 1 - region, regions.buckets());
            regions.forEachRun(region, (words, from, to, base) -> {
                for (int start = from; start < to; start += BATCH) {
                    action.accept(words, start, Math.min(to, start + BATCH));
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
