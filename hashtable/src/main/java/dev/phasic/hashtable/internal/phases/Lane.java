package dev.phasic.hashtable.internal.phases;

import java.lang.invoke.ConstantBootstraps;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * A cache line that one thread at a time holds while it is inside a table. What the holder finds there is its own, so
 * it counts keys and takes room for records without atomic instructions.
 */
@SuppressWarnings("UnusedVariable")
public final class Lane implements AutoCloseable {
    /** The mark of a lane that nobody holds. */
    public static final int FREE = 0;

    private static final VarHandle MARK =
            ConstantBootstraps.fieldVarHandle(MethodHandles.lookup(), "mark", VarHandle.class, Lane.class, long.class);

    // Fields of one size are laid out in the order of their declaration, so these keep other objects away.
    private long before1, before2, before3, before4, before5, before6, before7;

    private volatile long mark;

    /** How many empty slots the holder may fill. */
    public long tickets;

    /** How often the lane has been entered to delete. */
    public long deletes;

    /** The run of records that the holder may fill. */
    public long nextRecord;

    public long endRecord;

    /** How many single inserts have come since the last were flushed for all lanes, and how many wait in the buffer. */
    public long inserts;

    public long buffered;
    public long[] buffer = {};

    private long after1, after2, after3, after4, after5, after6, after7;

    boolean tryEnter(int holder) {
        return MARK.compareAndSet(this, (long) FREE, (long) holder);
    }

    /** Frees the lane, and publishes what its holder wrote. */
    @Override
    public void close() {
        MARK.setRelease(this, (long) FREE);
    }

    /** Returns what the holder entered with, or {@link #FREE}. */
    public int mark() {
        return (int) mark;
    }
}
