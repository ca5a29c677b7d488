package dev.phasic.hashtable.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gathers single inserts into batches, whose cache misses overlap. Any calls may overlap. */
final class Backlog {
    /*
     * A buffer's count is how many keys it holds, or BUSY while one thread owns it. A thread that finds its buffer
     * busy is turned away, so an offer never waits for another. Taking a buffer acquires and handing it back releases,
     * which passes the keys from one owner to the next. The drain is every buffer's last owner.
     *
     * Keys leave a buffer only once they are in the table, so a batch that fails loses none. Some may then be inserted
     * twice, which a set does not mind.
     */

    private static final VarHandle WORD = MethodHandles.arrayElementVarHandle(long[].class);
    private static final int BUSY = -1;

    /** The words before the count keep it off the cache line of the buffer before. */
    private static final int COUNT = Stripes.STRIDE;

    private static final int FIRST = COUNT + 1;

    private final int stripes;
    private final Predicate<long[]> inserter;
    private volatile long @Nullable [][] buffers;

    // How far the drain has come, so that the next one can go on if it fails.
    private int drainedBuffers;
    private int undrainedKeys = BUSY;

    /**
     * Makes a closed backlog for a power of two of stripes. The inserter tells whether it took a batch, and may
     * overwrite it either way.
     */
    Backlog(int stripes, Predicate<long[]> inserter) {
        this.stripes = stripes;
        this.inserter = inserter;
    }

    /** Accepts offers until the next drain, if it can do so and never hold more than this many keys. */
    synchronized void open(int room) {
        if (buffers == null && room >= stripes) {
            buffers = new long[stripes][FIRST + Math.min(WordSlots.BATCH, room / stripes)];
        }
    }

    /** Tells whether it took the key. It never takes 0. */
    boolean offer(long key) {
        long[][] open = buffers;
        if (open == null || key == 0) {
            return false;
        }
        long[] buffer = open[Stripes.index(open.length)];
        int count = take(buffer);
        if (count == BUSY) {
            return false;
        }
        try {
            if (FIRST + count == buffer.length) {
                if (!inserter.test(Arrays.copyOfRange(buffer, FIRST, buffer.length))) {
                    return false;
                }
                count = 0;
            }
            buffer[FIRST + count++] = key;
        } finally {
            WORD.setRelease(buffer, COUNT, (long) count);
        }
        return true;
    }

    /**
     * Looks for a key other than 0, when no offer runs. It finds all that the drain has yet to give out, and may find
     * others that were offered since the opening.
     */
    boolean holds(long key) {
        long[][] open = buffers;
        return open != null
                && Arrays.stream(open)
                        .anyMatch(buffer ->
                                Arrays.stream(buffer, FIRST, buffer.length).anyMatch(held -> held == key));
    }

    boolean isOpen() {
        return buffers != null;
    }

    /** Gives the keys that are left to the consumer, and closes. It waits if another thread is at it. */
    synchronized void drain(LongConsumer consumer) {
        long[][] open = buffers;
        if (open == null) {
            return;
        }
        var backoff = new Backoff();
        for (; drainedBuffers < open.length; drainedBuffers++, undrainedKeys = BUSY) {
            long[] buffer = open[drainedBuffers];
            while (undrainedKeys == BUSY && (undrainedKeys = take(buffer)) == BUSY) {
                backoff.pause();
            }
            for (; undrainedKeys > 0; undrainedKeys--) {
                consumer.accept(buffer[FIRST + undrainedKeys - 1]);
            }
        }
        drainedBuffers = 0;
        buffers = null;
    }

    private static int take(long[] buffer) {
        return (int) (long) WORD.getAndSet(buffer, COUNT, (long) BUSY);
    }
}
