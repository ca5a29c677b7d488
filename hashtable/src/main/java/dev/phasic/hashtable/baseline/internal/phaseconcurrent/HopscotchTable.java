package dev.phasic.hashtable.baseline.internal.phaseconcurrent;

import static dev.phasic.hashtable.baseline.internal.shared.Cells.EMPTY;
import static dev.phasic.hashtable.baseline.internal.shared.Cells.read;
import static dev.phasic.hashtable.baseline.internal.shared.Cells.release;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.internal.shared.Cells;
import dev.phasic.hashtable.baseline.internal.shared.Elements;
import dev.phasic.hashtable.baseline.internal.shared.Homes;
import dev.phasic.hashtable.baseline.internal.shared.ScrambledTable;
import dev.phasic.parallel.internal.Prefetch;

/**
 * Herlihy, Shavit and Tzafrir's hopscotch hashing. Each key lies within 32 slots of its home, and a bitmap at the home
 * records which of those slots hold its keys. An insert claims the nearest empty slot. While that slot is too far from
 * home, the insert moves an earlier key forward into it and takes that key's slot.
 *
 * <p>With timestamps, inserts, deletes and finds may all overlap: a find starts again if its bucket changed. Without
 * them (Shun and Blelloch's hopscotchHash-PC), only calls of one kind may overlap. Writers lock the segment of each
 * bucket that they change, and block. Unlike in the original, each bucket has its own timestamp, so that one write
 * changes both the timestamp and the bitmap. A find checks the timestamp after a hit as well as after a miss.
 */
public final class HopscotchTable extends ScrambledTable {
    private static final int NOWHERE = -1;

    private final Homes homes;
    private final int neighbourhood;

    /** What each change adds to a bucket's header: 1 in the timestamp field, or 0 if timestamps are off. */
    private final long timestampIncrement;

    /**
     * Two cells for each slot: the header of the bucket whose home it is, and then the slot's word. A header has the
     * timestamp in its high half and the bitmap in its low half.
     */
    private final long[] cells;

    private final SegmentLocks locks;

    public HopscotchTable(WordKind kind, Homes homes, boolean timestamps) {
        this(kind, homes, timestamps, Integer.SIZE);
    }

    /**
     * Makes a table with a neighbourhood of the given number of slots. A small one lets a test move keys in a tiny
     * table.
     */
    public HopscotchTable(WordKind kind, Homes homes, boolean timestamps, int neighbourhood) {
        super(kind);
        this.homes = homes;
        this.neighbourhood = neighbourhood;
        timestampIncrement = timestamps ? 1L << Integer.SIZE : 0;
        cells = new long[2 * (homes.count + homes.margin())];
        locks = new SegmentLocks(homes, timestamps);
    }

    @Override
    protected long get(long word) {
        int home = homes.of(word);
        while (true) {
            long header = read(cells, 2 * home);
            int slot = locate(home, header, word);
            long found = slot == NOWHERE ? EMPTY : wordAt(slot);
            if (timestampIncrement == 0 || read(cells, 2 * home) == header) {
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
    protected void put(long word) {
        int home = homes.of(word);
        // Start loading the bucket now. Otherwise its cache miss would begin only after the lock's atomic instruction.
        Prefetch.keep(cells[2 * home]);
        locks.lock(home);
        try {
            int slot = locate(home, read(cells, 2 * home), word);
            if (slot != NOWHERE) {
                release(cells, 2 * slot + 1, merge(wordAt(slot), word));
                return;
            }
            slot = claim(home, word);
            while (slot - home >= neighbourhood) {
                slot = hopInto(slot, home, word);
            }
            flip(home, 1 << (slot - home));
        } finally {
            locks.unlock(home);
        }
    }

    /**
     * Writes the word into the first empty slot and returns that slot. Finds ignore it until its bit in a bitmap is
     * set.
     */
    private int claim(int home, long word) {
        for (int slot = home; 2 * slot < cells.length; slot++) {
            if (wordAt(slot) == EMPTY && Cells.compareAndSet(cells, 2 * slot + 1, EMPTY, word)) {
                return slot;
            }
        }
        throw homes.full();
    }

    /**
     * Moves an earlier key into the claimed slot, writes the word where that key was, and returns that slot. Locks are
     * taken in ascending order, which prevents deadlock.
     */
    private int hopInto(int claimed, int home, long word) {
        for (int bucket = claimed - neighbourhood + 1; bucket < Math.min(claimed, homes.count); bucket++) {
            boolean needsLock = !locks.haveSameLock(home, bucket);
            if (needsLock) {
                locks.lock(bucket);
            }
            int slot = bucket + Integer.numberOfTrailingZeros((int) read(cells, 2 * bucket));
            if (slot < claimed) {
                release(cells, 2 * claimed + 1, wordAt(slot));
                flip(bucket, 1 << (slot - bucket) | 1 << (claimed - bucket));
                release(cells, 2 * slot + 1, word);
            }
            if (needsLock) {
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
    protected void remove(long word) {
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
    protected long[] collect(Elements elements) {
        return elements.pack(cells, 2);
    }

    private void flip(int bucket, int bits) {
        release(cells, 2 * bucket, (read(cells, 2 * bucket) ^ Integer.toUnsignedLong(bits)) + timestampIncrement);
    }

    private long wordAt(int slot) {
        return read(cells, 2 * slot + 1);
    }
}
