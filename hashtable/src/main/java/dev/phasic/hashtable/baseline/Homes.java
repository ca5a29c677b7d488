package dev.phasic.hashtable.baseline;

import dev.phasic.hashtable.TableFullException;

/** A power of two of home slots, which the top bits of a hash choose among. */
final class Homes {
    /** At a load of 0.95, a cluster runs this far past the last home less than once in 10^40 tables. */
    private static final int MARGIN = 1024;

    final int bits;
    final int count;

    private Homes(int bits) {
        this.bits = bits;
        count = 1 << bits;
    }

    static Homes atLeast(long slots) {
        long count = Math.max(2, Math.min(Baseline.MAX_SLOTS, slots));
        return new Homes(Long.SIZE - Long.numberOfLeadingZeros(count - 1));
    }

    int of(long hash) {
        return (int) (hash >>> -bits);
    }

    /** Returns the spare slots at the end of a table that does not wrap around. The last one stays empty. */
    int margin() {
        return Math.min(count, MARGIN) + 1;
    }

    TableFullException full() {
        return new TableFullException("the table is full: it was made with " + count + " slots; give it more");
    }
}
