package dev.phasic.hashtable.baseline.internal.compact;

import static dev.phasic.hashtable.baseline.internal.shared.Cells.EMPTY;

import dev.phasic.hashtable.baseline.internal.shared.Cells;
import dev.phasic.hashtable.baseline.internal.shared.Elements;
import dev.phasic.hashtable.baseline.internal.shared.Homes;

/**
 * Laarman, van de Pol and Weber's lockless table, LHT: a probe tries every bucket in the cache line of the key's home
 * before it jumps to another line.
 *
 * <p>Inserts and finds may overlap; there is no delete. It is lock-free: a key fits its bucket, so one compare-and-set
 * writes it, and the bucket's lock bit is never needed.
 */
public final class LocklessSet extends IntegerSet {
    private static final int LINE = 8;

    private final long[] buckets;

    public LocklessSet(Homes homes, boolean shared) {
        super(homes, MAX_WIDTH, shared);
        buckets = new long[homes.count];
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
     * table afterwards. The stride between cache lines is odd, so the probe reaches every line exactly once.
     */
    private boolean probe(long hash, boolean adding) {
        int home = homes.of(hash);
        int stride = (int) (hash >>> 2) | 1;
        for (int attempt = 0; attempt < buckets.length; attempt++) {
            int line = (home & -LINE) + (attempt & -LINE) * stride;
            int at = (line | ((home + attempt) & (LINE - 1))) & (buckets.length - 1);
            long seen = Cells.read(buckets, at);
            if (seen == EMPTY) {
                if (!adding || claim(at, hash | OCCUPIED)) {
                    return adding;
                }
                seen = Cells.read(buckets, at);
            }
            if (seen == (hash | OCCUPIED)) {
                return true;
            }
        }
        return false;
    }

    private boolean claim(int at, long content) {
        if (shared) {
            return Cells.compareAndSet(buckets, at, EMPTY, content);
        }
        buckets[at] = content;
        return true;
    }

    @Override
    long[] collect(Elements elements) {
        return elements.pack(buckets, 1);
    }
}
