package dev.phasic.bench;

import dev.phasic.algorithms.Sequences;
import java.util.BitSet;

/** Random keys from 1 to {@code count}, with the expected results against which benchmarks are checked. */
final class Keys {
    final long[] values;
    private final BitSet present = new BitSet();

    Keys(int count, long seed) {
        values = Sequences.uniform(count, seed);
        for (long value : values) {
            present.set((int) value);
        }
    }

    int distinct() {
        return present.cardinality();
    }

    /** Returns how many of the queries, with their repeats, are among these keys. */
    long hits(long[] queries) {
        long hits = 0;
        for (long query : queries) {
            hits += present.get((int) query) ? 1 : 0;
        }
        return hits;
    }

    /** Fails unless the array has each of these keys once. */
    void checkDistinct(long[] result) {
        Measured.check(result.length, distinct(), "the number of keys");
        var seen = new BitSet();
        for (long key : result) {
            seen.set((int) key);
        }
        seen.xor(present);
        Measured.check(seen.cardinality(), 0, "the number of wrong keys");
    }
}
