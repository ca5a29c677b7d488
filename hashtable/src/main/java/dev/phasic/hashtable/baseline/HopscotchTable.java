package dev.phasic.hashtable.baseline;

import static dev.phasic.hashtable.baseline.Cells.EMPTY;
import static dev.phasic.hashtable.baseline.Cells.read;
import static dev.phasic.hashtable.baseline.Cells.release;

import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.internal.Prefetch;

/**
 * Herlihy, Shavit and Tzafrir's hopscotch hashing. Each key lies within 32 slots of its home, whose bitmap says where.
 * An insert claims the nearest empty slot, and hops other keys forward into it until the hole is near enough.
 *
 * <p>With timestamps, inserts, deletes and finds may all overlap: a find starts again if its bucket changed. Without
 * them, as hopscotchHash-PC, only calls of one kind may. Writers lock the segment of each bucket that they change, and
 * block. Unlike the original, the timestamp belongs to the bucket, so that it changes with the bitmap in one write, and
 * it guards hits as well as misses.
 */
final class HopscotchTable extends ScrambledTable {
    private static final int NOWHERE = -1;

    private final Homes homes;
    private final int reach;

    /** What a change adds to a header: one tick, or nothing. */
    private final long tick;

    /** A slot is its bucket's header, a timestamp above a bitmap, and then its word. */
    private final long[] cells;

    private final SegmentLocks locks;

    HopscotchTable(WordKind kind, Homes homes, boolean timestamps) {
        this(kind, homes, timestamps, Integer.SIZE);
    }

    /** A short reach lets a test make keys hop in a tiny table. */
    HopscotchTable(WordKind kind, Homes homes, boolean timestamps, int reach) {
        super(kind);
        this.homes = homes;
        this.reach = reach;
        tick = timestamps ? 1L << Integer.SIZE : 0;
        cells = new long[2 * (homes.count + homes.margin())];
        locks = new SegmentLocks(homes, timestamps);
    }

    @Override
    long get(long word) {
        int home = homes.of(word);
        while (true) {
            long header = read(cells, 2 * home);
            int slot = locate(home, header, word);
            long found = slot == NOWHERE ? EMPTY : wordAt(slot);
            if (tick == 0 || read(cells, 2 * home) == header) {
                return found;
            }
        }
    }

    private int locate(int home, long header, long word) {
        for (int bits = (int) header; bits != 0; bits &= bits - 1) {
            int slot = home + Integer.numberOfTrailingZeros(bits);
            if (sameKey(wordAt(slot), word)) {
                return slot;
            }
        }
        return NOWHERE;
    }

    @Override
    void put(long word) {
        int home = homes.of(word);
        // The lock's atomic instruction would hold up this cache miss.
        Prefetch.keep(cells[2 * home]);
        locks.lock(home);
        try {
            int slot = locate(home, read(cells, 2 * home), word);
            if (slot != NOWHERE) {
                release(cells, 2 * slot + 1, merge(wordAt(slot), word));
                return;
            }
            slot = claim(home, word);
            while (slot - home >= reach) {
                slot = hopInto(slot, home, word);
            }
            flip(home, 1 << (slot - home));
        } finally {
            locks.unlock(home);
        }
    }

    /** Writes the word into the first empty slot, where nobody looks for it until a bitmap names it. */
    private int claim(int home, long word) {
        for (int slot = home; 2 * slot < cells.length; slot++) {
            if (wordAt(slot) == EMPTY && Cells.swap(cells, 2 * slot + 1, EMPTY, word)) {
                return slot;
            }
        }
        throw homes.full();
    }

    /** Swaps the claimed slot with an earlier one whose key may move to it. Locks are taken in rising order. */
    private int hopInto(int claimed, int home, long word) {
        for (int bucket = claimed - reach + 1; bucket < Math.min(claimed, homes.count); bucket++) {
            boolean foreign = !locks.share(home, bucket);
            if (foreign) {
                locks.lock(bucket);
            }
            int slot = bucket + Integer.numberOfTrailingZeros((int) read(cells, 2 * bucket));
            if (slot < claimed) {
                release(cells, 2 * claimed + 1, wordAt(slot));
                flip(bucket, 1 << (slot - bucket) | 1 << (claimed - bucket));
                release(cells, 2 * slot + 1, word);
            }
            if (foreign) {
                locks.unlock(bucket);
            }
            if (slot < claimed) {
                return slot;
            }
        }
        release(cells, 2 * claimed + 1, EMPTY);
        throw homes.full();
    }

    @Override
    void remove(long word) {
        int home = homes.of(word);
        Prefetch.keep(cells[2 * home]);
        locks.lock(home);
        int slot = locate(home, read(cells, 2 * home), word);
        if (slot != NOWHERE) {
            flip(home, 1 << (slot - home));
            release(cells, 2 * slot + 1, EMPTY);
        }
        locks.unlock(home);
    }

    @Override
    long[] collect(Elements elements) {
        return elements.pack(cells, 2);
    }

    private void flip(int bucket, int bits) {
        release(cells, 2 * bucket, (read(cells, 2 * bucket) ^ Integer.toUnsignedLong(bits)) + tick);
    }

    private long wordAt(int slot) {
        return read(cells, 2 * slot + 1);
    }
}
