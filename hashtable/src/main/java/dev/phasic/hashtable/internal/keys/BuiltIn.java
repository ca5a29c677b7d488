package dev.phasic.hashtable.internal.keys;

import dev.phasic.hashtable.KeyStrategy;

/** A strategy of ours. It can tell equal keys quickly, and whatever their hashes. */
public interface BuiltIn<K> extends KeyStrategy<K> {
    default boolean equal(K left, K right) {
        return followsHashCode() ? left.equals(right) : compare(left, right) == 0;
    }

    /** Tells whether its keys are equal just when {@code equals} says so, and have a cheap {@code hashCode}. */
    default boolean followsHashCode() {
        return false;
    }

    /** Tells whether a stored key is the given one. Other strategies only compare keys whose hashes are equal. */
    static <K> boolean equal(KeyStrategy<K> strategy, K stored, K key, long hash, long seed) {
        if (stored == key) {
            return true;
        }
        return strategy instanceof BuiltIn<K> builtIn
                ? builtIn.equal(stored, key)
                : strategy.hash(stored, seed) == hash && strategy.compare(stored, key) == 0;
    }
}
