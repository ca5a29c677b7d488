package dev.phasic.algorithms.internal.semisort;

import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.parallel.internal.RadixPartition;
import dev.phasic.parallel.internal.Scratch;
import dev.phasic.parallel.internal.WordSource;
import java.util.function.Function;
import java.util.function.Supplier;

/** Keys partitioned by hash, so that equal keys meet in input order in a bucket whose table fits the cache. */
final class KeyBuckets {
    /** No table has this salt, so a table's order looks random to it. */
    static final Scrambler SCRAMBLER = new Scrambler(Long.SIZE, 0, -1);

    private static final int KEYS_PER_BUCKET = 1 << 16;

    final RadixPartition partition;
    private final int bits;

    KeyBuckets(int length, WordSource keys) {
        bits = RadixPartition.bitsFor(length, KEYS_PER_BUCKET);
        partition = RadixPartition.withPlaces(length, bits, SCRAMBLER.scrambled(keys));
    }

    /** Sets the byte at the place of each key's first occurrence to 1, and the others to 0. */
    void markFirsts(byte[] isFirst) {
        scan(
                () -> PrivateTable.ofWords(bits),
                table -> (run, from, to, base) -> table.markFirsts(run, from, to, base, isFirst));
    }

    /** Notes at each place the place where its key first occurs. */
    void findLeaders(int[] leaders) {
        scan(
                () -> PrivateTable.withPlaces(bits),
                table -> (run, from, to, base) -> table.findLeaders(run, from, to, base, leaders));
    }

    /** Takes each bucket's runs through an empty table, the buckets in parallel. */
    private void scan(Supplier<PrivateTable> factory, Function<PrivateTable, RadixPartition.RunConsumer> visitor) {
        var tables = new Scratch<>(factory);
        partition.forEachBucket(bucket -> tables.lend(table -> {
            table.reset(partition.size(bucket));
            partition.forEachRun(bucket, visitor.apply(table));
        }));
    }
}
