package dev.phasic.hashtable.baseline;

import static dev.phasic.hashtable.baseline.Cells.EMPTY;

import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.internal.Prefetch;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Shun and Blelloch's cuckooHash: a writer locks both slots of a key, the lower first, puts the key in one, and goes on
 * to insert the key that it evicted.
 *
 * <p>Inserts may overlap; or deletes; or reads, which take no lock. Writers block. The paper does not say what ends a
 * cycle of evictions. Here the key in hand goes to a small stash, and once that is full, so is the table: even for a
 * key that another thread has in hand.
 */
final class CuckooTable extends ScrambledTable {
    private static final int MAX_EVICTIONS = 100;
    private static final int SLOTS_PER_STASHED_KEY = 1024;
    private static final int NOWHERE = -1;

    private final Homes homes;

    /** A slot is its lock, at an even index, and then its word. */
    private final long[] cells;

    private final ChainedTable stash;
    private final AtomicInteger stashed = new AtomicInteger();
    private final int stashLimit;

    CuckooTable(WordKind kind, Homes homes) {
        super(kind);
        this.homes = homes;
        cells = new long[2 * homes.count];
        stashLimit = Math.max(4, homes.count / SLOTS_PER_STASHED_KEY);
        stash = new ChainedTable(kind, Homes.atLeast(stashLimit), false);
    }

    private int first(long word) {
        return 2 * homes.of(word) + 1;
    }

    /** Returns a cell other than the first. */
    private int second(long word) {
        long key = word & keyMask;
        return first(word) ^ 2 * Math.max(1, homes.of((key ^ key >>> Integer.SIZE) * 0x9e3779b97f4a7c15L));
    }

    @Override
    void put(long word) {
        long held = word;
        int cameFrom = NOWHERE;
        for (int evictions = 0; held != EMPTY; evictions++) {
            int first = first(held);
            int second = second(held);
            int victim = first == cameFrom ? second : first;
            lock(first, second);
            try {
                held = settle(held, first, second) ? EMPTY : evict(held, victim, evictions);
            } finally {
                unlock(first, second);
            }
            cameFrom = victim;
        }
    }

    /** Merges the word with its twin, or puts it in an empty slot, and tells whether it could. */
    private boolean settle(long word, int first, int second) {
        int twin = sameKey(cells[first], word) ? first : second;
        if (sameKey(cells[twin], word)) {
            cells[twin] = merge(cells[twin], word);
        } else if (inStash(word) != EMPTY) {
            stash.put(word);
        } else if (cells[first] == EMPTY || cells[second] == EMPTY) {
            cells[cells[first] == EMPTY ? first : second] = word;
        } else {
            return false;
        }
        return true;
    }

    private long evict(long word, int victim, int evictions) {
        if (evictions == 0 && stashed.get() >= stashLimit) {
            throw homes.full();
        }
        if (evictions == Math.min(MAX_EVICTIONS, homes.count)) {
            stashed.incrementAndGet();
            stash.put(word);
            return EMPTY;
        }
        long evicted = cells[victim];
        cells[victim] = word;
        return evicted;
    }

    @Override
    long get(long word) {
        long first = cells[first(word)];
        if (sameKey(first, word)) {
            return first;
        }
        long second = cells[second(word)];
        return sameKey(second, word) ? second : inStash(word);
    }

    @Override
    void remove(long word) {
        int first = first(word);
        int second = second(word);
        lock(first, second);
        int twin = sameKey(cells[first], word) ? first : second;
        if (sameKey(cells[twin], word)) {
            cells[twin] = EMPTY;
        } else if (inStash(word) != EMPTY) {
            stash.remove(word);
            stashed.decrementAndGet();
        }
        unlock(first, second);
    }

    @Override
    long[] collect(Elements elements) {
        return elements.and(stash.collect(new Elements(word -> word))).pack(cells, 2);
    }

    private long inStash(long word) {
        return stashed.get() == 0 ? EMPTY : stash.get(word);
    }

    private void lock(int first, int second) {
        // An atomic instruction would take the two cache misses one after the other.
        Prefetch.keep(cells[first] + cells[second]);
        Cells.lock(cells, Math.min(first, second) - 1);
        Cells.lock(cells, Math.max(first, second) - 1);
    }

    private void unlock(int first, int second) {
        Cells.unlock(cells, first - 1);
        Cells.unlock(cells, second - 1);
    }
}
