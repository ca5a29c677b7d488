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
 * Admits writers to the slots, counts their keys, and lets one thread shut them all out to replace the slots.
 *
 * <p>There is a ticket for each key that the slots may still take. An insert has one before it displaces anything, so
 * whoever holds the only copy of a key is sure of an empty slot. Filling a slot spends a ticket, and emptying one earns
 * it back. Lanes draw tickets from the spare ones a share at a time, so threads seldom touch a shared counter.
 */
final class Gate {
    /** What {@link #runClosed} returns if another thread had closed the gate. */
    static final int BUSY = -1;

    private static final int WRITER = 1;
    private static final int MAX_SHARE = 1024;
    private static final VarHandle OPEN = ConstantBootstraps.fieldVarHandle(
            MethodHandles.lookup(), "open", VarHandle.class, Gate.class, boolean.class);

    private final Lanes<TicketLane> lanes = new Lanes<>(TicketLane::new);
    private final AtomicInteger spare = new AtomicInteger();
    private volatile boolean open = true;
    private volatile @Nullable Runnable workForWaiters;
    private int limit;
    private int share;

    /** Makes an open gate to empty slots that may take this many keys. */
    Gate(int limit) {
        issueTickets(limit, 0);
    }

    /** Returns a lane that has this many tickets, or null if the gate is closed or there are too few. */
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
    boolean isTrimDue(TicketLane lane) {
        return (++lane.deletes & (Integer.highestOneBit(share | 2) - 1)) == 0;
    }

    /** Returns the number of keys: exact when no writer runs, and an estimate otherwise. */
    int size() {
        int[] size = {limit - spare.get()};
        lanes.forEach(lane -> size[0] -= (int) lane.tickets);
        return size[0];
    }

    boolean hasSpareTicket() {
        return spare.get() > 0;
    }

    /**
     * Closes the gate, waits for the writers to leave, and gives the action the exact number of keys, which it also
     * returns. If another thread got there first, it waits for that one and returns {@link #BUSY}. Whatever is thrown,
     * even an {@link OutOfMemoryError}, the gate opens again with a true count.
     */
    int runClosed(IntConsumer action) {
        if (!OPEN.compareAndSet(this, true, false)) {
            awaitOpen();
            return BUSY;
        }
        try {
            lanes.forEach(this::takeBackTickets);
            int size = limit - spare.get();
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
        spare.addAndGet((int) lane.tickets);
        lane.tickets = 0;
    }

    /** Starts the count again for new slots, which hold {@code size} keys and may hold {@code most}. It cannot fail. */
    void issueTickets(int most, int size) {
        limit = most;
        share = Math.min(MAX_SHARE, most / 128);
        spare.set(most - size);
    }

    /** Lets the threads that wait at the closed gate help the one that closed it. */
    void offerToWaiters(Runnable work) {
        workForWaiters = work;
    }

    /** Returns once the gate has been open. */
    void awaitOpen() {
        for (var backoff = new Backoff(); !open; backoff.pause()) {
            Runnable work = workForWaiters;
            if (work != null) {
                work.run();
            }
        }
    }
}
