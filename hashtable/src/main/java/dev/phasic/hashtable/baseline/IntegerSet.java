package dev.phasic.hashtable.baseline;

import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.parallel.Gather;
import java.util.function.LongConsumer;

/**
 * What the sets of van der Vegt and Laarman's "A Parallel Compact Hash Table" share. A key has a bounded width, and its
 * hash is a bijection on that many bits, which stand at the top of a word.
 */
abstract class IntegerSet implements ComparisonTable {
    /** The width that leaves two bits of a 64-bit bucket for flags. */
    static final int WIDE = Long.SIZE - 2;

    /** The flag of a bucket that holds a key. */
    static final long OCCUPIED = 1;

    final Homes homes;
    final int width;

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

    /** Collects the hashes. Bits below their width are ignored. */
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
            SerialTable.insertInOrder(this, count, body);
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
