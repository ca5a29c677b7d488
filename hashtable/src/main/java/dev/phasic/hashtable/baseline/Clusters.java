package dev.phasic.hashtable.baseline;

import dev.phasic.hashtable.internal.Backoff;
import java.lang.invoke.VarHandle;

/**
 * Buckets that are kept in order, under dynamic region locking: Algorithm 2 of "A Parallel Compact Hash Table". A
 * thread owns a cluster by locking the empty buckets at its two ends. The first and last buckets stay empty.
 */
abstract class Clusters {
    static final long OCCUPIED = IntegerSet.OCCUPIED;
    static final long LOCK = 2;

    final int length;

    /** Buckets that one thread has to itself take no atomic instruction. */
    private final boolean shared;

    /** Takes the values of a cluster. The home is known only where the value leaves it out. */
    interface Listener {
        void accept(int home, long value);
    }

    Clusters(int length, boolean shared) {
        this.length = length;
        this.shared = shared;
    }

    abstract long load(int bucket);

    abstract void store(int bucket, long content);

    abstract boolean swap(int bucket, long expected, long content);

    /** Returns the content of a bucket whose value is alone at its home. */
    abstract long alone(long value);

    /** What a look without locks can tell. */
    enum Glance {
        PRESENT,
        ABSENT,
        UNSURE
    }

    abstract Glance glance(int home, long value);

    /**
     * Searches a locked cluster that starts after {@code left}.
     *
     * @return the value's bucket, or the complement of the bucket that it should go before
     */
    abstract int locate(int left, int home, long value);

    /** Puts a value before {@code place} in a locked cluster, and shifts what lies between there and {@code end}. */
    abstract void put(int home, long value, int place, int end);

    /** Lists the cluster that starts at this bucket, if one does, while nothing writes. */
    abstract void listClusterAt(int bucket, Listener listener);

    /** Returns false if there is no room for the value. */
    final boolean add(int home, long value, boolean leftwards) {
        var backoff = new Backoff();
        for (; ; backoff.pause()) {
            long seen = load(home);
            if (seen == Cells.EMPTY && claim(home, alone(value))) {
                return true;
            }
            if (isOccupied(seen)) {
                if (glance(home, value) == Glance.PRESENT) {
                    return true;
                }
                int left = endFrom(home, -1);
                int right = endFrom(home, 1);
                if (tryLock(left, right)) {
                    return addAndUnlock(left, right, home, value, leftwards);
                }
            }
        }
    }

    private boolean addAndUnlock(int left, int right, int home, long value, boolean leftwards) {
        int place = locate(left, home, value);
        boolean toLeft = left > 0 && (leftwards || right == length - 1);
        boolean adds = place < 0 && (toLeft || right < length - 1);
        if (adds) {
            put(home, value, ~place, toLeft ? left : right);
        } else {
            store(toLeft ? left : right, Cells.EMPTY);
        }
        // The end that was filled is part of the cluster now, so the other one guards it to the last.
        store(toLeft ? right : left, Cells.EMPTY);
        // A later glance takes no lock, and must not overtake these writes.
        if (shared) {
            VarHandle.fullFence();
        }
        return adds || place >= 0;
    }

    final boolean contains(int home, long value) {
        Glance glance = isOccupied(load(home)) ? glance(home, value) : Glance.ABSENT;
        for (var backoff = new Backoff(); glance == Glance.UNSURE; backoff.pause()) {
            int left = endFrom(home, -1);
            int right = endFrom(home, 1);
            if (tryLock(left, right)) {
                boolean found = locate(left, home, value) >= 0;
                store(left, Cells.EMPTY);
                store(right, Cells.EMPTY);
                return found;
            }
        }
        return glance == Glance.PRESENT;
    }

    /** Makes room before {@code place}, moving all but the {@code staying} bits. Returns the bucket that is freed. */
    final int shift(int place, int end, long staying) {
        int step = end < place ? 1 : -1;
        int freed = end < place ? place - 1 : place;
        for (int bucket = end; bucket != freed; bucket += step) {
            store(bucket, (load(bucket) & staying) | (load(bucket + step) & ~staying));
        }
        return freed;
    }

    /** Fills a bucket that was seen to be empty, unless another thread has since. */
    private boolean claim(int bucket, long content) {
        if (shared) {
            return swap(bucket, Cells.EMPTY, content);
        }
        store(bucket, content);
        return true;
    }

    private boolean tryLock(int left, int right) {
        if (!claim(left, LOCK)) {
            return false;
        }
        if (!claim(right, LOCK)) {
            store(left, Cells.EMPTY);
            return false;
        }
        return true;
    }

    private int endFrom(int home, int step) {
        int bucket = home + step;
        while (isOccupied(load(bucket))) {
            bucket += step;
        }
        return bucket;
    }

    static boolean isOccupied(long content) {
        return (content & OCCUPIED) != 0;
    }
}
