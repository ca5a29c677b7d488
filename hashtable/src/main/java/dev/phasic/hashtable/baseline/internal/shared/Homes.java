package dev.phasic.hashtable.baseline.internal.shared;

import dev.phasic.hashtable.TableFullException;
import dev.phasic.hashtable.baseline.Baseline;

/**
 * Maps a hash to its home, the slot where probing starts. The number of homes is a power of two, and the top bits of
 * the hash choose one.
 */
public final class Homes {
    /** At a load of 0.95, a cluster runs this far past the last home less than once in 10^40 tables. */
    private static final int MARGIN = 1024;

    public final int bits;
    public final int count;

    private Homes(int bits) {
        this.bits = bits;
        count = 1 << bits;
    }

    public static Homes atLeast(long slots) {
        long count = Math.max(2, Math.min(Baseline.MAX_SLOTS, slots));
        return new Homes(Long.SIZE - Long.numberOfLeadingZeros(count - 1));
    }

    public int of(long hash) {
        return (int) (hash >>> -bits);
    }

    /**
     * Returns how many spare slots follow the last home in a table whose probes do not wrap around. The last spare slot
     * stays empty, so that every scan ends.
     */
    public int margin() {
        return Math.min(count, MARGIN) + 1;
    }

    public TableFullException full() {
        return new TableFullException("the table is full: it was made with " + count + " slots; give it more");
    }
}
