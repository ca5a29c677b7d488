package dev.phasic.hashtable.baseline.internal.resizing;

import static dev.phasic.hashtable.baseline.internal.resizing.Row.MOVED;
import static dev.phasic.hashtable.baseline.internal.shared.Cells.EMPTY;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.Baseline;
import dev.phasic.hashtable.baseline.internal.shared.Elements;
import dev.phasic.hashtable.baseline.internal.shared.ScrambledTable;
import dev.phasic.hashtable.internal.Backoff;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Barnat, Ročkai, Štill and Weiser's "Fast, Dynamically-Sized Concurrent Hash Table": open addressing that probes a
 * cache line and then jumps quadratically. At three quarters full it doubles, and every thread that meets a cell that
 * has been moved helps to move the remaining ones.
 *
 * <p>Inserts and finds may overlap; there is no delete. With compact cells it is lock-free, except that threads wait
 * for a rehash to end. With fast cells, each cell has a spin lock. It departs from the paper in these ways:
 *
 * <ul>
 *   <li>A record's index takes 32 bits where a pointer takes 48, so a compact cell keeps 32 hash bits and not 16. Those
 *   32 bits are the whole hash that the caller supplies with a record.
 *   <li>Empty cells are marked as rehashed too, so an insert that succeeds never has to check that its {@link Row} is
 *   still the current one.
 *   <li>The garbage collector replaces the reference counts.
 * </ul>
 */
public final class ResizingTable extends ScrambledTable {
    private static final int CELLS_PER_SEGMENT = 1 << 12;

    /** Summing the count is slow, so in a large row only about one insert in this many checks the load. */
    private static final int CHECK_INTERVAL = 1 << 10;

    private final AtomicBoolean growing = new AtomicBoolean();
    private volatile Row row;
    private volatile @Nullable Rehash rehash;

    /** Whether the table holds the one key that scrambles to {@link Row#MOVED}, and so cannot be stored in a cell. */
    private volatile boolean holdsMovedKey;

    private record Rehash(Row from, Row to, AtomicInteger claimed, AtomicInteger finished) {}

    private enum Outcome {
        ADDED,
        FOUND,
        NO_ROOM,
        MOVED
    }

    public ResizingTable(WordKind kind, Row row) {
        super(kind);
        this.row = row;
    }

    @Override
    protected void put(long word) {
        if (word == MOVED) {
            holdsMovedKey = true;
            return;
        }
        while (true) {
            Row seen = row;
            Outcome outcome = tryPut(seen, word);
            if (outcome == Outcome.ADDED) {
                countAndMaybeGrow(seen, word);
            }
            if (outcome == Outcome.ADDED || outcome == Outcome.FOUND) {
                return;
            }
            if (seen.homes.count == Baseline.MAX_SLOTS) {
                throw seen.homes.full();
            }
            grow(seen);
        }
    }

    private Outcome tryPut(Row target, long word) {
        int home = target.homes.of(word);
        for (int attempt = 0; attempt < target.homes.count; attempt++) {
            int cell = target.cellForAttempt(home, attempt);
            while (!target.rulesOut(cell, word & keyMask)) {
                long seen = target.load(cell);
                if (seen == MOVED) {
                    return Outcome.MOVED;
                }
                if (seen != EMPTY && !sameKey(seen, word)) {
                    break;
                }
                long merged = seen == EMPTY ? word : merge(seen, word);
                if (merged == seen || target.replace(cell, seen, merged, word & keyMask)) {
                    return seen == EMPTY ? Outcome.ADDED : Outcome.FOUND;
                }
            }
        }
        return Outcome.NO_ROOM;
    }

    private void countAndMaybeGrow(Row seen, long word) {
        seen.used.add(1);
        int cells = seen.homes.count;
        boolean checks = cells < 64 * CHECK_INTERVAL || seen.homes.of(word) % CHECK_INTERVAL == 0;
        if (checks && 4 * seen.used.sum() > 3L * cells && cells < Baseline.MAX_SLOTS) {
            grow(seen);
        }
    }

    @Override
    protected long get(long word) {
        if (word == MOVED) {
            return holdsMovedKey ? word : EMPTY;
        }
        while (true) {
            Row seen = row;
            long found = tryGet(seen, word);
            if (found != MOVED) {
                return found;
            }
            grow(seen);
        }
    }

    private long tryGet(Row source, long word) {
        int home = source.homes.of(word);
        for (int attempt = 0; attempt < source.homes.count; attempt++) {
            int cell = source.cellForAttempt(home, attempt);
            if (!source.rulesOut(cell, word & keyMask)) {
                long seen = source.load(cell);
                if (seen == EMPTY || seen == MOVED || sameKey(seen, word)) {
                    return seen;
                }
            }
        }
        return EMPTY;
    }

    /** Starts or helps the rehash of a row, and returns when the row has been replaced. */
    private void grow(Row old) {
        var backoff = new Backoff();
        while (row == old) {
            Rehash running = rehash;
            if (running != null && running.from == old) {
                help(running);
            } else if (growing.compareAndSet(false, true)) {
                try {
                    if (rehash == null && row == old) {
                        rehash = new Rehash(old, old.doubled(), new AtomicInteger(), new AtomicInteger());
                    }
                } finally {
                    growing.set(false);
                }
            }
            backoff.pause();
        }
    }

    private void help(Rehash work) {
        int cells = work.from.homes.count;
        int size = Math.max(1, Math.min(CELLS_PER_SEGMENT, cells / 2));
        int segments = cells / size;
        while (work.claimed.get() < segments) {
            int segment = work.claimed.getAndIncrement();
            if (segment < segments) {
                move(work, segment * size, (segment + 1) * size);
                if (work.finished.incrementAndGet() == segments) {
                    row = work.to;
                    rehash = null;
                }
            }
        }
    }

    private void move(Rehash work, int from, int to) {
        int moved = 0;
        for (int cell = from; cell < to; cell++) {
            long word;
            do {
                word = work.from.load(cell);
            } while (!work.from.replace(cell, word, MOVED, 0));
            if (word != EMPTY) {
                tryPut(work.to, word);
                moved++;
            }
        }
        work.to.used.add(moved);
    }

    @Override
    public void delete(long word) {
        remove(word);
    }

    @Override
    protected void remove(long word) {
        throw cannotDelete();
    }

    @Override
    protected long[] collect(Elements elements) {
        Row seen = row;
        return (holdsMovedKey ? elements.withExtra(MOVED) : elements)
                .pack(seen.cells, seen.cells.length / seen.homes.count);
    }
}
