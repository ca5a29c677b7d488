package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.internal.IdentityHashes;
import dev.phasic.hashtable.internal.keys.Strategy;
import java.util.Arrays;
import java.util.Objects;

/**
 * Records whose first cell is an object key. A set uses this class directly, and the subclasses for maps add a value.
 */
class ObjectRecords<K> extends Records<K> {
    final Column<Object[]> cells;

    private final Strategy<K> strategy;
    private final long seed;

    /** Makes records that each hold this many references, the first of which is the key. */
    ObjectRecords(KeyStrategy<K> strategy, long seed, int references) {
        this.strategy = Strategy.from(Objects.requireNonNull(strategy, "strategy"));
        this.seed = seed;
        cells = addColumn(references, Object[]::new);
    }

    final long hash(K key) {
        return strategy.hash(Objects.requireNonNull(key, "the key is null"), seed);
    }

    final int hashCodeOf(K key) {
        return IdentityHashes.occurIn(key) ? Long.hashCode(strategy.hash(key, 0)) : key.hashCode();
    }

    @SuppressWarnings("unchecked") // Only setKey writes this cell.
    final K key(int record) {
        return (K) cells.chunk(record)[cells.firstCell(record)];
    }

    @Override
    final void setKey(int record, K key, long hash) {
        cells.chunk(record)[cells.firstCell(record)] = key;
    }

    /** Tells whether a record has the key, whose hash is given. During deletes the record may have been erased. */
    @Override
    public final boolean matches(long word, K key, long hash) {
        K stored = key((int) word);
        return stored != null && strategy.equal(stored, key, hash, seed);
    }

    /** A strategy is only asked to compare keys whose whole hashes are equal. */
    @Override
    public final int compare(long left, long right) {
        K first = key((int) left);
        K second = key((int) right);
        int order = Long.compare(hash(first), hash(second));
        return order != 0 ? order : strategy.compare(first, second);
    }

    @Override
    void moveValue(int from, int to) {}

    @Override
    final void erase(int record) {
        Arrays.fill(cells.chunk(record), cells.firstCell(record), cells.lastCell(record) + 1, null);
    }
}
