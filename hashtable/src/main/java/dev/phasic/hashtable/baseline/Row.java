package dev.phasic.hashtable.baseline;

import static dev.phasic.hashtable.baseline.Cells.EMPTY;
import static dev.phasic.hashtable.baseline.Cells.read;
import static dev.phasic.hashtable.baseline.Cells.release;
import static dev.phasic.hashtable.baseline.Cells.swap;

import dev.phasic.hashtable.internal.Backoff;

/** One generation of the cells of a {@link ResizingTable}, in either of its paper's two layouts. */
abstract class Row {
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

    /** Tells whether a cell is known to hold another key, from its hash alone. */
    abstract boolean rulesOut(int cell, long key);

    /** Returns a word, {@link Cells#EMPTY} or {@link #MOVED}. */
    abstract long load(int cell);

    /** Stores a word with the given key bits, or {@link #MOVED}, if the cell holds what is expected. */
    abstract boolean replace(int cell, long expected, long word, long key);

    /** Walks round a cache line, and then jumps. Jumps of 1, 2, 3 and more lines reach every line once. */
    final int probe(int home, int attempt) {
        int jumps = attempt >>> LINE_BITS;
        int line = (home >>> LINE_BITS) + (int) (jumps * (jumps + 1L) / 2);
        return (line << LINE_BITS | ((home + attempt) & ((1 << LINE_BITS) - 1))) & (homes.count - 1);
    }

    /** The compact cell: one word, written by compare-and-set. */
    static final class Atomic extends Row {
        Atomic(Homes homes) {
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
            return swap(cells, cell, expected, word);
        }
    }

    /** The fast cell: the key's hash with a lock bit, and then the word. */
    static final class Locked extends Row {
        private static final long LOCK = 1;
        private static final long HASHED = 2;

        Locked(Homes homes) {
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
            if (!swap(cells, 2 * cell, header, header | LOCK)) {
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
