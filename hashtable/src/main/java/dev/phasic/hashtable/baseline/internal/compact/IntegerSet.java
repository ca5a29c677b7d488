package dev.phasic.hashtable.baseline.internal.compact;

import dev.phasic.hashtable.baseline.ComparisonTable;
import dev.phasic.hashtable.baseline.internal.shared.Elements;
import dev.phasic.hashtable.baseline.internal.shared.Homes;
import dev.phasic.hashtable.baseline.internal.shared.ScrambledTable;
import dev.phasic.hashtable.baseline.internal.shared.SerialInserts;
import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.parallel.Gather;
import java.util.function.LongConsumer;

/**
 * The base of the sets in van der Vegt and Laarman's "A Parallel Compact Hash Table". A key has at most {@link #width}
 * bits. Its hash is a bijection on that many bits, and is passed to subclasses in the top bits of a long.
 */
public abstract class IntegerSet implements ComparisonTable {
    /** The width that leaves two bits of a 64-bit bucket for flags. */
    public static final int MAX_WIDTH = Long.SIZE - 2;

    /** The flag of a bucket that holds a key. */
    static final long OCCUPIED = 1;

    final Homes homes;

    /** The number of bits in a key. */
    public final int width;

    /** Whether threads may share the set. */
    final boolean shared;

    private final Scrambler scrambler;

    IntegerSet(Homes homes, int width, boolean shared) {
        this.shared = shared;
        this.homes = homes;
        this.width = width;
        scrambler = new Scrambler(width, 0, 0);
    }

    abstract void add(long hash);

    abstract boolean contains(long hash);

    /** Passes the stored hashes to the collector, which ignores all but the top {@link #width} bits of each. */
    abstract long[] collect(Elements elements);

    @Override
    public final void insert(long key) {
        if (key >>> width != 0) {
            throw new IllegalArgumentException(
                    "the key " + key + " is too wide: this table takes keys from 0 to 2^" + width + " - 1");
        }
        add(scrambler.scramble(key << -width));
    }

    @Override
    public final void insertFrom(int count, int grain, Gather.Body<LongConsumer> body) {
        if (shared) {
            ComparisonTable.super.insertFrom(count, grain, body);
        } else {
            SerialInserts.insertInOrder(this, count, body);
        }
    }

    @Override
    public final long find(long key) {
        return key >>> width == 0 && contains(scrambler.scramble(key << -width)) ? 0 : ABSENT;
    }

    @Override
    public final void delete(long key) {
        throw ScrambledTable.cannotDelete();
    }

    @Override
    public final long[] elements() {
        return collect(new Elements(hash -> scrambler.unscramble(hash) >>> -width));
    }
}
