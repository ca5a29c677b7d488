package dev.phasic.hashtable.internal.records;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Maps each record that was merged into another record of the same key to that other record. Such merges happen only
 * when inserts of one key race, so a linked list is enough.
 */
final class ForwardingAddresses {
    private final AtomicReference<@Nullable Forward> newest = new AtomicReference<>();

    private record Forward(int from, int to, @Nullable Forward older) {}

    void add(int from, int to) {
        newest.updateAndGet(older -> new Forward(from, to, older));
    }

    /** Returns the record that took this one's place, or {@link Records#NONE}. */
    int successorOf(int record) {
        for (Forward forward = newest.get(); forward != null; forward = forward.older()) {
            if (forward.from() == record) {
                return forward.to();
            }
        }
        return Records.NONE;
    }

    boolean isEmpty() {
        return newest.get() == null;
    }

    /** Removes every address, and runs the action on each record that had one. */
    void drain(IntConsumer action) {
        for (Forward forward = newest.getAndSet(null); forward != null; forward = forward.older()) {
            action.accept(forward.from());
        }
    }
}
