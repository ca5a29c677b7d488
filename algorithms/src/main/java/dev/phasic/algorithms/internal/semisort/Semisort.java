package dev.phasic.algorithms.internal.semisort;

import dev.phasic.algorithms.internal.Numbered;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.RadixPartition;
import dev.phasic.parallel.internal.WordSource;

/**
 * Numbers the keys of a sequence in first-seen order, working on pieces that fit the cache. It is the fast path of edge
 * contraction; the package comment says why it exists. A key's <em>leader</em> is the place of its first occurrence in
 * the partition that {@link KeyBuckets} makes.
 */
public final class Semisort {
    /** With up to this many keys, one table fits the cache, so partitioning them would cost more than it saves. */
    private static final int FEW_KEYS = 1 << 14;

    private Semisort() {}

    public static Numbered number(int length, WordSource keys) {
        if (length <= Parallel.grain(FEW_KEYS)) {
            long[] few = new long[length];
            keys.read(0, length, few);
            return Numbered.of(few);
        }
        var buckets = new KeyBuckets(length, keys);
        int[] leaders = new int[length];
        buckets.findLeaders(leaders);
        RadixPartition partition = buckets.partition;

        int[] numberAtPlace = new int[length];
        int[] firsts = numberLeaders(partition, leaders, numberAtPlace);
        partition.forEachBucket(bucket -> partition.forEachRun(bucket, (words, from, to, base) -> {
            for (int place = base + from; place < base + to; place++) {
                numberAtPlace[place] = numberAtPlace[leaders[place]];
            }
        }));
        return new Numbered(inInputOrder(partition, numberAtPlace), firsts);
    }

    /** Numbers the leaders in input order, and returns the index of each. */
    private static int[] numberLeaders(RadixPartition partition, int[] leaders, int[] numberAtPlace) {
        int[] offsets = partition.blocks().offsets((from, to) -> {
            int count = 0;
            for (int place = from; place < to; place++) {
                count += leaders[place] == place ? 1 : 0;
            }
            return count;
        });
        int[] firsts = new int[offsets[offsets.length - 1]];
        partition.forEachBlock((block, from, places) -> {
            for (int i = 0, number = offsets[block]; i < places.length; i++) {
                int place = from + places[i];
                if (leaders[place] == place) {
                    numberAtPlace[place] = number;
                    firsts[number++] = from + i;
                }
            }
        });
        return firsts;
    }

    private static int[] inInputOrder(RadixPartition partition, int[] byPlace) {
        int[] byIndex = new int[byPlace.length];
        partition.forEachBlock((block, from, places) -> {
            for (int i = 0; i < places.length; i++) {
                byIndex[from + i] = byPlace[from + places[i]];
            }
        });
        return byIndex;
    }
}
