package dev.phasic.hashtable.baseline.internal.compact;

import dev.phasic.hashtable.baseline.internal.shared.Cells;

/** Bidirectional linear probing: whole hashes in rising order, in 64-bit buckets. A hit needs no lock. */
final class SortedClusters extends Clusters {
    private static final int FLAGS = 2;

    private final long[] buckets;

    SortedClusters(int length, boolean shared) {
        super(length, shared);
        buckets = new long[length];
    }

    @Override
    long load(int bucket) {
        return Cells.read(buckets, bucket);
    }

    @Override
    void store(int bucket, long content) {
        Cells.release(buckets, bucket, content);
    }

    @Override
    boolean compareAndSet(int bucket, long expected, long content) {
        return Cells.compareAndSet(buckets, bucket, expected, content);
    }

    @Override
    long encodeAlone(long value) {
        return value << FLAGS | OCCUPIED;
    }

    /** Searches without a lock. A concurrent shift can move the value past the search, so only a hit can be trusted. */
    @Override
    QuickCheck quickCheck(int home, long value) {
        return locate(0, home, value) >= 0 ? QuickCheck.PRESENT : QuickCheck.UNSURE;
    }

    @Override
    int locate(int left, int home, long value) {
        int step = load(home) >>> FLAGS > value ? -1 : 1;
        for (int bucket = home; ; bucket += step) {
            long seen = load(bucket);
            if (seen == encodeAlone(value)) {
                return bucket;
            }
            if (!isOccupied(seen) || seen >>> FLAGS > value == step > 0) {
                return ~(step > 0 ? bucket : bucket + 1);
            }
        }
    }

    @Override
    void put(int home, long value, int place, int end) {
        store(shift(place, end, 0), encodeAlone(value));
    }

    @Override
    void listClusterAt(int bucket, ValueConsumer consumer) {
        if (bucket > 0 && !isOccupied(buckets[bucket - 1])) {
            for (int at = bucket; isOccupied(buckets[at]); at++) {
                consumer.accept(at, buckets[at] >>> FLAGS);
            }
        }
    }
}
