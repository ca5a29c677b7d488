package dev.phasic.hashtable.internal.local;

import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Callbacks;
import dev.phasic.parallel.internal.RadixPartition;
import dev.phasic.parallel.internal.Scratch;
import dev.phasic.parallel.internal.Sizes;
import dev.phasic.parallel.internal.WordSource;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongBinaryOperator;

/**
 * A task's private totals for the keys of a bulk insert, so that a frequent key is written to the shared table once and
 * not at every occurrence. It is only a cache: a pair that does not fit is passed directly to the shared table. Summing
 * longs by key with {@code insertAll} needs this class to beat a sequential fastutil map.
 */
public final class LocalTotals {
    private static final int GRAIN = 1 << 13;
    private static final int TILE = 1 << 9;
    private static final int MAX_PROBES = 8;
    private static final int PAIRS_PER_BUCKET = 1 << 15;

    /** With more cells than this, the totals would be hardly faster to reach than the shared table. */
    private static final int MAX_CELLS = 1 << 19;

    /**
     * The number of pairs that are sampled to decide whether the distinct keys fit the cache. They are assumed to fit
     * if at least an eighth of the sample repeats an earlier key.
     */
    private static final int SAMPLE = 1 << 15;

    /** No table has this salt, so a bucket's keys are spread over all the slots. */
    private static final int BUCKET_SALT = -1;

    /**
     * Is added to each key, so that a cell of 0 can mean empty. The one key that this turns into 0 is never cached, so
     * the value is arbitrary except that this key should be rare.
     */
    private static final long OFFSET = 0x5851f42d4c957f2dL;

    private final LongBinaryOperator combiner;
    private final Sink sink;
    private final long[] keys = new long[TILE];
    private final long[] values = new long[TILE];

    /**
     * An open-addressing table with each key at an even index and its total after it. A key is stored with {@link
     * #OFFSET} added, and 0 marks an empty entry.
     */
    private long[] cells = new long[8 * TILE];

    private int size;

    /** Takes pairs for the shared table, from any thread. */
    @FunctionalInterface
    public interface Sink {
        void accept(long[] keys, long[] values, int count);
    }

    private LocalTotals(LongBinaryOperator combiner, Sink sink) {
        this.combiner = combiner;
        this.sink = sink;
    }

    /**
     * Combines values of equal keys in parallel, and passes the resulting pairs to the sink. A key may reach the sink
     * more than once, so the sink must combine values too.
     */
    public static void combine(
            int length, WordSource keys, WordSource values, LongBinaryOperator combiner, long seed, Sink sink) {
        if (Sizes.checked(length) <= Parallel.grain(TILE)) {
            long[] allKeys = new long[length];
            long[] allValues = new long[length];
            keys.read(0, length, allKeys);
            values.read(0, length, allValues);
            sink.accept(allKeys, allValues, length);
            return;
        }
        Callbacks.runInParallelIfSafe(length, () -> {
            int sampled = Math.min(length, Parallel.grain(SAMPLE));
            var caches = new Scratch<>(() -> new LocalTotals(combiner, sink));
            caches.lend(sample -> sample.add(keys, values, 0, sampled));
            if (sampled == length || caches.all().get(0).size <= sampled * 7 / 8) {
                Parallel.forEachRange(
                        sampled, length, GRAIN, (from, to) -> caches.lend(cache -> cache.add(keys, values, from, to)));
            } else {
                combineByBucket(length - sampled, keys.from(sampled), values.from(sampled), combiner, seed, sink);
            }
            List<LocalTotals> filled = caches.all();
            Parallel.forEach(0, filled.size(), 1, i -> filled.get(i).flush());
        });
    }

    /**
     * Handles more distinct keys than a processor's cache holds, by first partitioning the pairs into buckets that are
     * small enough.
     */
    private static void combineByBucket(
            int length, WordSource keys, WordSource values, LongBinaryOperator combiner, long seed, Sink sink) {
        var scrambler = new Scrambler(Long.SIZE, seed, BUCKET_SALT);
        int bits = RadixPartition.bitsFor(length, PAIRS_PER_BUCKET);
        RadixPartition buckets = RadixPartition.withValues(length, bits, scrambler.scrambled(keys), values);
        var caches = new Scratch<>(() -> new LocalTotals(combiner, (scrambled, totals, count) -> {
            scrambler.unscramble(scrambled, count);
            sink.accept(scrambled, totals, count);
        }));
        buckets.forEachBucket(bucket -> caches.lend(cache -> {
            buckets.forEachRun(
                    bucket,
                    (words, from, to, base) ->
                            cache.add(WordSource.of(words), WordSource.of(buckets.values(base)), from, to));
            cache.flush();
        }));
    }

    private void add(WordSource keySource, WordSource valueSource, int from, int to) {
        for (int start = from, count; start < to; start += count) {
            growIfCrowded();
            count = Math.min(TILE, to - start);
            keySource.read(start, start + count, keys);
            valueSource.read(start, start + count, values);
            combineTile(count);
        }
    }

    /**
     * Combines the first {@code count} pairs of {@link #keys} and {@link #values} into the cache. Pairs that do not fit
     * go to the sink.
     */
    private void combineTile(int count) {
        long[] table = cells;
        int room = table.length / 4 - size;
        int uncached = 0;
        for (int i = 0; i < count; i++) {
            long stored = keys[i] + OFFSET;
            int at = findCell(table, stored);
            if (table[at] == stored && stored != 0) {
                table[at + 1] = combiner.applyAsLong(table[at + 1], values[i]);
            } else if (table[at] == 0 && stored != 0 && room > 0) {
                table[at] = stored;
                table[at + 1] = values[i];
                room--;
            } else {
                keys[uncached] = keys[i];
                values[uncached++] = values[i];
            }
        }
        size = table.length / 4 - room;
        if (uncached > 0) {
            sink.accept(keys, values, uncached);
        }
    }

    /** Returns the index of the key or of an empty entry, or the last index probed if it finds neither in time. */
    private static int findCell(long[] table, long stored) {
        int at = (int) ((stored * 0x9e3779b97f4a7c15L) >>> (Integer.numberOfLeadingZeros(table.length) + 34)) << 1;
        for (int probes = 1; table[at] != stored && table[at] != 0 && probes < MAX_PROBES; probes++) {
            at = (at + 2) & (table.length - 1);
        }
        return at;
    }

    /**
     * Doubles the cache when it is a quarter full. Finding most keys at the first probe matters more than keeping the
     * cache small.
     */
    private void growIfCrowded() {
        if (8 * size > cells.length && cells.length < MAX_CELLS) {
            long[] old = cells;
            cells = new long[2 * old.length];
            size = 0;
            forEachTile(old, (tileKeys, tileValues, count) -> combineTile(count));
        }
    }

    private void flush() {
        forEachTile(cells, sink);
        Arrays.fill(cells, 0);
        size = 0;
    }

    private void forEachTile(long[] table, Sink action) {
        int count = 0;
        for (int at = 0; at < table.length; at += 2) {
            keys[count] = table[at] - OFFSET;
            values[count] = table[at + 1];
            count += (int) Slots.isUsed(table[at]);
            if (count == TILE || at + 2 == table.length) {
                action.accept(keys, values, count);
                count = 0;
            }
        }
    }
}
