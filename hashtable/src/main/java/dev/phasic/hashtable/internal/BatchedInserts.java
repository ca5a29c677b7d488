package dev.phasic.hashtable.internal;

import dev.phasic.hashtable.TableFullException;
import dev.phasic.parallel.internal.WordSource;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongConsumer;

/**
 * Sends a long run of single inserts into a fixed set through a {@link Backlog}, and keeps single calls lock-free.
 * While it {@linkplain #isOpen is open}, every call on the set must come through here first.
 */
final class BatchedInserts {
    /*
     * The backlog holds a ticket for each key that it has room for, so every key that it took will fit. An insert that
     * finds the table full drains it, which frees those tickets, and tries again.
     *
     * The first call of the next phase drains it too, and no single call waits for that. A read looks in the backlog
     * and then in the table, from which the drain never hides a key. A delete leaves its key in a queue. It looks at
     * `tickets` after it adds, and the drain looks at the queue after it clears `tickets`, so one of them sees to the
     * key before the phase ends.
     */

    /** One in this many inserts that probe opens the backlog, so short phases seldom pay for one. */
    private static final int ODDS_OF_OPENING = 1 << 11;

    private final WordTable table;
    private final WordSlots slots;
    private final int stripes;
    private final Backlog backlog;
    private final Queue<Long> lateDeletes = new ConcurrentLinkedQueue<>();

    /** Held to open or drain the backlog. */
    private final Lock lock = new ReentrantLock();

    /** The tickets that the backlog holds, or 0 if it is closed. */
    private volatile int tickets;

    /** Whether the table lacked the tickets for a batch, so that every further offer would be wasted. */
    private volatile boolean declined;

    BatchedInserts(WordTable table, int stripes) {
        this.table = table;
        this.stripes = stripes;
        slots = table.storage().slots();
        backlog = new Backlog(stripes, this::tryInsertBatch);
    }

    boolean isOpen() {
        return tickets != 0;
    }

    void insert(long key) {
        if (!backlog.offer(key) && !slots.insertKeyWithoutGate(key)) {
            insertByProbing(key);
        }
    }

    private void insertByProbing(long key) {
        withAllTickets(() -> table.insert(key));
        if (declined) {
            drain(table::insertOnCredit);
        } else if (ThreadLocalRandom.current().nextInt(ODDS_OF_OPENING) == 0) {
            tryOpen();
        }
    }

    void insertAll(int length, WordSource source) {
        withAllTickets(() -> table.insertAll(length, source));
    }

    private void withAllTickets(Runnable insertion) {
        try {
            insertion.run();
        } catch (TableFullException perhapsEarly) {
            drain(table::insertOnCredit);
            insertion.run();
        }
    }

    private boolean tryInsertBatch(long[] keys) {
        slots.batches.scrambleAndPrefetch(keys, keys.length);
        if (table.tryInsertBatch(slots, keys, 0, keys.length)) {
            return true;
        }
        declined = true;
        return false;
    }

    /** Takes at most an eighth of the tickets, and none of the last quarter, so a full table stays drained. */
    void tryOpen() {
        if (isOpen() || !lock.tryLock()) {
            return;
        }
        try {
            Gate gate = slots.gate;
            int room = Math.min(stripes * WordSlots.BATCH, gate.tickets() / 8);
            int pass = isOpen() || gate.taken() + room > gate.tickets() / 4 * 3 ? Gate.REFUSED : slots.admit(room);
            if (pass != Gate.REFUSED) {
                gate.leave(pass, 0);
                tickets = room;
                backlog.open(room);
            }
        } finally {
            lock.unlock();
        }
    }

    /** Looks up a key other than 0. */
    boolean contains(long key) {
        tryDrain(this::insertInView);
        return backlog.holds(key) || slots.find(slots.scrambleKey(key)) != WordSlots.EMPTY;
    }

    /** Puts every key in the table, or waits for the read that is doing so. */
    void drainToRead() {
        drain(this::insertInView);
    }

    /** The paper's INSERT for the only writer. It makes the last move first, so that no key is ever in its hand. */
    private void insertInView(long key) {
        long word = slots.scrambleKey(key);
        var path = new IntArrayList();
        long moving = word;
        for (int slot = slots.home(word); moving != WordSlots.EMPTY; slot = slots.next(slot)) {
            long seen = slots.read(slot);
            if (seen == moving) {
                return;
            } else if (Long.compareUnsigned(seen, moving) < 0) {
                path.add(slot);
                moving = seen;
            }
        }
        slots.gate.refund(-slots.counted(path.topInt()));
        while (!path.isEmpty()) {
            int slot = path.popInt();
            slots.swap(slot, slots.read(slot), path.isEmpty() ? word : slots.read(path.topInt()));
        }
    }

    void delete(long key) {
        lateDeletes.add(key);
        tryDrain(table::insertOnCredit);
        catchUpOnDeletes();
    }

    /** Puts every key in the table, or waits for the delete that is doing so. */
    void drainToDelete() {
        drain(table::insertOnCredit);
        catchUpOnDeletes();
    }

    private void catchUpOnDeletes() {
        for (Long key; !isOpen() && (key = lateDeletes.poll()) != null; ) {
            table.delete(key);
        }
    }

    private void drain(LongConsumer inserter) {
        lock.lock();
        drainAndUnlock(inserter);
    }

    private void tryDrain(LongConsumer inserter) {
        if (lock.tryLock()) {
            drainAndUnlock(inserter);
        }
    }

    private void drainAndUnlock(LongConsumer inserter) {
        try {
            backlog.drain(inserter);
            slots.gate.refund(tickets);
            declined = false;
            tickets = 0;
        } finally {
            lock.unlock();
        }
    }
}
