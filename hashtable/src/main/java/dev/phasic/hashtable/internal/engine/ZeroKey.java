package dev.phasic.hashtable.internal.engine;

import dev.phasic.hashtable.WordKind;
import java.util.concurrent.atomic.AtomicLong;

/** The cell for the key 0, which lives beside the slots because a slot of 0 is an empty one. */
public final class ZeroKey {
    /** The key's bits are all 0, so the top one is free to mark the cell as used. */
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

    /** Sets the payload, whatever it was, with no loop. */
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

    /** Returns its word, if it is present. */
    public long[] words() {
        return count() == 0 ? new long[0] : new long[] {payloadOr(0)};
    }

    public long payloadOr(long absent) {
        long seen = cell.get();
        return seen == 0 ? absent : seen & ~PRESENT;
    }
}
