package dev.phasic.hashtable.internal;

import java.util.concurrent.locks.LockSupport;

/**
 * Waits for another thread: by spinning at first, then by giving up the core, which that thread may need. The pauses
 * grow, or thousands of virtual threads would spend the carriers on looking.
 */
public final class Backoff {
    private static final int SPINS = 256;
    private static final int YIELDS = 16;
    private static final long MAX_NANOS = 100_000_000;

    private int rounds;
    private long nanos = 20_000;

    @SuppressWarnings("ThreadPriorityCheck")
    public void pause() {
        if (rounds == SPINS + YIELDS) {
            park();
        } else if (rounds++ < SPINS) {
            Thread.onSpinWait();
        } else {
            Thread.yield();
        }
    }

    /** An interrupted thread does not park, so a virtual one would keep its carrier from the thread that it awaits. */
    private void park() {
        boolean interrupted = Thread.interrupted();
        LockSupport.parkNanos(nanos);
        if (interrupted) {
            // The first park only used up the permit that an interrupt leaves.
            LockSupport.parkNanos(nanos);
            Thread.currentThread().interrupt();
        }
        nanos = Math.min(MAX_NANOS, nanos + nanos / 8);
    }
}
