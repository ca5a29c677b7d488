package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.internal.keys.Strategy;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Records of an object key, and for a map its value beside it. A value that has moved on is null. */
@SuppressWarnings("unchecked") // Chunks hold keys and values at fixed places.
final class ObjectRecords<K, V> extends Records<K, Object[]> {
    private static final VarHandle CELL = MethodHandles.arrayElementVarHandle(Object[].class);

    final Strategy<K> strategy;
    final long seed;

    /** Null for a set. */
    final @Nullable BinaryOperator<V> combiner;

    ObjectRecords(KeyStrategy<K> strategy, long seed, @Nullable BinaryOperator<V> combiner) {
        super(combiner == null ? 1 : 2, Object[]::new);
        this.strategy = Strategy.from(strategy);
        this.seed = seed;
        this.combiner = combiner;
    }

    K key(int record) {
        return (K) chunk(record)[width * offset(record)];
    }

    /** In a set, this is the key again. */
    V value(int record) {
        return (V) chunk(record)[width * offset(record) + width - 1];
    }

    /** Tells whether a record has the key, whose hash is given. During deletes the record may have been erased. */
    @Override
    public boolean holds(long word, K key, long hash) {
        K stored = key((int) word);
        return stored != null && strategy.equal(stored, key, hash, seed);
    }

    void store(int record, @Nullable K key, @Nullable V value) {
        @Nullable Object[] chunk = chunk(record);
        chunk[width * offset(record)] = key;
        if (width == 2) {
            chunk[2 * offset(record) + 1] = value;
        }
    }

    void combine(int record, @Nullable V value) {
        if (combiner == null) {
            return;
        }
        Object[] chunk = chunk(record);
        int at = 2 * offset(record) + 1;
        while (true) {
            V old = (V) CELL.getVolatile(chunk, at);
            if (old == null) {
                combine(forwarded(record), value);
                return;
            }
            V merged = Objects.requireNonNull(combiner.apply(old, value), "the combiner returned null");
            if (merged == old || CELL.compareAndSet(chunk, at, old, merged)) {
                return;
            }
        }
    }

    @Override
    void moveValue(int from, int to) {
        if (combiner != null) {
            combine(to, (V) CELL.getAndSet(chunk(from), 2 * offset(from) + 1, (Object) null));
        }
    }

    /** A strategy is only asked to compare keys whose whole hashes are equal. */
    @Override
    public int compare(long left, long right) {
        K first = key((int) left);
        K second = key((int) right);
        int order = Long.compare(strategy.hash(first, seed), strategy.hash(second, seed));
        return order != 0 ? order : strategy.compare(first, second);
    }

    @Override
    void erase(int record) {
        store(record, null, null);
    }
}
