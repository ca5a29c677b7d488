package dev.phasic.hashtable.internal.engine;

import dev.phasic.hashtable.internal.Backoff;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Lanes;
import java.lang.invoke.ConstantBootstraps;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Controls writers' access to a table's slots, and counts the table's keys. One thread can close the gate to keep all
 * writers out while it replaces the slots.
 *
 * <p>Keys are counted with tickets: there is one ticket for each further key that the slots may take. An insert must
 * hold a ticket before it displaces any word, so a thread that carries the only copy of a key is sure to find an empty
 * slot. Filling a slot spends a ticket, and emptying a slot earns one back. Each writer holds a {@link TicketLane},
 * which draws many tickets at a time from a shared pool, so threads seldom touch the shared counter.
 */
final class Gate {
    /** What {@link #runClosed} returns if another thread had closed the gate. */
    static final int BUSY = -1;

    private static final int WRITER = 1;
    private static final int MAX_TICKETS_PER_DRAW = 1024;
    private static final VarHandle OPEN = ConstantBootstraps.fieldVarHandle(
            MethodHandles.lookup(), "open", VarHandle.class, Gate.class, boolean.class);

    private final Lanes<TicketLane> lanes = new Lanes<>(TicketLane::new);
    private final AtomicInteger spareTickets = new AtomicInteger();
    private volatile boolean open = true;
    private volatile @Nullable Runnable workForWaiters;
    private int limit;
    private int ticketsPerDraw;

    /** Makes an open gate for slots that are empty and may take {@code limit} keys. */
    Gate(int limit) {
        issueTickets(limit, 0);
    }

    /**
     * Enters the gate and returns a lane that has at least this many tickets. Returns null if the gate is closed or too
     * few tickets are left.
     */
    @Nullable
    TicketLane tryEnter(int tickets) {
        TicketLane lane = lanes.enter(WRITER);
        if (open && (lane.tickets >= tickets || refill(lane, tickets))) {
            return lane;
        }
        lane.close();
        return null;
    }

    private boolean refill(TicketLane lane, int tickets) {
        int lacking = tickets - (int) lane.tickets;
        for (int left = spareTickets.get(); left >= lacking; left = spareTickets.get()) {
            int drawn = Math.max(lacking, Math.min(ticketsPerDraw, left / 8));
            if (spareTickets.compareAndSet(left, left - drawn)) {
                lane.tickets += drawn;
                return true;
            }
        }
        return false;
    }

    /**
     * Counts one entry to delete on this lane. Returns true at intervals long enough for the size to have changed
     * noticeably, when the caller should check whether to shrink the table.
     */
    boolean isTrimDue(TicketLane lane) {
        return (++lane.deletes & (Integer.highestOneBit(ticketsPerDraw | 2) - 1)) == 0;
    }

    /** Returns the number of keys: exact when no writer runs, and an estimate otherwise. */
    int size() {
        int[] size = {limit - spareTickets.get()};
        lanes.forEach(lane -> size[0] -= (int) lane.tickets);
        return size[0];
    }

    boolean hasSpareTicket() {
        return spareTickets.get() > 0;
    }

    /**
     * Closes the gate, waits for all writers to leave, and runs the action with the exact number of keys. Returns that
     * number. If another thread has already closed the gate, this waits until it opens and returns {@link #BUSY}
     * without running the action. The gate reopens with a correct count whatever is thrown, even an {@link
     * OutOfMemoryError}.
     */
    int runClosed(IntConsumer action) {
        if (!OPEN.compareAndSet(this, true, false)) {
            awaitOpen();
            return BUSY;
        }
        try {
            lanes.forEach(this::takeBackTickets);
            int size = limit - spareTickets.get();
            action.accept(size);
            return size;
        } finally {
            workForWaiters = null;
            open = true;
        }
    }

    private void takeBackTickets(TicketLane lane) {
        for (var backoff = new Backoff(); lane.mark() != Lane.FREE; ) {
            backoff.pause();
        }
        spareTickets.addAndGet((int) lane.tickets);
        lane.tickets = 0;
    }

    /**
     * Resets the tickets for new slots, which hold {@code size} keys and may hold {@code newLimit}. It allocates
     * nothing, so it cannot fail.
     */
    void issueTickets(int newLimit, int size) {
        limit = newLimit;
        ticketsPerDraw = Math.min(MAX_TICKETS_PER_DRAW, newLimit / 128);
        spareTickets.set(newLimit - size);
    }

    /** Lets the threads that wait at the closed gate help the one that closed it. */
    void offerToWaiters(Runnable work) {
        workForWaiters = work;
    }

    /**
     * Waits until the gate is seen open, and meanwhile runs any work offered to waiters. The gate may have closed again
     * by the time this returns.
     */
    void awaitOpen() {
        for (var backoff = new Backoff(); !open; backoff.pause()) {
            Runnable work = workForWaiters;
            if (work != null) {
                work.run();
            }
        }
    }
}
