package dev.phasic.hashtable.internal;

import dev.phasic.hashtable.TableFullException;
import dev.phasic.hashtable.TableOptions;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A table's current array of slots, and the rules by which it is replaced. All kinds of table share it. */
final class Storage<S extends Slots<S>> {
    /*
     * Whoever closes the gate leads a change of size: it waits for the writers to leave, copies, and publishes the new
     * array. Writers that find the gate closed help with the copy and then start again. The old array is never
     * modified, so readers may go on using it, and a copy that fails loses nothing.
     *
     * The hash is salted with the capacity. Without that, one table's elements would reach a smaller table sorted by
     * slot, pile up in one cluster, and take quadratic time. In return the order depends on the capacity, so before a
     * growing table shows its order it settles on a capacity that its keys alone determine.
     */

    private static final int MIN_CAPACITY = 4;
    static final int MAX_CAPACITY = 2 * TableOptions.MAX_SIZE;

    /** A table shrinks when it has this many times the slots that it needs. */
    private static final int SHRINK_FACTOR = 8;

    /**
     * Long probes grow a table to at most this many times the slots it needs, or a constant hash would eat the heap.
     */
    private static final int CROWDING_FACTOR = 4;

    private final TableOptions options;
    private volatile S slots;

    /** Starts with an empty array, whose gate counts one slot in {@code sampling}. Only a fixed table may sample. */
    Storage(TableOptions options, int sampling, BiFunction<Integer, Gate, S> allocator) {
        this.options = options;
        int capacity = options.isFixed() ? Math.max(2, 2 * options.size()) : capacityFor(options.size());
        int counted = capacity / sampling;
        // The last eighth of a fixed table would take longer to fill than all the rest.
        int tickets = options.isFixed() ? counted - Math.max(1, counted / 8) : capacity / 2;
        slots = allocator.apply(capacity, new Gate(tickets, 0));
    }

    S slots() {
        return slots;
    }

    boolean grows() {
        return !options.isFixed();
    }

    /**
     * Deals with an insert that the gate turned away.
     *
     * @return false if the table is full. No key can then move unless a backlog is drained, so a lookup is reliable
     */
    boolean makeRoom(S seen) {
        if (!seen.gate.isClosed() && seen.gate.taken() < seen.gate.tickets()) {
            return true;
        }
        boolean[] full = {false};
        lead(seen, size -> {
            boolean hasTicket = size < seen.gate.tickets();
            full[0] = !hasTicket && (!grows() || seen.capacity == MAX_CAPACITY);
            return hasTicket || full[0] ? seen : copy(seen, size, 2 * seen.capacity, false);
        });
        return !full[0];
    }

    TableFullException full() {
        return new TableFullException(
                grows()
                        ? "the table is full: no table holds more than " + TableOptions.MAX_SIZE + " keys"
                        : "the table is full: it was fixed for " + options.size()
                                + " keys; state a larger size, or let it grow");
    }

    /** Grows the table, if it must, to take this many more keys. */
    void reserve(int more) {
        S seen = slots;
        int capacity = capacityFor((long) seen.gate.taken() + more);
        if (grows() && capacity > seen.capacity) {
            lead(seen, size -> copy(seen, size, capacity, false));
        }
    }

    /** Grows the table if inserts have met long probes. A new capacity is a new salt, which breaks up the cluster. */
    void relieveIfCrowded(S seen) {
        if (seen.isCrowded()
                && grows()
                && seen.capacity < Math.min(MAX_CAPACITY, (long) CROWDING_FACTOR * capacityFor(seen.gate.taken()))) {
            lead(seen, size -> copy(seen, size, 2 * seen.capacity, false));
        }
    }

    /** Leaves the gate after one delete. Now and then it counts the keys, to see if the table should shrink. */
    void leaveAfterDelete(S seen, int pass, boolean emptiedSlot) {
        int free = seen.gate.leave(pass, emptiedSlot ? 1 : 0);
        if (emptiedSlot && grows() && (free & seen.gate.stripeShareMask()) == 0) {
            shrinkIfSparse();
        }
    }

    void shrinkIfSparse() {
        S seen = slots;
        if (grows() && capacityFor(seen.gate.taken()) <= seen.capacity / SHRINK_FACTOR) {
            lead(seen, size -> copy(seen, size, capacityFor(2L * size), false));
        }
    }

    /** Returns the array whose order is the table order. It is safe beside other readers. */
    S settled() {
        while (true) {
            S seen = slots;
            if (!grows() || (seen.capacity == capacityFor(seen.gate.taken()) && !seen.isCrowded())) {
                return seen;
            }
            S settled = lead(seen, size -> canonical(seen, size));
            if (settled != null) {
                return settled;
            }
        }
    }

    /** Returns the keys in the least capacity that fits them, or in twice that if they crowd the least. */
    private S canonical(S seen, int size) {
        int least = capacityFor(size);
        S tight = copy(seen, size, least, least < MAX_CAPACITY);
        return tight.isCrowded() && least < MAX_CAPACITY ? copy(seen, size, 2 * least, false) : tight;
    }

    /**
     * Closes the gate, publishes the array that the function gives for the exact size, and returns it. If another
     * thread has closed the gate, it helps that thread and returns null.
     */
    private @Nullable S lead(S seen, IntFunction<S> successorForSize) {
        if (!seen.gate.close()) {
            helpUntilOpen(seen);
            return null;
        }
        S successor = seen;
        try {
            successor = successorForSize.apply(seen.gate.drain());
            slots = successor;
            return successor;
        } finally {
            seen.copy = null;
            if (successor == seen) {
                seen.gate.reopen();
            }
        }
    }

    /** Returns when the array's gate is open or the array has been replaced. */
    void helpUntilOpen(S seen) {
        var backoff = new Backoff();
        while (slots == seen && seen.gate.isClosed()) {
            Copy<S> copy = seen.copy;
            if (copy == null || !copy.help()) {
                backoff.pause();
            }
        }
    }

    private S copy(S source, int size, int capacity, boolean stopIfCrowded) {
        S target = source.emptyLike(capacity, new Gate(capacity / 2, size));
        var copy = new Copy<>(source, target, stopIfCrowded);
        source.copy = copy;
        copy.complete();
        return target;
    }

    /** Returns the least power of two that the keys fill at most half of. */
    private static int capacityFor(long size) {
        long needed = Math.min(MAX_CAPACITY, Math.max(MIN_CAPACITY, 2 * size));
        return (int) Long.highestOneBit(needed - 1) * 2;
    }
}
