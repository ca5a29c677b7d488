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
 * What all sets and maps share: the current {@link Slots}, the {@link Gate} to them, and the ways in which they are
 * replaced. A replacement is built beside the old slots and published in one step, so one that fails changes nothing.
 */
@SuppressWarnings("try") // A lane is held, not used.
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

    protected int keysBesideSlots() {
        return 0;
    }

    /** Returns a lane with this many tickets, or null if the slots are being replaced or lack the room. */
    public final @Nullable TicketLane tryEnter(int tickets) {
        return gate.tryEnter(tickets);
    }

    /** Returns a lane with a ticket, or with none if the table is full. No key can then move, so a lookup is sure. */
    protected final TicketLane enterToInsert() {
        TicketLane lane = tryEnter(1);
        while (lane == null) {
            lane = tryEnter(makeRoom() ? 1 : 0);
        }
        return lane;
    }

    /** Takes back the tickets of idle lanes, and grows if there are none. Returns false if the table is full. */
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

    /** Grows a growing table in one step to the size that so many more keys need. */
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

    protected final TableFullException full() {
        return full(sizing.options);
    }

    /** Returns the exception for a key too many in a table with these options. */
    public static TableFullException full(TableOptions options) {
        String cause = options.isFixed()
                ? "it was fixed for " + options.size() + " keys; state a larger size, or let it grow"
                : "no table holds more than " + TableOptions.MAX_SIZE + " keys";
        return new TableFullException("the table is full: " + cause);
    }

    /** Returns a lane in which to delete. Now and then it first sees whether the table should shrink. */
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

    /** Gives up the room that deletes have left, if there is enough of it to pay for a copy. */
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

    /** Tells whether deleted keys take up so much room beside the slots that it is time to give it up. */
    protected boolean shouldCompact(int size) {
        return false;
    }

    /** Drops what lies beside the slots and none of these words needs. It may rewrite them, or fail with no effect. */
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
        return Copy.of(slots, capacity, gate::offerToWaiters);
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
