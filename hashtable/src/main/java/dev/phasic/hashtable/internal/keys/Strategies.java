package dev.phasic.hashtable.internal.keys;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.internal.keys.Strategy.Equality;
import dev.phasic.hashtable.internal.keys.Strategy.Hash;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * The simplest strategies, and the ways to make one from others. Every strategy in this package throws
 * {@link ClassCastException} for a key of another type.
 */
public final class Strategies {
    public static final KeyStrategy<String> STRINGS = Strategy.byEquals(Hashes::ofString, String::compareTo);
    public static final KeyStrategy<byte[]> BYTE_ARRAYS =
            Strategy.byContents(Hashes::ofBytes, Arrays::compareUnsigned, Arrays::equals);

    /**
     * The hash of null. It ignores the seed, while every value's hash depends on it, so no value collides with null
     * under all seeds.
     */
    private static final long NULL_HASH = 0x7a41c9e3b58d026fL;

    private Strategies() {}

    /** Returns a strategy for keys that are identified by what the function extracts from them. */
    public static <K, P> Strategy<K> by(Function<? super K, ? extends P> identity, KeyStrategy<P> strategy) {
        Strategy<P> inner = Strategy.from(strategy);
        Hash<P> hash = inner.hash;
        BiPredicate<P, P> same = inner.same;
        return new Strategy<>(
                (key, seed) -> hash.of(identity.apply(key), seed),
                Comparator.comparing(identity, inner.order),
                (a, b) -> same.test(identity.apply(a), identity.apply(b)),
                inner.equality == Equality.HASH_AND_ORDER ? Equality.HASH_AND_ORDER : Equality.CONTENTS);
    }

    /** Returns a strategy for keys that are identified by one number. */
    static <K> Strategy<K> byNumber(ToLongFunction<K> number) {
        return Strategy.byContents(
                (key, seed) -> seed + number.applyAsLong(key),
                Comparator.comparingLong(number),
                (a, b) -> number.applyAsLong(a) == number.applyAsLong(b));
    }

    /** Returns a strategy whose keys are equal if both strategies say so. Each must be able to order any two keys. */
    static <K> Strategy<K> both(Strategy<K> first, Strategy<K> second) {
        Hash<K> firstHash = first.hash;
        Hash<K> secondHash = second.hash;
        return Strategy.byContents(
                (key, seed) -> Hashes.append(Hashes.append(seed, firstHash.of(key, seed)), secondHash.of(key, seed)),
                first.order.thenComparing(second.order),
                first.same.and(second.same));
    }

    /**
     * Adapts a strategy for use on a record's component or a container's element. The result accepts null, which sorts
     * first, and can order any two values.
     */
    static <P> Strategy<P> forPart(KeyStrategy<P> strategy) {
        Strategy<P> total = totallyOrdered(Strategy.from(strategy));
        Hash<P> hash = total.hash;
        BiPredicate<P, P> same = total.same;
        return Strategy.byContents(
                (part, seed) -> part == null ? NULL_HASH : hash.of(part, seed),
                Comparator.nullsFirst(total.order),
                (a, b) -> a == b || (a != null && b != null && same.test(a, b)));
    }

    /** Orders a user's keys by their hashes first, since the user's strategy need only compare keys that collide. */
    private static <K> Strategy<K> totallyOrdered(Strategy<K> strategy) {
        if (strategy.equality != Equality.HASH_AND_ORDER) {
            return strategy;
        }
        Comparator<K> order =
                Comparator.<K>comparingLong(key -> strategy.hash(key, 0)).thenComparing(strategy.order);
        return Strategy.byContents(strategy.hash, order, (a, b) -> order.compare(a, b) == 0);
    }
}
