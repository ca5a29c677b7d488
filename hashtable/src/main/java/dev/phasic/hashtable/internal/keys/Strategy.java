package dev.phasic.hashtable.internal.keys;

import dev.phasic.hashtable.KeyStrategy;
import java.util.Comparator;

/** A key strategy as the tables use it: one that knows the quickest way to tell that two keys are equal. */
public final class Strategy<K> implements KeyStrategy<K> {
    public final Equality equality;
    private final Hash<K> hash;
    private final Comparator<K> order;

    interface Hash<K> {
        long of(K key, long seed);
    }

    /** What is enough to tell equal keys. A user's strategy only compares keys whose hashes are equal. */
    public enum Equality {
        EQUALS,
        ORDER,
        HASH_AND_ORDER
    }

    Strategy(Hash<K> hash, Comparator<K> order, Equality equality) {
        this.hash = hash;
        this.order = order;
        this.equality = equality;
    }

    public static <K> Strategy<K> from(KeyStrategy<K> strategy) {
        return strategy instanceof Strategy<K> ours
                ? ours
                : new Strategy<>(strategy::hash, strategy, Equality.HASH_AND_ORDER);
    }

    /** Tells whether a stored key is the given one, whose hash is known. */
    public boolean equal(K stored, K key, long keyHash, long seed) {
        if (stored == key || equality == Equality.EQUALS) {
            return stored == key || key.equals(stored);
        }
        return (equality == Equality.ORDER || hash(stored, seed) == keyHash) && compare(stored, key) == 0;
    }

    @Override
    public long hash(K key, long seed) {
        return hash.of(key, seed);
    }

    @Override
    public int compare(K left, K right) {
        return order.compare(left, right);
    }
}
