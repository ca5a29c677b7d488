package dev.phasic.hashtable.internal.engine;

import dev.phasic.hashtable.TableFullException;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.Backoff;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.hashtable.internal.phases.PhaseGuard;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What all tables share: the current {@link Slots}, the count of their keys, and the rules by which they are replaced.
 * Whoever closes the gate leads the replacement. Writers that find it closed help with the copy, and then start again.
 */
public abstract class Table {
    private static final int MIN_CAPACITY = 8;
    private static final int MAX_CAPACITY = 2 * TableOptions.MAX_SIZE;

    /** A growing table doubles when it is half full, and shrinks when it has more slots than this for each key. */
    private static final int MAX_SLOTS_PER_KEY = 5;

    /** Filling the last eighth of a fixed table would take longer than all the rest. */
    protected static final int SPARE_SHARE = 8;

    protected final PhaseGuard guard;
    private final TableOptions options;
    private final int spareShare;
    private final Gate gate;

    /** The keys that running sweeps expect to add, and 1 for each of them. */
    private final AtomicLong promised = new AtomicLong();

    /** Whether inserts may be waiting in lanes. It is set inside a lane, and cleared while the gate is closed. */
    protected volatile boolean buffering;

    private volatile Slots slots;
    private volatile @Nullable Runnable helpWithCopy;

    protected Table(WordKind kind, TableOptions options) {
        this(kind, options, SPARE_SHARE);
    }

    /** If it is fixed, the table is full when one slot in {@code spareShare} is left. */
    protected Table(WordKind kind, TableOptions options, int spareShare) {
        this.options = options;
        this.spareShare = spareShare;
        guard = PhaseGuard.of(options.phases());
        slots = new Slots(new long[initialCapacity()], kind);
        gate = new Gate(slots, limit(slots));
    }

    public final Slots slots() {
        return slots;
    }

    public final boolean grows() {
        return !options.isFixed();
    }

    /** Returns the number of keys. */
    public final int size() {
        Lane lane = guard.enter(Operation.SIZE);
        try {
            flushLanes();
            return gate.size() + keysBesideSlots();
        } finally {
            guard.leave(lane);
        }
    }

    /** Removes every key, and goes back to the initial size. */
    public final void clear() {
        guard.run(Operation.CLEAR, () -> {
            var empty = new Slots(new long[initialCapacity()], emptied());
            while (!replace(slots, 0, size -> empty)) {
                Thread.onSpinWait();
            }
        });
    }

    /** Places the inserts that wait in a lane. It must not throw. */
    protected void flush(Slots seen, Lane lane) {}

    /** Returns when every insert is in the slots. Each delete and read starts with this. */
    protected final void flushLanes() {
        while (buffering) {
            replace(slots, -1, size -> slots);
        }
    }

    protected int keysBesideSlots() {
        return 0;
    }

    /** Drops whatever lies beside the slots, and returns the kind of word for empty ones. */
    protected abstract WordKind emptied();

    /** Tells whether deleted keys take up so much room beside these slots that it is time to compact them. */
    protected boolean isWasteful(Slots seen, int size) {
        return false;
    }

    /** Returns slots with the same keys, and no room wasted beside them. It may overwrite the copy. */
    protected Slots compacted(Slots copy) {
        return copy;
    }

    /** Returns a lane in which to write to these slots, or null if they are being replaced or lack the room. */
    public final @Nullable Lane enter(Slots seen, int newKeys) {
        return gate.enter(seen, newKeys);
    }

    /**
     * Deals with an insert that could not enter.
     *
     * @return false if the table is full. No key can then move, so a lookup is reliable
     */
    protected final boolean makeRoom(Slots seen) {
        if (gate.isClosed() || gate.hasSpareTicket()) {
            awaitOpen();
            return true;
        }
        boolean mayGrow = grows() && seen.words.length < MAX_CAPACITY;
        boolean[] full = {false};
        replace(seen, -1, size -> {
            full[0] = size == limit(seen) && !mayGrow;
            return size == limit(seen) && mayGrow ? copy(seen, 2 * seen.words.length) : seen;
        });
        return !full[0];
    }

    protected final TableFullException full() {
        return new TableFullException(
                grows()
                        ? "the table is full: no table holds more than " + TableOptions.MAX_SIZE + " keys"
                        : "the table is full: it was fixed for " + options.size()
                                + " keys; state a larger size, or let it grow");
    }

    /** Returns a lane in which to delete from the current slots. */
    public final Lane enterToDelete() {
        flushLanes();
        while (true) {
            Lane lane = gate.enter(slots, 0);
            if (lane != null) {
                return lane;
            }
            awaitOpen();
        }
    }

    /** Leaves a lane in which keys were deleted. Now and then it sees whether the table should shrink. */
    public final void leaveAfterDeletes(Lane lane) {
        if (gate.leaveAfterDeletes(lane)) {
            trim();
        }
    }

    /** Gives up spare room, if there is enough of it to pay for a copy. */
    public final void trim() {
        Slots seen = slots;
        int estimate = gate.size();
        if (trimmedCapacity(seen, estimate) < seen.words.length || isWasteful(seen, estimate)) {
            replace(seen, -1, size -> compacted(copy(seen, trimmedCapacity(seen, size))));
        }
    }

    private int trimmedCapacity(Slots seen, int size) {
        boolean sparse = grows() && promised.get() == 0 && (long) MAX_SLOTS_PER_KEY * size < seen.words.length;
        return sparse ? capacityFor(size) : seen.words.length;
    }

    /** Tells whether this many more keys fit the slots as they are. */
    public final boolean hasRoomFor(long newKeys) {
        return gate.size() + promised.get() + newKeys <= limit(slots);
    }

    /**
     * Runs a sweep: a bulk call that goes through the slots in order. Each region that it passes is as dense as it
     * will be at the end, so the table first grows for all the new keys, and does not shrink meanwhile.
     */
    public final void sweep(int newKeys, Runnable body) {
        long awaited = promised.addAndGet(newKeys + 1L);
        try {
            awaitOpen();
            int capacity = grows() && newKeys > 0 ? capacityFor(gate.size() + awaited - 1) : 0;
            while (slots.words.length < capacity) {
                Slots seen = slots;
                replace(seen, -1, size -> copy(seen, Math.max(capacity, seen.words.length)));
            }
            body.run();
        } finally {
            promised.addAndGet(-newKeys - 1L);
        }
    }

    /**
     * Closes the gate, and publishes the slots that the function gives for the exact number of keys. If another thread
     * got there first, it helps that one and returns false.
     *
     * @param newSize how many keys the new slots hold, or -1 for as many as the old
     */
    private boolean replace(Slots seen, int newSize, IntFunction<Slots> successorForSize) {
        if (!gate.close(seen)) {
            awaitOpen();
            return false;
        }
        if (buffering) {
            // A reader that finds nothing buffered does not wait, so the count has to be at rest by then.
            gate.forEachLane(lane -> {
                flush(seen, lane);
                gate.handIn(lane);
                lane.inserts = 0;
            });
            buffering = false;
        }
        int size = gate.size();
        try {
            slots = successorForSize.apply(size);
            size = newSize < 0 ? size : newSize;
            if (slots.kind != seen.kind) {
                gate.forEachLane(lane -> lane.nextRecord = lane.endRecord = 0);
            }
            return true;
        } finally {
            helpWithCopy = null;
            gate.reopen(slots, limit(slots), size);
        }
    }

    /** Returns once the gate has been open. */
    private void awaitOpen() {
        for (var backoff = new Backoff(); gate.isClosed(); backoff.pause()) {
            Runnable help = helpWithCopy;
            if (help != null) {
                help.run();
            }
        }
    }

    private Slots copy(Slots source, int capacity) {
        return Copy.of(source, capacity, help -> helpWithCopy = help);
    }

    private int initialCapacity() {
        return options.isFixed() ? Math.max(2, 2 * options.size()) : capacityFor(options.size());
    }

    /** Returns how many keys the slots take. */
    private int limit(Slots seen) {
        int capacity = seen.words.length;
        return grows() ? capacity / 2 : capacity - Math.max(1, capacity / spareShare);
    }

    /** Returns the least power of two that the keys fill at most half of. */
    private static int capacityFor(long size) {
        long needed = Math.min(MAX_CAPACITY, Math.max(MIN_CAPACITY, 2 * size));
        return (int) Long.highestOneBit(needed - 1) * 2;
    }
}
