package dev.phasic.hashtable.internal.engine;

import dev.phasic.hashtable.internal.Backoff;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Lanes;
import java.lang.invoke.ConstantBootstraps;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicInteger;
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
    private static final VarHandle OPEN = ConstantBootstraps.fieldVarHandle(
            MethodHandles.lookup(), "open", VarHandle.class, Gate.class, boolean.class);

    private final AtomicInteger spare = new AtomicInteger();
    private volatile boolean open;
    private int limit;
    private int share;

    /** Returns a lane that has this many tickets, or null if the gate is closed or there are too few. */
    @Nullable
    Lane tryEnter(int tickets) {
        Lane lane = enter(WRITER);
        if (open && (lane.tickets >= tickets || refill(lane, tickets))) {
            return lane;
        }
        lane.close();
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

    /** Counts a lane's turn at deleting. Tells whether enough have passed that the size may have changed much. */
    boolean isTrimDue(Lane lane) {
        return (++lane.deletes & (Integer.highestOneBit(share | 2) - 1)) == 0;
    }

    /** Returns the number of keys: exact when no writer runs, and an estimate otherwise. */
    int size() {
        int[] size = {limit - spare.get()};
        forEach(lane -> size[0] -= (int) lane.tickets);
        return size[0];
    }

    boolean hasSpareTicket() {
        return spare.get() > 0;
    }

    boolean isOpen() {
        return open;
    }

    /** Closes the gate and waits for the writers to leave. Tells whether this call did so, and so has to reopen it. */
    boolean close() {
        if (!OPEN.compareAndSet(this, true, false)) {
            return false;
        }
        forEach(lane -> {
            for (var backoff = new Backoff(); lane.mark() != Lane.FREE; ) {
                backoff.pause();
            }
        });
        return true;
    }

    /** Opens the gate to slots that hold {@code size} keys and may hold {@code most}. */
    void open(int most, int size) {
        forEach(lane -> lane.tickets = 0);
        limit = most;
        share = Math.min(MAX_SHARE, most / 128);
        spare.set(most - size);
        open = true;
    }
}
