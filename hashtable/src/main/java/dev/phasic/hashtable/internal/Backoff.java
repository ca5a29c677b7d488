package dev.phasic.hashtable.internal;

import java.util.concurrent.locks.LockSupport;

/**
 * Pauses a loop that waits for another thread. It spins at first, then yields, and then parks, because the other thread
 * may need this core. The parking time grows, since otherwise thousands of waiting virtual threads would keep the
 * carrier threads busy with polling.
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

    /**
     * Parks with the interrupt status cleared, and restores the status afterwards. An interrupted thread would not
     * park, so a virtual thread would never free its carrier thread for the thread that it is waiting for.
     */
    private void park() {
        boolean interrupted = Thread.interrupted();
        LockSupport.parkNanos(nanos);
        if (interrupted) {
            // An interrupt leaves a permit, which made the first park return at once.
            LockSupport.parkNanos(nanos);
            Thread.currentThread().interrupt();
        }
        nanos = Math.min(MAX_NANOS, nanos + nanos / 8);
    }
}
