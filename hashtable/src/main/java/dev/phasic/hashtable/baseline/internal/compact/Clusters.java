package dev.phasic.hashtable.baseline.internal.compact;

import dev.phasic.hashtable.baseline.internal.shared.Cells;
import dev.phasic.hashtable.internal.Backoff;
import java.lang.invoke.VarHandle;

/**
 * An array of buckets whose values are kept sorted, with the dynamic region-based locking of Algorithm 2 in "A Parallel
 * Compact Hash Table". A cluster is a maximal run of occupied buckets. A thread locks a cluster by setting the lock bit
 * in the empty bucket on each side of it. The first and last buckets of the array never hold a value, so every cluster
 * has both of those neighbours.
 */
abstract class Clusters {
    static final long OCCUPIED = IntegerSet.OCCUPIED;
    static final long LOCK = 2;

    final int length;

    /** Whether several threads may use the buckets. If not, no compare-and-set or full fence is needed. */
    private final boolean shared;

    /**
     * Receives the values of a cluster. The home is meaningful only for Cleary's buckets, whose values do not include
     * it.
     */
    interface ValueConsumer {
        void accept(int home, long value);
    }

    Clusters(int length, boolean shared) {
        this.length = length;
        this.shared = shared;
    }

    abstract long load(int bucket);

    abstract void store(int bucket, long content);

    abstract boolean compareAndSet(int bucket, long expected, long content);

    /** Returns the content of a bucket whose value is alone at its home. */
    abstract long encodeAlone(long value);

    /** The result of looking for a value without taking locks. */
    enum QuickCheck {
        PRESENT,
        ABSENT,
        UNSURE
    }

    abstract QuickCheck quickCheck(int home, long value);

    /**
     * Searches a locked cluster that starts after {@code left}.
     *
     * @return the value's bucket, or the complement of the bucket that it should be inserted before
     */
    abstract int locate(int left, int home, long value);

    /**
     * Inserts a value before {@code place} in a locked cluster. To make room, it shifts values towards {@code end}, one
     * of the two locked buckets, which becomes occupied.
     */
    abstract void put(int home, long value, int place, int end);

    /** Lists the values of the cluster that starts at this bucket, if there is one. Nothing may write meanwhile. */
    abstract void listClusterAt(int bucket, ValueConsumer consumer);

    /**
     * Adds a value unless it is present, and returns false if there is no room for it. The cluster grows in the
     * direction that {@code leftwards} gives, unless it has reached that end of the array.
     */
    final boolean add(int home, long value, boolean leftwards) {
        var backoff = new Backoff();
        for (; ; backoff.pause()) {
            long seen = load(home);
            if (seen == Cells.EMPTY && claim(home, encodeAlone(value))) {
                return true;
            }
            if (isOccupied(seen)) {
                if (quickCheck(home, value) == QuickCheck.PRESENT) {
                    return true;
                }
                int left = nearestUnoccupied(home, -1);
                int right = nearestUnoccupied(home, 1);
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
        // An insert overwrites the lock at the end that it fills. The lock at the opposite end keeps other threads out
        // of the enlarged cluster until all the writes are done, so it is released last.
        store(toLeft ? right : left, Cells.EMPTY);
        // This thread's next quickCheck takes no lock. The fence stops its reads from being reordered before these
        // writes.
        if (shared) {
            VarHandle.fullFence();
        }
        return adds || place >= 0;
    }

    final boolean contains(int home, long value) {
        QuickCheck check = isOccupied(load(home)) ? quickCheck(home, value) : QuickCheck.ABSENT;
        for (var backoff = new Backoff(); check == QuickCheck.UNSURE; backoff.pause()) {
            int left = nearestUnoccupied(home, -1);
            int right = nearestUnoccupied(home, 1);
            if (tryLock(left, right)) {
                boolean found = locate(left, home, value) >= 0;
                store(left, Cells.EMPTY);
                store(right, Cells.EMPTY);
                return found;
            }
        }
        return check == QuickCheck.PRESENT;
    }

    /**
     * Makes room before {@code place} by shifting values one bucket towards {@code end}, and returns the freed bucket.
     * The bits in {@code fixedBits} belong to the bucket and not to its value, so they do not move.
     */
    final int shift(int place, int end, long fixedBits) {
        int step = end < place ? 1 : -1;
        int freed = end < place ? place - 1 : place;
        for (int bucket = end; bucket != freed; bucket += step) {
            store(bucket, (load(bucket) & fixedBits) | (load(bucket + step) & ~fixedBits));
        }
        return freed;
    }

    /** Writes to a bucket that was seen to be empty. Returns false if another thread has since filled or locked it. */
    private boolean claim(int bucket, long content) {
        if (shared) {
            return compareAndSet(bucket, Cells.EMPTY, content);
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

    private int nearestUnoccupied(int home, int step) {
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
