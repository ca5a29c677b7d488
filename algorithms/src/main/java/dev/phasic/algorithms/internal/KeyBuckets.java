package dev.phasic.algorithms.internal;

import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.parallel.internal.RadixPartition;
import dev.phasic.parallel.internal.Scratch;
import dev.phasic.parallel.internal.WordSource;
import java.util.function.Function;

/** Keys partitioned by hash, so that equal keys meet in input order in a bucket whose table fits the cache. */
final class KeyBuckets {
    /** Its salt is no table's capacity, so a table's order looks random to it. */
    static final Scrambler SCRAMBLER = new Scrambler(Long.SIZE, 0, -1);

    private static final int KEYS_PER_BUCKET = 1 << 16;

    final RadixPartition partition;
    private final int bits;

    KeyBuckets(int length, WordSource keys) {
        bits = RadixPartition.bitsFor(length, KEYS_PER_BUCKET);
        partition = RadixPartition.withPlaces(length, bits, SCRAMBLER.scrambled(keys));
    }

    /** Takes each bucket's runs through an empty table, the buckets in parallel. */
    void scan(boolean keepPlaces, Function<PrivateTable, RadixPartition.RunConsumer> visitor) {
        var tables = new Scratch<>(() -> new PrivateTable(bits, keepPlaces));
        partition.forEachBucket(bucket -> tables.lend(table -> {
            table.reset(partition.size(bucket));
            partition.forEachRun(bucket, visitor.apply(table));
        }));
    }
}
