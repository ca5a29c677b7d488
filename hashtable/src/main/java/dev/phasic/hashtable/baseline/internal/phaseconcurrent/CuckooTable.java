package dev.phasic.hashtable.baseline.internal.phaseconcurrent;

import static dev.phasic.hashtable.baseline.internal.shared.Cells.EMPTY;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.internal.shared.Cells;
import dev.phasic.hashtable.baseline.internal.shared.Elements;
import dev.phasic.hashtable.baseline.internal.shared.Homes;
import dev.phasic.hashtable.baseline.internal.shared.ScrambledTable;
import dev.phasic.parallel.internal.Prefetch;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Shun and Blelloch's cuckooHash. Each key has two possible slots. A writer locks both, the lower first to avoid
 * deadlock, puts the key in one, and then inserts the key that it evicted in the same way.
 *
 * <p>Only calls of one kind may overlap: inserts, deletes or reads. Writers block, and reads take no lock.
 *
 * <p>The paper does not say what ends a cycle of evictions. Here, after too many evictions, the key that is being moved
 * goes to a small overflow table, the stash. Once the stash is full, any insert that would have to evict throws. That
 * includes an insert of a key that is already present, if another thread has evicted it and not yet put it back.
 */
public final class CuckooTable extends ScrambledTable {
    private static final int MAX_EVICTIONS = 100;
    private static final int SLOTS_PER_STASHED_KEY = 1024;
    private static final int NOWHERE = -1;

    private final Homes homes;

    /** Two cells for each slot: its lock at an even index, and then its word. */
    private final long[] cells;

    private final ChainedTable stash;
    private final AtomicInteger stashed = new AtomicInteger();
    private final int stashLimit;

    public CuckooTable(WordKind kind, Homes homes) {
        super(kind);
        this.homes = homes;
        cells = new long[2 * homes.count];
        stashLimit = Math.max(4, homes.count / SLOTS_PER_STASHED_KEY);
        stash = new ChainedTable(kind, Homes.atLeast(stashLimit), false);
    }

    private int first(long word) {
        return 2 * homes.of(word) + 1;
    }

    /** Returns the index of the key's second word cell, which always differs from its first. */
    private int second(long word) {
        long key = word & keyMask;
        return first(word) ^ 2 * Math.max(1, homes.of((key ^ key >>> Integer.SIZE) * 0x9e3779b97f4a7c15L));
    }

    @Override
    protected void put(long word) {
        long held = word;
        int cameFrom = NOWHERE;
        for (int evictions = 0; held != EMPTY; evictions++) {
            int first = first(held);
            int second = second(held);
            int victim = first == cameFrom ? second : first;
            lock(first, second);
            try {
                held = placeWithoutEvicting(held, first, second) ? EMPTY : evict(held, victim, evictions);
            } finally {
                unlock(first, second);
            }
            cameFrom = victim;
        }
    }

    /**
     * Merges the word into the entry with the same key, or puts it in an empty slot. Returns false if neither exists.
     */
    private boolean placeWithoutEvicting(long word, int first, int second) {
        int match = sameKey(cells[first], word) ? first : second;
        if (sameKey(cells[match], word)) {
            cells[match] = merge(cells[match], word);
        } else if (findInStash(word) != EMPTY) {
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
    protected long get(long word) {
        long first = cells[first(word)];
        if (sameKey(first, word)) {
            return first;
        }
        long second = cells[second(word)];
        return sameKey(second, word) ? second : findInStash(word);
    }

    @Override
    protected void remove(long word) {
        int first = first(word);
        int second = second(word);
        lock(first, second);
        int match = sameKey(cells[first], word) ? first : second;
        if (sameKey(cells[match], word)) {
            cells[match] = EMPTY;
        } else if (findInStash(word) != EMPTY) {
            stash.remove(word);
            stashed.decrementAndGet();
        }
        unlock(first, second);
    }

    @Override
    protected long[] collect(Elements elements) {
        return elements.withExtra(stash.collect(new Elements(word -> word))).pack(cells, 2);
    }

    private long findInStash(long word) {
        return stashed.get() == 0 ? EMPTY : stash.get(word);
    }

    private void lock(int first, int second) {
        // Read both cells first, so that their cache misses overlap. The atomic instructions would wait for each in
        // turn.
        Prefetch.keep(cells[first] + cells[second]);
        Cells.lock(cells, Math.min(first, second) - 1);
        Cells.lock(cells, Math.max(first, second) - 1);
    }

    private void unlock(int first, int second) {
        Cells.unlock(cells, first - 1);
        Cells.unlock(cells, second - 1);
    }
}
