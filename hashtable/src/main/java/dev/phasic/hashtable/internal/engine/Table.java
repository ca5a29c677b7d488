package dev.phasic.hashtable.internal.engine;

import dev.phasic.hashtable.TableFullException;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.hashtable.internal.phases.PhaseGuard;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The base of all sets and maps. It holds the current {@link Slots} and the {@link Gate} that admits writers to them,
 * and it grows, shrinks and clears the slots. New slots are built separately and published in one step, so a resize
 * that fails changes nothing.
 */
@SuppressWarnings("try") // Lanes are opened only to be closed.
public abstract class Table {
    public final Scrambler scrambler;
    protected final PhaseGuard guard;

    private final Sizing sizing;
    private final Gate gate;
    private volatile Slots slots;

    protected Table(WordKind kind, int scrambledBits, TableOptions options) {
        sizing = new Sizing(options);
        guard = PhaseGuard.of(options.phases());
        scrambler = new Scrambler(scrambledBits, options.seed(), 0);
        slots = new Slots(new long[sizing.initialCapacity()], kind);
        gate = new Gate(sizing.limit(capacity()));
    }

    /** Returns the current slots. They stay current while the caller holds a lane. */
    public final Slots slots() {
        return slots;
    }

    public final int capacity() {
        return slots.words.length;
    }

    /** Returns the number of keys. */
    public final int size() {
        try (Lane phase = guard.enter(Operation.SIZE)) {
            return keysInSlots() + keysBesideSlots();
        }
    }

    /** Returns the number of keys in the slots: exact when no writer runs, and an estimate otherwise. */
    public final int keysInSlots() {
        return gate.size();
    }

    /** Returns the number of keys that a subclass stores outside the slots. */
    protected int keysBesideSlots() {
        return 0;
    }

    /**
     * Enters the gate and returns a lane with at least this many tickets, each good for one new key. Returns null if
     * the slots are being replaced or lack the room.
     */
    public final @Nullable TicketLane tryEnter(int tickets) {
        return gate.tryEnter(tickets);
    }

    /**
     * Enters the gate to insert, and grows the table if needed. The lane has a ticket unless the table is full. In a
     * full table no insert can displace a key, so a lookup then reliably finds any key that is present.
     */
    protected final TicketLane enterToInsert() {
        TicketLane lane = tryEnter(1);
        while (lane == null) {
            lane = tryEnter(makeRoom() ? 1 : 0);
        }
        return lane;
    }

    /**
     * Makes tickets available, by collecting those that lanes have not spent, or else by growing the table. Returns
     * false if the table is full.
     */
    private boolean makeRoom() {
        if (gate.hasSpareTicket()) {
            gate.awaitOpen();
            return true;
        }
        return gate.runClosed(this::doubleIfFull) < sizing.limit(capacity()) || mayGrow();
    }

    private void doubleIfFull(int size) {
        if (size == sizing.limit(capacity()) && mayGrow()) {
            publish(copy(2 * capacity()), size);
        }
    }

    public final boolean mayGrow() {
        return sizing.mayGrow(capacity());
    }

    /** Grows the table in one step to the capacity that this many more keys need. The table must not be fixed. */
    public final void growFor(long newKeys) {
        int needed = Sizing.capacityFor(keysInSlots() + newKeys);
        while (capacity() < needed) {
            gate.runClosed(size -> {
                if (capacity() < needed) {
                    publish(copy(needed), size);
                }
            });
        }
    }

    protected final TableFullException fullException() {
        return fullException(sizing.options);
    }

    /** Returns the exception to throw when a table with these options has no room for a new key. */
    public static TableFullException fullException(TableOptions options) {
        String cause = options.isFixed()
                ? "it was fixed for " + options.size() + " keys; state a larger size, or let it grow"
                : "no table holds more than " + TableOptions.MAX_SIZE + " keys";
        return new TableFullException("the table is full: " + cause);
    }

    /** Enters the gate to delete. At intervals, it first checks whether the table should shrink. */
    public final TicketLane enterToDelete() {
        while (true) {
            TicketLane lane = tryEnter(0);
            if (lane == null) {
                gate.awaitOpen();
            } else if (gate.isTrimDue(lane)) {
                lane.close();
                trim();
            } else {
                return lane;
            }
        }
    }

    /** Shrinks or compacts the table if deletes have freed enough memory to justify a copy. */
    public final void trim() {
        int estimate = keysInSlots();
        if (shouldShrink(estimate) || shouldCompact(estimate)) {
            gate.runClosed(size -> {
                if (shouldShrink(size)) {
                    publishCompacted(copy(Sizing.capacityFor(size)), size);
                } else if (shouldCompact(size)) {
                    publishCompacted(copy(capacity()), size);
                }
            });
        }
    }

    protected boolean shouldShrink(int size) {
        return sizing.isSparse(capacity(), size);
    }

    /** Returns whether deleted keys take up enough memory outside the slots that {@link #compact} should run. */
    protected boolean shouldCompact(int size) {
        return false;
    }

    /**
     * Frees the storage outside the slots that none of these words refers to. It may rewrite the words. If it fails, it
     * must leave the table unchanged.
     */
    protected void compact(long[] words) {}

    /** Removes every key, and goes back to the initial size. */
    public final void clear() {
        try (Lane phase = guard.enter(Operation.CLEAR)) {
            IntConsumer empty = size -> publishCompacted(new Slots(new long[sizing.initialCapacity()], slots.kind), 0);
            while (gate.runClosed(empty) == Gate.BUSY) {
                Thread.onSpinWait();
            }
            clearBesideSlots();
        }
    }

    protected void clearBesideSlots() {}

    private Slots copy(int capacity) {
        return SlotsCopy.of(slots, capacity, gate::offerToWaiters);
    }

    private void publishCompacted(Slots successor, int size) {
        compact(successor.words);
        publish(successor, size);
    }

    private void publish(Slots successor, int size) {
        slots = successor;
        gate.issueTickets(sizing.limit(capacity()), size);
    }
}
