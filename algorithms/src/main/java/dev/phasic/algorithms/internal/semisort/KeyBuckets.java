package dev.phasic.algorithms.internal.semisort;

import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.parallel.internal.RadixPartition;
import dev.phasic.parallel.internal.Scratch;
import dev.phasic.parallel.internal.WordSource;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Keys partitioned by hash into buckets that are small enough for a table in cache. Equal keys land in the same bucket,
 * in input order. A key's <em>place</em> is its index in the partitioned order.
 */
final class KeyBuckets {
    /** The hash function. No hash table uses its salt, so keys that come in a table's order still spread evenly. */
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

    /** Sets {@code leaders[place]} to the place of the first occurrence of the same key, for every place. */
    void findLeaders(int[] leaders) {
        scan(
                () -> PrivateTable.withPlaces(bits),
                table -> (run, from, to, base) -> table.findLeaders(run, from, to, base, leaders));
    }

    /** Passes the runs of each bucket to a visitor with an empty table. Buckets are processed in parallel. */
    private void scan(Supplier<PrivateTable> factory, Function<PrivateTable, RadixPartition.RunConsumer> visitor) {
        var tables = new Scratch<>(factory);
        partition.forEachBucket(bucket -> tables.lend(table -> {
            table.reset(partition.size(bucket));
            partition.forEachRun(bucket, visitor.apply(table));
        }));
    }
}
