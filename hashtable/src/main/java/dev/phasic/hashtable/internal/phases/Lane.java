package dev.phasic.hashtable.internal.phases;

import java.lang.invoke.ConstantBootstraps;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Per-thread state that one thread at a time holds while it runs an operation on a table. Each lane is padded to have
 * its own cache line. A subclass adds fields that the holder may use without atomic instructions, and ends with padding
 * that keeps the next object off that cache line.
 */
@SuppressWarnings("UnusedVariable")
public abstract class Lane implements AutoCloseable {
    /** The mark of a lane that nobody holds. */
    public static final int FREE = 0;

    private static final VarHandle MARK =
            ConstantBootstraps.fieldVarHandle(MethodHandles.lookup(), "mark", VarHandle.class, Lane.class, long.class);

    // The JVM lays out fields of one size in the order of their declaration, so this padding keeps the previous object
    // off the cache line of the mark.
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

    /** Returns the value that the holder passed when it took the lane, or {@link #FREE} if nobody holds the lane. */
    public final int mark() {
        return (int) mark;
    }
}
