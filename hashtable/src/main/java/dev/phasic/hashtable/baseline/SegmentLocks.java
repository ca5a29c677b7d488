package dev.phasic.hashtable.baseline;

import java.lang.invoke.VarHandle;

/** A spin lock for each run of neighbouring homes, on a cache line of its own. */
final class SegmentLocks {
    private static final int MAX_BITS = 12;
    private static final int STRIDE = 8;

    private final long[] locks;
    private final int shift;
    private final boolean fenced;

    /** With a fence, a thread's next unlocked read cannot overtake the writes that it made under the lock. */
    SegmentLocks(Homes homes, boolean fenced) {
        this.fenced = fenced;
        shift = Math.max(1, homes.bits - MAX_BITS);
        locks = new long[STRIDE * (homes.count >>> shift)];
    }

    boolean share(int home, int other) {
        return home >>> shift == other >>> shift;
    }

    void lock(int home) {
        Cells.lock(locks, STRIDE * (home >>> shift));
    }

    void unlock(int home) {
        Cells.unlock(locks, STRIDE * (home >>> shift));
        if (fenced) {
            VarHandle.fullFence();
        }
    }
}
