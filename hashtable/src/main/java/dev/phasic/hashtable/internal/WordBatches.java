package dev.phasic.hashtable.internal;

import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Grain;
import dev.phasic.parallel.internal.Loop;
import dev.phasic.parallel.internal.RadixPartition;
import dev.phasic.parallel.internal.WordSource;

/**
 * Delivers many words to an array of slots, scrambled, in short batches whose home slots are already in cache. Many
 * words for a large array are partitioned by home, so that it is read once and in order. Otherwise each batch reads its
 * own home slots ahead.
 */
final class WordBatches {
    private static final int GRAIN = 1 << 12;

    /** An array this small stays in cache anyway. */
    private static final int CACHED_SLOTS = 1 << 21;

    private static final int SLOTS_PER_REGION = 1 << 16;

    /** Reading whole regions pays when there is a word for every few slots. */
    private static final int MAX_SLOTS_PER_WORD = 8;

    /** What to do with {@code words[from..to)}, which it may overwrite. */
    interface Consumer {
        void accept(WordSlots slots, long[] words, int from, int to);
    }

    private WordBatches() {}

    static void forEach(Storage<WordSlots> storage, int length, WordSource source, Consumer consumer) {
        WordSlots slots = storage.slots();
        if (paysToPartition(slots, length)) {
            byRegion(slots, RadixPartition.of(length, bits(slots), slots.scrambler.scrambled(source)), consumer);
        } else {
            inInputOrder(storage, length, source, consumer, (results, count, at) -> {});
        }
    }

    /** Gives the findings, in input order, what the consumer writes over the words. */
    static void transform(
            Storage<WordSlots> storage,
            int length,
            WordSource source,
            Consumer consumer,
            PhaseTable.Findings findings) {
        WordSlots slots = storage.slots();
        if (!paysToPartition(slots, length)) {
            inInputOrder(storage, length, source, consumer, findings);
            return;
        }
        RadixPartition regions = RadixPartition.withPlaces(length, bits(slots), slots.scrambler.scrambled(source));
        byRegion(slots, regions, consumer);
        regions.forEachBlock((block, from, places) -> {
            long[] byPlace = regions.words(block);
            long[] batch = new long[WordSlots.BATCH];
            for (int start = 0; start < places.length; start += batch.length) {
                int count = Math.min(batch.length, places.length - start);
                for (int i = 0; i < count; i++) {
                    batch[i] = byPlace[places[start + i]];
                }
                findings.accept(batch, count, from + start);
            }
        });
    }

    private static boolean paysToPartition(WordSlots slots, int length) {
        return !Grain.covers(CACHED_SLOTS, slots.capacity) && length >= slots.capacity / MAX_SLOTS_PER_WORD;
    }

    private static int bits(WordSlots slots) {
        return RadixPartition.bitsFor(slots.capacity, SLOTS_PER_REGION);
    }

    private static void inInputOrder(
            Storage<WordSlots> storage,
            int length,
            WordSource source,
            Consumer consumer,
            PhaseTable.Findings findings) {
        Parallel.forEachRange(0, length, GRAIN, (from, to) -> {
            long[] batch = new long[Math.min(WordSlots.BATCH, to - from)];
            for (int start = from, count; start < to; start += count) {
                count = Math.min(batch.length, to - start);
                WordSlots slots = storage.slots();
                source.read(start, start + count, batch);
                slots.batches.scrambleAndPrefetch(batch, count);
                consumer.accept(slots, batch, 0, count);
                findings.accept(batch, count, start);
            }
        });
    }

    private static void byRegion(WordSlots slots, RadixPartition regions, Consumer consumer) {
        int bits = Integer.numberOfTrailingZeros(regions.buckets());
        Loop.run(regions.buckets(), region -> {
            slots.batches.prefetchRegion(region, bits);
            regions.forEachRun(region, (words, from, to, base) -> {
                for (int start = from; start < to; start += WordSlots.BATCH) {
                    consumer.accept(slots, words, start, Math.min(to, start + WordSlots.BATCH));
                }
            });
        });
    }
}
