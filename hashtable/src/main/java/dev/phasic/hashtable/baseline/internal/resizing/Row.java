package dev.phasic.hashtable.baseline.internal.resizing;

import static dev.phasic.hashtable.baseline.internal.shared.Cells.EMPTY;
import static dev.phasic.hashtable.baseline.internal.shared.Cells.compareAndSet;
import static dev.phasic.hashtable.baseline.internal.shared.Cells.read;
import static dev.phasic.hashtable.baseline.internal.shared.Cells.release;

import dev.phasic.hashtable.baseline.internal.shared.Cells;
import dev.phasic.hashtable.baseline.internal.shared.Homes;
import dev.phasic.hashtable.baseline.internal.shared.StripedCount;
import dev.phasic.hashtable.internal.Backoff;

/**
 * The array of cells of a {@link ResizingTable}, which its paper calls a row. Growing replaces it by one of twice the
 * size. The two subclasses are the paper's two layouts of a cell.
 */
public abstract class Row {
    /** What a cell holds once it has been rehashed. */
    static final long MOVED = 1;

    private static final int LINE_BITS = 3;

    final Homes homes;
    final long[] cells;
    final StripedCount used = new StripedCount();

    private Row(Homes homes, int stride) {
        this.homes = homes;
        cells = new long[stride * homes.count];
    }

    abstract Row doubled();

    /**
     * Returns whether the hash stored with a cell shows that it holds another key, so that its word need not be read.
     */
    abstract boolean rulesOut(int cell, long key);

    /** Returns a word, {@link Cells#EMPTY} or {@link #MOVED}. */
    abstract long load(int cell);

    /** Stores a word with the given key bits, or {@link #MOVED}, if the cell holds what is expected. */
    abstract boolean replace(int cell, long expected, long word, long key);

    /**
     * Returns the cell to try at this step of a probe. A probe visits all the cells of a cache line, and then jumps to
     * another line. The jumps are of 1, 2, 3 and more lines, which reaches every line exactly once.
     */
    final int cellForAttempt(int home, int attempt) {
        int jumps = attempt >>> LINE_BITS;
        int line = (home >>> LINE_BITS) + (int) (jumps * (jumps + 1L) / 2);
        return (line << LINE_BITS | ((home + attempt) & ((1 << LINE_BITS) - 1))) & (homes.count - 1);
    }

    /** The compact cell: one word, written by compare-and-set. */
    public static final class Atomic extends Row {
        public Atomic(Homes homes) {
            super(homes, 1);
        }

        @Override
        Row doubled() {
            return new Atomic(Homes.atLeast(2L * homes.count));
        }

        @Override
        boolean rulesOut(int cell, long key) {
            return false;
        }

        @Override
        long load(int cell) {
            return read(cells, cell);
        }

        @Override
        boolean replace(int cell, long expected, long word, long key) {
            return compareAndSet(cells, cell, expected, word);
        }
    }

    /** The fast cell: the key's hash with a lock bit, and then the word. */
    public static final class Locked extends Row {
        private static final long LOCK = 1;
        private static final long HASHED = 2;

        public Locked(Homes homes) {
            super(homes, 2);
        }

        @Override
        Row doubled() {
            return new Locked(Homes.atLeast(2L * homes.count));
        }

        @Override
        boolean rulesOut(int cell, long key) {
            long header = read(cells, 2 * cell);
            return (header & HASHED) != 0 && (header | LOCK) != (key | HASHED | LOCK);
        }

        @Override
        long load(int cell) {
            awaitUnlocked(cell);
            return read(cells, 2 * cell + 1);
        }

        @Override
        boolean replace(int cell, long expected, long word, long key) {
            long header = awaitUnlocked(cell);
            if (!compareAndSet(cells, 2 * cell, header, header | LOCK)) {
                return false;
            }
            boolean unchanged = cells[2 * cell + 1] == expected;
            if (unchanged) {
                release(cells, 2 * cell + 1, word);
                header = word == MOVED ? EMPTY : (key | HASHED) & ~LOCK;
            }
            release(cells, 2 * cell, header);
            return unchanged;
        }

        private long awaitUnlocked(int cell) {
            var backoff = new Backoff();
            long header;
            while (((header = read(cells, 2 * cell)) & LOCK) != 0) {
                backoff.pause();
            }
            return header;
        }
    }
}
