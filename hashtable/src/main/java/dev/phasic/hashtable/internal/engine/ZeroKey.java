package dev.phasic.hashtable.internal.engine;

import dev.phasic.hashtable.WordKind;
import java.util.concurrent.atomic.AtomicLong;

/** Stores the key 0 and its payload outside the slots, because a slot that holds 0 counts as empty. */
public final class ZeroKey {
    /** Marks the cell as used. The top bit is free for this, since the key's bits are all 0. */
    private static final long PRESENT = Long.MIN_VALUE;

    private final AtomicLong cell = new AtomicLong();

    public void insert(long payload, WordKind kind) {
        while (true) {
            long seen = cell.get();
            long merged = PRESENT | (seen == 0 ? payload : kind.merge(seen & ~PRESENT, payload));
            if (merged == seen || cell.compareAndSet(seen, merged)) {
                return;
            }
        }
    }

    /** Adds the key or overwrites its payload, in a single write that never has to retry. */
    public void replace(long payload) {
        cell.set(PRESENT | payload);
    }

    public void delete() {
        if (cell.get() != 0) {
            cell.set(0);
        }
    }

    /** Returns 1 if the key is present, and 0 if not. */
    public int count() {
        return cell.get() == 0 ? 0 : 1;
    }

    /** Returns an array that holds the key's word, or an empty array if the key is absent. */
    public long[] words() {
        return count() == 0 ? new long[0] : new long[] {payloadOr(0)};
    }

    public long payloadOr(long absent) {
        long seen = cell.get();
        return seen == 0 ? absent : seen & ~PRESENT;
    }
}
