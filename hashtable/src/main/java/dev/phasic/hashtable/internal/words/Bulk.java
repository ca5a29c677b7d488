package dev.phasic.hashtable.internal.words;

import dev.phasic.hashtable.internal.PhaseTable.Findings;
import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.hashtable.internal.engine.Slots.Bits;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Grain;
import dev.phasic.parallel.internal.Loop;
import dev.phasic.parallel.internal.Prefetch;
import dev.phasic.parallel.internal.RadixPartition;
import dev.phasic.parallel.internal.WordSource;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;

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

    /** Inserts in input order, in ever longer stretches, until the table is large enough for a sweep to pay. */
    void insertAll(int length, WordSource source) {
        int done = 0;
        while (done < length && !paysToSweep(length - done)) {
            int end = (int) Math.min(length, 2L * done + Grain.of(CACHED_SLOTS / 8));
            insertInOrder(done, end, source);
            done = end;
        }
        if (done < length) {
            insertBySweep(done, length, source);
        }
    }

    void insertInOrder(int start, int end, WordSource source) {
        inInputOrder(start, end, source, probes::insertAll, (results, count, at) -> {});
    }

    private void insertBySweep(int start, int end, WordSource source) {
        int length = end - start;
        long slotsAtMost = table.capacity() + (table.grows() ? 2L * length : 0);
        RadixPartition regions = RadixPartition.of(
                length, bits((int) Math.min(Integer.MAX_VALUE, slotsAtMost)), scrambler.scrambled(source.from(start)));
        boolean fits = table.hasRoomFor(length);
        int newKeys = fits ? length : (int) Math.min(length, estimateNewKeys(regions));
        if (table.grows() || table.hasRoomFor(newKeys)) {
            sweep(regions, newKeys, probes::insertAll);
        } else {
            // The first regions would overflow into one huge cluster long before the table counted as full.
            insertInOrder(start, end, source);
        }
        if (!fits) {
            table.trim();
        }
    }

    /** Words are scrambled, so one region is a fair sample of the keys. */
    private long estimateNewKeys(RadixPartition regions) {
        Slots slots = table.slots();
        var sample = new LongOpenHashSet();
        regions.forEachRun(0, (words, from, to, base) -> {
            for (int i = from; i < to; i++) {
                if (!table.isZeroKey(words[i])
                        && slots.find(words[i], Slots.KeyTest.ANY, Bits.ONLY, 0) == Slots.EMPTY) {
                    sample.add(words[i] & slots.keyMask);
                }
            }
        });
        return (long) sample.size() * regions.buckets();
    }

    void deleteAll(int length, WordSource source) {
        if (paysToSweep(length)) {
            int bits = bits(table.capacity());
            sweep(RadixPartition.of(length, bits, scrambler.scrambled(source)), 0, probes::deleteAll);
        } else {
            table.sweep(0, () -> inInputOrder(0, length, source, probes::deleteAll, (results, count, at) -> {}));
        }
        table.trim();
    }

    void findEach(int length, WordSource source, Findings findings) {
        if (!paysToSweep(length)) {
            inInputOrder(0, length, source, probes::findAll, findings);
            return;
        }
        int bits = bits(table.capacity());
        RadixPartition regions = RadixPartition.withPlaces(length, bits, scrambler.scrambled(source));
        sweep(regions, 0, probes::findAll);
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

    private static int bits(int capacity) {
        return RadixPartition.bitsFor(capacity, SLOTS_PER_REGION);
    }

    private void inInputOrder(int first, int end, WordSource source, Batch action, Findings findings) {
        Parallel.forEachRange(first, end, GRAIN, (from, to) -> {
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

    private void sweep(RadixPartition regions, int newKeys, Batch action) {
        table.sweep(
                newKeys,
                () -> Loop.run(regions.buckets(), region -> {
                    prefetchRegion(regions.buckets() - 1 - region, regions.buckets());
                    regions.forEachRun(region, (words, from, to, base) -> {
                        for (int start = from; start < to; start += BATCH) {
                            action.accept(words, start, Math.min(to, start + BATCH));
                        }
                    });
                }));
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
