package dev.phasic.hashtable.baseline.internal.waitfree;

import dev.phasic.hashtable.baseline.internal.shared.StripedCount;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Detects, without blocking, when all the writers that were running at the last {@link #start} have finished.
 *
 * <p>Each writer is counted under the current one of two epochs. The check reads only the other epoch's count, and
 * switches epochs when that is zero. With a single count, a steady stream of new writers could keep it above zero for
 * ever.
 */
final class GracePeriod {
    private final StripedCount[] writers = {new StripedCount(), new StripedCount()};
    private final AtomicInteger epoch = new AtomicInteger();

    /** How many of the two counts have not been seen at zero since the start. Only one thread at a time uses this. */
    private int epochsToDrain;

    /**
     * Registers a writer, and returns the epoch to pass to {@link #leave}. The writer must call this before it reads
     * which array of buckets is current, or a resize could overlook its write.
     */
    int enter() {
        int entered = epoch.get();
        writers[entered].add(1);
        return entered;
    }

    void leave(int entered) {
        writers[entered].add(-1);
    }

    void start() {
        epochsToDrain = 2;
    }

    /** Returns whether every writer that entered before the start has left. */
    boolean hasPassed() {
        while (epochsToDrain > 0 && writers[1 - epoch.get()].sum() == 0) {
            if (--epochsToDrain > 0) {
                epoch.set(1 - epoch.get());
            }
        }
        return epochsToDrain == 0;
    }
}
