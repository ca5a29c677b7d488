package dev.phasic.hashtable.internal.words;

import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Prefetch;
import dev.phasic.parallel.internal.RadixPartition;
import dev.phasic.parallel.internal.WordSource;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Runs a very large bulk call on a large {@link WordTable} in the order of the words' homes. It partitions the words by
 * region of the slots, and loads each region into cache once, by sequential reads. Processing batches in input order
 * takes about twice as long for each key.
 */
final class Sweep {
    /** A table of at most this many slots stays in cache anyway, and gains nothing from a sweep. */
    private static final int CACHED_SLOTS = 1 << 21;

    private static final int SLOTS_PER_REGION = 1 << 16;
    private static final int SLOTS_PER_CACHE_LINE = 8;

    private final WordTable table;

    /**
     * Held by a sweep that inserts or deletes. Midway through a sweep the table is unevenly loaded, because the regions
     * already visited have their final density. Two sweeps at once could overfill some regions, and so could shrinking
     * the table midway.
     */
    private final ReentrantLock writing = new ReentrantLock();

    Sweep(WordTable table) {
        this.table = table;
    }

    /**
     * Returns whether a sweep is faster for this many words. A sweep reads every region in full, so it needs a table
     * too large for the cache, and at least one word for each cache line of the slots.
     */
    boolean isWorthwhile(int length) {
        int capacity = table.capacity();
        return capacity > Parallel.grain(CACHED_SLOTS) && length >= capacity / SLOTS_PER_CACHE_LINE;
    }

    /** Returns how many words to insert in input order before it is worth asking {@link #isWorthwhile} again. */
    static int wordsBetweenChecks() {
        return Parallel.grain(CACHED_SLOTS / SLOTS_PER_CACHE_LINE);
    }

    boolean isWriting() {
        return writing.isLocked();
    }

    /**
     * Inserts as many of the source's first words as the table has room for, and returns how many. Returns 0 if those
     * are too few to be worth a sweep.
     */
    int insertPrefix(int length, WordSource source) {
        if (!isWorthwhile(length)) {
            return 0;
        }
        writing.lock();
        try {
            return table.mayGrow() ? growAndInsert(length, source) : insertWhatFits(length, source);
        } finally {
            writing.unlock();
        }
    }

    private int growAndInsert(int length, WordSource source) {
        RadixPartition regions = byRegion(length, source, table.capacity() + 2L * length);
        table.growFor(estimateNewKeys(regions));
        visit(regions, BatchProbes::insertAll);
        return length;
    }

    /** Fills a fixed table to three quarters at most, since beyond that its first regions would overflow. */
    private int insertWhatFits(int length, WordSource source) {
        int count = Math.min(length, table.capacity() / 4 * 3 - table.keysInSlots());
        if (count <= 0 || !isWorthwhile(count)) {
            return 0;
        }
        visit(byRegion(count, source, table.capacity()), BatchProbes::insertAll);
        return count;
    }

    /**
     * Estimates how many distinct new keys the words hold, from the first region alone. That is a fair sample because
     * the words are scrambled. The estimate is deliberately low: a table that is too small grows again, but one that is
     * too large would stay so.
     */
    private long estimateNewKeys(RadixPartition regions) {
        var sample = new LongOpenHashSet();
        regions.forEachRun(
                0,
                (words, from, to, base) -> Arrays.stream(words, from, to)
                        .filter(word -> table.payloadOfScrambled(word) == PhaseTable.ABSENT)
                        .forEach(word -> sample.add(word & table.scrambler.keyMask)));
        return 15L * sample.size() * regions.buckets() / 16;
    }

    void deleteAll(int length, WordSource source) {
        writing.lock();
        try {
            visit(byRegion(length, source, table.capacity()), BatchProbes::deleteAll);
        } finally {
            writing.unlock();
        }
    }

    void findEach(int length, WordSource source, PhaseTable.PayloadConsumer consumer) {
        RadixPartition regions =
                RadixPartition.withPlaces(length, regionBits(table.capacity()), table.scrambler.scrambled(source));
        visit(regions, BatchProbes::findAll);
        regions.forEachBlock((block, from, places) -> {
            long[] byPlace = regions.words(block);
            long[] batch = new long[Batch.LENGTH];
            for (int start = 0; start < places.length; start += batch.length) {
                int count = Math.min(batch.length, places.length - start);
                for (int i = 0; i < count; i++) {
                    batch[i] = byPlace[places[start + i]];
                }
                consumer.accept(batch, count, from + start);
            }
        });
    }

    private RadixPartition byRegion(int length, WordSource source, long slots) {
        return RadixPartition.of(length, regionBits(slots), table.scrambler.scrambled(source));
    }

    private static int regionBits(long slots) {
        return RadixPartition.bitsFor((int) Math.min(1 << 30, slots), SLOTS_PER_REGION);
    }

    private void visit(RadixPartition regions, BatchProbes.Action action) {
        Parallel.forEach(0, regions.buckets(), 1, region -> {
            prefetchPart(regions.buckets() - 1 - region, regions.buckets());
            regions.forEachRun(region, (words, from, to, base) -> {
                for (int start = from; start < to; start += Batch.LENGTH) {
                    action.accept(table, words, start, Math.min(to, start + Batch.LENGTH));
                }
            });
        });
    }

    /** Loads one of {@code parts} equal ranges of the slots into cache. */
    private void prefetchPart(int part, int parts) {
        long[] words = table.slots().words;
        int end = (int) ((part + 1L) * words.length / parts);
        long sum = 0;
        for (int slot = (int) ((long) part * words.length / parts); slot < end; slot += SLOTS_PER_CACHE_LINE) {
            sum += words[slot];
        }
        Prefetch.keep(sum);
    }
}
