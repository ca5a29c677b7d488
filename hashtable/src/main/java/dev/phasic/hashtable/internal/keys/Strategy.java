package dev.phasic.hashtable.internal.keys;

import dev.phasic.hashtable.KeyStrategy;
import java.util.Comparator;
import java.util.function.BiPredicate;

/** The tables' internal form of a key strategy, which adds a fast equality test to the hash and the order. */
public final class Strategy<K> implements KeyStrategy<K> {
    /*
     * A strategy that is built from others captures their functions in its lambdas, and not the strategies themselves.
     * The JIT treats what a lambda has captured as a constant, but not a final field, so this lets it inline a
     * component's hash into its record's.
     */

    public final Equality equality;
    final Hash<K> hash;
    final Comparator<K> order;

    /** Tests whether {@link #order} would return 0 for two keys, usually faster than calling it. */
    final BiPredicate<K, K> same;

    interface Hash<K> {
        long of(K key, long seed);
    }

    /** The cheapest correct way to test two keys for equality. */
    public enum Equality {
        /** The key's own {@code equals} and {@code hashCode} are cheap, and agree with the strategy. */
        EQUALS,
        /** The strategy can test and order any two keys. */
        CONTENTS,
        /** The strategy is a user's, and may only be asked to compare keys whose hashes are equal. */
        HASH_AND_ORDER
    }

    Strategy(Hash<K> hash, Comparator<K> order, BiPredicate<K, K> same, Equality equality) {
        this.hash = hash;
        this.order = order;
        this.same = same;
        this.equality = equality;
    }

    static <K> Strategy<K> byEquals(Hash<K> hash, Comparator<K> order) {
        return new Strategy<>(hash, order, Object::equals, Equality.EQUALS);
    }

    static <K> Strategy<K> byContents(Hash<K> hash, Comparator<K> order, BiPredicate<K, K> same) {
        return new Strategy<>(hash, order, same, Equality.CONTENTS);
    }

    public static <K> Strategy<K> from(KeyStrategy<K> strategy) {
        return strategy instanceof Strategy<K> ours
                ? ours
                : new Strategy<>(
                        strategy::hash, strategy, (a, b) -> strategy.compare(a, b) == 0, Equality.HASH_AND_ORDER);
    }

    /** Tells whether a stored key is the given one, whose hash is known. */
    public boolean equal(K stored, K key, long keyHash, long seed) {
        if (stored == key || equality == Equality.EQUALS) {
            return stored == key || key.equals(stored);
        }
        return (equality == Equality.CONTENTS || hash(stored, seed) == keyHash) && same.test(stored, key);
    }

    /**
     * Orders two keys whose hashes are equal. Such keys are nearly always equal, so the faster equality test runs
     * first.
     */
    public int compareGivenEqualHashes(K left, K right) {
        return left == right || same.test(left, right) ? 0 : order.compare(left, right);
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
