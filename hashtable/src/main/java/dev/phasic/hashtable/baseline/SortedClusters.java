package dev.phasic.hashtable.baseline;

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
    boolean swap(int bucket, long expected, long content) {
        return Cells.swap(buckets, bucket, expected, content);
    }

    @Override
    long alone(long value) {
        return value << FLAGS | OCCUPIED;
    }

    /** A shift can carry the value past a search, so only a hit is sure. */
    @Override
    Glance glance(int home, long value) {
        return locate(0, home, value) >= 0 ? Glance.PRESENT : Glance.UNSURE;
    }

    @Override
    int locate(int left, int home, long value) {
        int step = load(home) >>> FLAGS > value ? -1 : 1;
        for (int bucket = home; ; bucket += step) {
            long seen = load(bucket);
            if (seen == alone(value)) {
                return bucket;
            }
            if (!isOccupied(seen) || seen >>> FLAGS > value == step > 0) {
                return ~(step > 0 ? bucket : bucket + 1);
            }
        }
    }

    @Override
    void put(int home, long value, int place, int end) {
        store(shift(place, end, 0), alone(value));
    }

    @Override
    void listClusterAt(int bucket, Listener listener) {
        if (bucket > 0 && !isOccupied(buckets[bucket - 1])) {
            for (int at = bucket; isOccupied(buckets[at]); at++) {
                listener.accept(at, buckets[at] >>> FLAGS);
            }
        }
    }
}
