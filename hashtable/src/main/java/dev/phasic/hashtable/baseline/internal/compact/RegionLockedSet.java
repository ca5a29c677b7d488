package dev.phasic.hashtable.baseline.internal.compact;

import dev.phasic.hashtable.baseline.internal.shared.Cells;
import dev.phasic.hashtable.baseline.internal.shared.Elements;
import dev.phasic.hashtable.baseline.internal.shared.Homes;
import dev.phasic.parallel.internal.Prefetch;
import java.util.Arrays;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Van der Vegt and Laarman's region-based locking, RBL: linear probing, with a mutex for each 2^13 buckets.
 *
 * <p>Inserts and finds may overlap; there is no delete. Both block. A probe holds one lock at a time, which is enough
 * because a bucket never changes once it is filled.
 */
public final class RegionLockedSet extends IntegerSet {
    private static final int MAX_REGION_BITS = 13;

    private final long[] buckets;

    private final int regionBits;
    private final ReentrantLock[] locks;

    public RegionLockedSet(Homes homes, boolean shared) {
        super(homes, MAX_WIDTH, shared);
        buckets = new long[homes.count];
        regionBits = Math.min(MAX_REGION_BITS, homes.bits - 1);
        locks = new ReentrantLock[homes.count >>> regionBits];
        Arrays.setAll(locks, region -> new ReentrantLock());
    }

    @Override
    void add(long hash) {
        if (!probe(hash, true)) {
            throw homes.full();
        }
    }

    @Override
    boolean contains(long hash) {
        return probe(hash, false);
    }

    /**
     * Searches for a key, and inserts it if {@code adding} is true and there is room. Returns whether the key is in the
     * table afterwards. A probe that wraps all the way around visits its first region again, for the buckets before the
     * home.
     */
    private boolean probe(long hash, boolean adding) {
        int at = homes.of(hash);
        Prefetch.keep(buckets[at]);
        for (int regions = 0; regions <= locks.length; regions++, at &= buckets.length - 1) {
            int region = at >>> regionBits;
            if (shared) {
                locks[region].lock();
            }
            try {
                for (; at >>> regionBits == region; at++) {
                    if (buckets[at] == Cells.EMPTY && adding) {
                        buckets[at] = hash | OCCUPIED;
                    }
                    if (buckets[at] == Cells.EMPTY || buckets[at] == (hash | OCCUPIED)) {
                        return buckets[at] != Cells.EMPTY;
                    }
                }
            } finally {
                if (shared) {
                    locks[region].unlock();
                }
            }
        }
        return false;
    }

    @Override
    long[] collect(Elements elements) {
        return elements.pack(buckets, 1);
    }
}
