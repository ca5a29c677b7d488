package dev.phasic.hashtable.baseline;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Finds out, without waiting, when all the writers that were running at some instant have left. Writers count
 * themselves under one of two epochs, so that newcomers cannot keep a count above zero for ever.
 */
final class GracePeriod {
    private final StripedCount[] writers = {new StripedCount(), new StripedCount()};
    private final AtomicInteger epoch = new AtomicInteger();

    /** How many counts have yet to be seen at zero. One thread at a time uses it. */
    private int unseen;

    /** Announces a writer, which then reads what it will write to. Returns what to leave with. */
    int enter() {
        int entered = epoch.get();
        writers[entered].add(1);
        return entered;
    }

    void leave(int entered) {
        writers[entered].add(-1);
    }

    void start() {
        unseen = 2;
    }

    /** Tells whether every writer that entered before the start has left. */
    boolean hasPassed() {
        while (unseen > 0 && writers[1 - epoch.get()].sum() == 0) {
            if (--unseen > 0) {
                epoch.set(1 - epoch.get());
            }
        }
        return unseen == 0;
    }
}
