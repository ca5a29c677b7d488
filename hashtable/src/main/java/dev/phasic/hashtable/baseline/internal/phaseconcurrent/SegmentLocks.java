package dev.phasic.hashtable.baseline.internal.phaseconcurrent;

import dev.phasic.hashtable.baseline.internal.shared.Cells;
import dev.phasic.hashtable.baseline.internal.shared.Homes;
import java.lang.invoke.VarHandle;

/** One spin lock for each segment of consecutive homes. Each lock has a cache line to itself. */
final class SegmentLocks {
    private static final int MAX_BITS = 12;
    private static final int STRIDE = 8;

    private final long[] locks;
    private final int shift;
    private final boolean fenced;

    /**
     * Makes the locks. If {@code fenced} is true, unlocking ends with a full fence, so that the thread's next lock-free
     * read cannot be reordered before the writes that it made under the lock.
     */
    SegmentLocks(Homes homes, boolean fenced) {
        this.fenced = fenced;
        shift = Math.max(1, homes.bits - MAX_BITS);
        locks = new long[STRIDE * (homes.count >>> shift)];
    }

    boolean haveSameLock(int home, int other) {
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
