package dev.phasic.hashtable.internal.engine;

import dev.phasic.hashtable.internal.Backoff;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Lanes;
import java.lang.invoke.ConstantBootstraps;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Admits writers to the slots, and counts the keys exactly.
 *
 * <p>There is a ticket for each key that the slots may still take. An insert has one before it displaces anything, so
 * whoever holds the only copy of a key is sure of an empty slot. Filling a slot spends a ticket, and emptying one earns
 * it back. Lanes draw tickets from the spare ones a share at a time, so threads seldom touch a shared counter.
 */
final class Gate extends Lanes {
    private static final int WRITER = 1;
    private static final int MAX_SHARE = 1024;
    private static final VarHandle OPEN =
            ConstantBootstraps.fieldVarHandle(MethodHandles.lookup(), "open", VarHandle.class, Gate.class, Slots.class);

    private final AtomicInteger spare = new AtomicInteger();

    /** The slots that writers may enter, or null while the gate is closed. */
    private volatile @Nullable Slots open;

    private int limit;
    private int share;

    Gate(Slots slots, int limit) {
        reopen(slots, limit, 0);
    }

    /** Returns a lane that has this many tickets, or null if these slots are not open or there are too few. */
    @Nullable
    Lane enter(Slots seen, int tickets) {
        Lane lane = enter(WRITER);
        if (open == seen && (lane.tickets >= tickets || refill(lane, tickets))) {
            return lane;
        }
        lane.leave();
        return null;
    }

    private boolean refill(Lane lane, int tickets) {
        int lacking = tickets - (int) lane.tickets;
        for (int left = spare.get(); left >= lacking; left = spare.get()) {
            int drawn = Math.max(lacking, Math.min(share, left / 8));
            if (spare.compareAndSet(left, left - drawn)) {
                lane.tickets += drawn;
                return true;
            }
        }
        return false;
    }

    /** Leaves after deletes. Now and then it hands in the tickets that they earned, and returns true. */
    boolean leaveAfterDeletes(Lane lane) {
        boolean handsIn = lane.tickets > 2L * share || ++lane.deletes > share;
        if (handsIn) {
            lane.deletes = 0;
            handIn(lane);
        }
        lane.leave();
        return handsIn;
    }

    void handIn(Lane lane) {
        spare.addAndGet((int) lane.tickets);
        lane.tickets = 0;
    }

    /** Returns the number of keys: exact when no writer runs, and an estimate otherwise. */
    int size() {
        int size = limit - spare.get();
        for (Lane lane : all()) {
            size -= lane == null ? 0 : (int) lane.tickets;
        }
        return size;
    }

    boolean hasSpareTicket() {
        return spare.get() > 0;
    }

    boolean isClosed() {
        return open == null;
    }

    /** Closes the gate and waits for the writers to leave. Tells whether this call did so, and so has to reopen it. */
    boolean close(Slots seen) {
        var backoff = new Backoff();
        if (!OPEN.compareAndSet(this, seen, (Slots) null)) {
            return false;
        }
        for (Lane lane : all()) {
            while (lane != null && lane.mark() != Lane.FREE) {
                backoff.pause();
            }
        }
        return true;
    }

    /** Opens the gate to slots that hold {@code size} keys and may hold {@code most}. */
    void reopen(Slots slots, int most, int size) {
        forEachLane(lane -> lane.tickets = 0);
        limit = most;
        share = Math.min(MAX_SHARE, most / 128);
        spare.set(most - size);
        open = slots;
    }

    /** Gives the action each lane of the closed gate. */
    void forEachLane(Consumer<Lane> action) {
        for (Lane lane : all()) {
            if (lane != null) {
                action.accept(lane);
            }
        }
    }
}
