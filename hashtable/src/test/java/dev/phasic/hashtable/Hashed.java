package dev.phasic.hashtable;

import java.util.Comparator;
import java.util.function.ToLongFunction;

/** A user's own key strategy, made of two functions. */
public record Hashed<K>(ToLongFunction<K> hash, Comparator<K> order) implements KeyStrategy<K> {
    @Override
    public long hash(K key, long seed) {
        return hash.applyAsLong(key);
    }

    @Override
    public int compare(K left, K right) {
        return order.compare(left, right);
    }
}
