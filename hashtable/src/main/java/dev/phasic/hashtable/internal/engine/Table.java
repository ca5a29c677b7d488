package dev.phasic.hashtable.internal.engine;

import dev.phasic.hashtable.TableFullException;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.Backoff;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.hashtable.internal.phases.PhaseGuard;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What all tables share: the current {@link Slots}, the count of their keys, and the rules by which they are replaced.
 * Whoever closes the gate leads the replacement. Writers that find it closed help with the copy, and then start again.
 */
@SuppressWarnings("try") // A lane is held, not used.
public abstract class Table {
    /** Filling the last eighth of a fixed table would take longer than all the rest. */
    protected static final int SPARE_SHARE = 8;

    private static final int MIN_CAPACITY = 8;
    private static final int MAX_CAPACITY = 2 * TableOptions.MAX_SIZE;

    /** A growing table doubles when it is half full, and shrinks when it has more slots than this for each key. */
    private static final int MAX_SLOTS_PER_KEY = 5;

    /**
     * Held by a sweep: a bulk write that goes through the slots in order. Each region that it has passed is as dense as
     * it will be at the end, so sweeps take turns, and the table does not shrink meanwhile.
     */
    public final ReentrantLock sweeping = new ReentrantLock();

    protected final PhaseGuard guard;
    public final Scrambler scrambler;
    protected final ZeroKey zero = new ZeroKey();
    private final TableOptions options;
    private final int spareShare;
    private final Gate gate = new Gate();

    /** Whether inserts may be waiting in lanes. An insert sets it, and the next phase clears it. */
    protected volatile boolean buffering;

    private volatile Slots slots;
    private volatile @Nullable Runnable helpWithCopy;

    /** If it is fixed, the table is full when one slot in {@code spareShare} is left. */
    protected Table(WordKind kind, int scrambledBits, TableOptions options, int spareShare) {
        this.options = options;
        this.spareShare = spareShare;
        guard = PhaseGuard.of(options.phases());
        scrambler = new Scrambler(scrambledBits, options.seed(), 0);
        slots = new Slots(new long[initialCapacity()], kind);
        gate.open(limit(), 0);
    }

    /** Returns the current slots. They stay current while the caller holds a lane. */
    public final Slots slots() {
        return slots;
    }

    /** Returns the number of keys. */
    public final int size() {
        try (Lane phase = guard.enter(Operation.SIZE)) {
            flushLanes();
            return gate.size() + zero.count();
        }
    }

    /** Removes every key, and goes back to the initial size. */
    public final void clear() {
        try (Lane phase = guard.enter(Operation.CLEAR)) {
            while (replace(false, size -> compacted(new Slots(new long[initialCapacity()], slots.kind))) < 0) {
                Thread.onSpinWait();
            }
            zero.delete();
        }
    }

    /** Tells whether deleted keys take up so much room beside the slots that it is time to compact them. */
    protected boolean isWasteful(int size) {
        return false;
    }

    /** Gives up the room that is wasted beside these words, which are a copy that it may overwrite. */
    protected void compact(long[] words) {}

    private Slots compacted(Slots copy) {
        gate.forEach(lane -> lane.nextRecord = lane.endRecord = 0);
        compact(copy.words);
        return copy;
    }

    /** Places the inserts that wait in a lane. It must not throw. */
    protected void flush(Lane lane) {}

    /** Returns when every insert is in the slots. Each delete and read starts with this. */
    protected final void flushLanes() {
        while (buffering) {
            if (replace(true, size -> slots) >= 0) {
                buffering = false;
            }
        }
    }

    /** Returns a lane with this many tickets, or null if the slots are being replaced or lack the room. */
    public final @Nullable Lane tryEnter(int tickets) {
        return gate.tryEnter(tickets);
    }

    /** Returns a lane with a ticket, or with none if the table is full. No key can then move, so a lookup is sure. */
    protected final Lane enterToInsert() {
        Lane lane = tryEnter(1);
        while (lane == null) {
            lane = tryEnter(makeRoom() ? 1 : 0);
        }
        return lane;
    }

    /** Takes back the tickets of idle lanes, or grows. Returns false if the table is full. */
    private boolean makeRoom() {
        if (!gate.isOpen() || gate.hasSpareTicket()) {
            awaitOpen();
            return true;
        }
        return replace(true, size -> size == limit() && mayGrow() ? copy(2 * capacity()) : slots) < limit()
                || mayGrow();
    }

    protected final TableFullException full() {
        String cause = options.isFixed()
                ? "it was fixed for " + options.size() + " keys; state a larger size, or let it grow"
                : "no table holds more than " + TableOptions.MAX_SIZE + " keys";
        return new TableFullException("the table is full: " + cause);
    }

    /** Returns a lane in which to delete. Now and then it first sees whether the table should shrink. */
    public final Lane enterToDelete() {
        flushLanes();
        while (true) {
            Lane lane = tryEnter(0);
            if (lane == null) {
                awaitOpen();
            } else if (gate.isTrimDue(lane)) {
                lane.close();
                trim();
            } else {
                return lane;
            }
        }
    }

    /** Gives up spare room, if there is enough of it to pay for a copy. */
    public final void trim() {
        if (isLoose(gate.size())) {
            replace(true, size -> isLoose(size) ? compacted(copy(trimmedCapacity(size))) : slots);
        }
    }

    private boolean isLoose(int size) {
        return trimmedCapacity(size) < capacity() || isWasteful(size);
    }

    private int trimmedCapacity(int size) {
        boolean sparse = !options.isFixed() && !sweeping.isLocked() && (long) MAX_SLOTS_PER_KEY * size < capacity();
        return sparse ? capacityFor(size) : capacity();
    }

    /** Returns how many keys a sweep can add without crowding its regions. A growing table first grows for them. */
    public final int roomForSweep() {
        return mayGrow() ? Integer.MAX_VALUE : capacity() / 4 * 3 - gate.size();
    }

    public final void growFor(long newKeys) {
        int needed = capacityFor(gate.size() + newKeys);
        while (capacity() < needed) {
            replace(true, size -> capacity() < needed ? copy(needed) : slots);
        }
    }

    /**
     * Closes the gate, publishes the slots that the function gives for the exact number of keys, and returns that
     * number. If another thread got there first, it helps that one and returns -1.
     */
    private int replace(boolean keepsKeys, IntFunction<Slots> successorForSize) {
        if (!gate.close()) {
            awaitOpen();
            return -1;
        }
        gate.forEach(lane -> {
            flush(lane);
            lane.inserts = 0;
        });
        int size = gate.size();
        try {
            slots = successorForSize.apply(size);
            size = keepsKeys ? size : 0;
            return size;
        } finally {
            helpWithCopy = null;
            gate.open(limit(), size);
        }
    }

    /** Returns once the gate has been open. */
    private void awaitOpen() {
        for (var backoff = new Backoff(); !gate.isOpen(); backoff.pause()) {
            Runnable help = helpWithCopy;
            if (help != null) {
                help.run();
            }
        }
    }

    private Slots copy(int capacity) {
        return Copy.of(slots, capacity, help -> helpWithCopy = help);
    }

    public final int capacity() {
        return slots.words.length;
    }

    public final boolean mayGrow() {
        return !options.isFixed() && capacity() < MAX_CAPACITY;
    }

    private int initialCapacity() {
        return options.isFixed() ? Math.max(2, 2 * options.size()) : capacityFor(options.size());
    }

    /** Returns how many keys the slots take. */
    private int limit() {
        return options.isFixed() ? capacity() - Math.max(1, capacity() / spareShare) : capacity() / 2;
    }

    /** Returns the least power of two that the keys fill at most half of. */
    private static int capacityFor(long size) {
        long needed = Math.min(MAX_CAPACITY, Math.max(MIN_CAPACITY, 2 * size));
        return (int) Long.highestOneBit(needed - 1) * 2;
    }
}
