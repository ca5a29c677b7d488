package dev.phasic.hashtable.internal.phases;

import java.lang.invoke.ConstantBootstraps;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * A cache line that one thread at a time holds while it is inside a table. A subclass adds fields that the holder may
 * use without atomic instructions, and ends with padding that keeps the next object off their cache line.
 */
@SuppressWarnings("UnusedVariable")
public abstract class Lane implements AutoCloseable {
    /** The mark of a lane that nobody holds. */
    public static final int FREE = 0;

    private static final VarHandle MARK =
            ConstantBootstraps.fieldVarHandle(MethodHandles.lookup(), "mark", VarHandle.class, Lane.class, long.class);

    // The JVM lays out fields of one size in the order of their declaration, so these keep the previous object away.
    private long before1, before2, before3, before4, before5, before6, before7;

    private volatile long mark;

    final boolean tryEnter(int holder) {
        return MARK.compareAndSet(this, (long) FREE, (long) holder);
    }

    /** Frees the lane, and publishes what its holder wrote. */
    @Override
    public final void close() {
        MARK.setRelease(this, (long) FREE);
    }

    /** Returns what the holder entered with, or {@link #FREE}. */
    public final int mark() {
        return (int) mark;
    }
}
