package dev.phasic.hashtable.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Admits writers to one array of slots, and counts its keys.
 *
 * <p>The gate has a ticket for each key that the array may still take. An insert takes one <em>before</em> it displaces
 * anything, so whoever holds the only copy of a key is sure of an empty slot. It hands the ticket back if it fills no
 * slot after all, and a delete hands back one for each slot it empties. Closing the gate and waiting for the writers to
 * leave gives an array that holds every key once and will not change, ready to be copied.
 */
final class Gate {
    /*
     * A stripe is one word: its free tickets above the number of writers that entered through it. Closing makes every
     * stripe hugely negative. So one atomic add announces a writer, takes its tickets, and shows by its sign that the
     * gate was open and had them. Every instruction counts here: a short insert lets the processor run ahead and
     * overlap the cache misses of the next ones.
     */

    /** What {@link #enter} returns when it turns a writer away. */
    static final int REFUSED = -1;

    private static final VarHandle STRIPE = MethodHandles.arrayElementVarHandle(long[].class);
    private static final long WRITER = 1;
    private static final long TICKET = 1L << 32;
    private static final long CLOSED = -(1L << 62) - (1L << 61);
    private static final int TICKETS_PER_STRIPE = 1024;

    private final int tickets;
    private final int count;
    private final long[] stripes;
    private final AtomicBoolean closed = new AtomicBoolean();

    /** Makes a gate with {@code tickets} tickets, of which {@code taken} belong to keys already. */
    Gate(int tickets, int taken) {
        this.tickets = tickets;
        count = Math.min(Stripes.MAX, Integer.highestOneBit(tickets / TICKETS_PER_STRIPE | 1));
        stripes = Stripes.allocate(count);
        for (int stripe = 0; stripe < count; stripe++) {
            stripes[Stripes.start(stripe)] = (tickets - taken + stripe) / count * TICKET;
        }
    }

    /** Enters with some tickets, and returns a pass to leave with. It refuses if it is closed or lacks the tickets. */
    int enter(int wanted) {
        int own = Stripes.own(count);
        long price = wanted * TICKET;
        return add(own, WRITER - price) >= price ? own : enterInDebt(own, wanted);
    }

    /** Covers the tickets that the writer's own stripe lacked from the others. */
    private int enterInDebt(int own, int wanted) {
        if (isClosed(add(own, wanted * TICKET))) {
            leave(own, 0);
            return REFUSED;
        }
        int held = 0;
        for (int stripe = 0; stripe < count && held < wanted; stripe++) {
            held += take(Stripes.start(stripe), wanted - held);
        }
        if (held < wanted) {
            leave(own, held);
            return REFUSED;
        }
        add(own, (held - wanted) * TICKET);
        return own;
    }

    /** Takes up to {@code wanted} tickets from a stripe, or half of its tickets if that is more. */
    private int take(int at, int wanted) {
        while (true) {
            long state = read(at);
            int taken = Math.max(Math.min(wanted, free(state)), free(state) / 2);
            if (taken <= 0) {
                return 0;
            }
            if (STRIPE.compareAndSet(stripes, at, state, state - taken * TICKET)) {
                return taken;
            }
        }
    }

    /** Leaves, handing back tickets. Returns roughly the free tickets of the writer's stripe. */
    int leave(int pass, int returned) {
        return (int) (add(pass, returned * TICKET - WRITER) >> 32) + returned;
    }

    /** Takes back tickets without an entry, for an array that is never replaced. A negative number takes some. */
    void refund(int returned) {
        if (returned != 0) {
            add(Stripes.own(count), returned * TICKET);
        }
    }

    /** Closes the gate, and tells whether this call did. The one that did must reopen it or replace the array. */
    boolean close() {
        if (!closed.compareAndSet(false, true)) {
            return false;
        }
        addToAll(CLOSED);
        return true;
    }

    void reopen() {
        addToAll(-CLOSED);
        closed.set(false);
    }

    boolean isClosed() {
        return closed.get();
    }

    /** Waits until the writers have left the closed gate, and returns the exact number of keys. */
    int drain() {
        // Writers that are still inside move tickets between stripes, so only the second count is right.
        countIdleStripes();
        return countIdleStripes();
    }

    private int countIdleStripes() {
        var backoff = new Backoff();
        int taken = tickets;
        for (int stripe = 0; stripe < count; stripe++) {
            long state = read(Stripes.start(stripe));
            while ((int) state != 0) {
                backoff.pause();
                state = read(Stripes.start(stripe));
            }
            taken -= free(state);
        }
        return taken;
    }

    /** Returns the number of tickets taken: the number of keys when no writer runs, and an estimate otherwise. */
    int taken() {
        int taken = tickets;
        for (int stripe = 0; stripe < count; stripe++) {
            taken -= free(read(Stripes.start(stripe)));
        }
        return taken;
    }

    /** Returns the most keys that the array may hold. */
    int tickets() {
        return tickets;
    }

    /** Returns a mask such that if each stripe gains fewer tickets than it, they gain less than 1/32 of all. */
    int stripeShareMask() {
        return Integer.highestOneBit(tickets >>> (5 + Integer.numberOfTrailingZeros(count)) | 1) - 1;
    }

    private void addToAll(long delta) {
        for (int stripe = 0; stripe < count; stripe++) {
            add(Stripes.start(stripe), delta);
        }
    }

    private long read(int at) {
        return (long) STRIPE.getVolatile(stripes, at);
    }

    private long add(int at, long delta) {
        return (long) STRIPE.getAndAdd(stripes, at, delta);
    }

    /** An open stripe is never in debt by this much, and a closed one never has the tickets to rise above it. */
    private static boolean isClosed(long state) {
        return state < -(1L << 60);
    }

    private static int free(long state) {
        return (int) ((isClosed(state) ? state - CLOSED : state) >> 32);
    }
}
