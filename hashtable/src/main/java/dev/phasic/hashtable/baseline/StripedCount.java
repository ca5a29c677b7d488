package dev.phasic.hashtable.baseline;

import dev.phasic.hashtable.internal.Stripes;

/** A count that threads change by a wait-free add, each mostly on a cache line of its own. */
final class StripedCount {
    private final long[] stripes = Stripes.allocate(Stripes.MAX);

    void add(long delta) {
        Cells.add(stripes, Stripes.own(Stripes.MAX), delta);
    }

    /** Reads the stripes one after another. */
    long sum() {
        long sum = 0;
        for (int stripe = 0; stripe < Stripes.MAX; stripe++) {
            sum += Cells.read(stripes, Stripes.start(stripe));
        }
        return sum;
    }
}
