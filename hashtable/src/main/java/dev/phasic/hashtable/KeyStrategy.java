package dev.phasic.hashtable;

import dev.phasic.hashtable.internal.keys.Strategies;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;

/**
 * A seeded hash and a total order for keys, both the same on every JVM. {@code hashCode} cannot serve: for enums and
 * plain objects it changes from run to run, and for strings it collides at will.
 *
 * <p>Keys that compare as equal must have equal hashes and be interchangeable, since a table may keep either. A table
 * never passes null, and compares only keys whose hashes are equal. A key must not change while it is in a table.
 *
 * <pre>{@code
 * record Cell(int row, int column) {}
 *
 * var cells = new DeterministicSet<>(KeyStrategy.of(Cell.class));
 * var paths = new DeterministicSet<>(KeyStrategy.by(Path::toString, KeyStrategy.strings()));
 * }</pre>
 *
 * @param <K> the type of key
 */
public interface KeyStrategy<K> extends Comparator<K> {
    /** Returns a hash of the key. It need not be well mixed, but different keys should seldom share one. */
    long hash(K key, long seed);

    /** Returns the strategy for strings. */
    static KeyStrategy<String> strings() {
        return Strategies.STRINGS;
    }

    /** Returns the strategy for byte arrays, by their contents. */
    static KeyStrategy<byte[]> byteArrays() {
        return Strategies.BYTE_ARRAYS;
    }

    /**
     * Returns the built-in strategy for a type: {@code String}, {@code byte[]}, a boxed primitive, {@code BigInteger},
     * {@code BigDecimal}, {@code UUID}, an enum, or a record of these and primitives. Keys are equal as {@code equals}
     * says, but for byte arrays, which are compared by contents. A record's components may be null.
     *
     * <p>A record may have its own {@code equals} if that just compares each component. Any other gives no order for
     * the keys that it tells apart, so the record is refused: use {@link #by}.
     *
     * @throws IllegalArgumentException for any other type, a record with such an {@code equals}, or a record whose
     *     module does not open it to this one
     */
    static <K> KeyStrategy<K> of(Class<K> type) {
        return Strategies.of(type);
    }

    /** Returns a strategy for keys that are identified by what the function extracts from them. */
    static <K, P> KeyStrategy<K> by(Function<? super K, ? extends P> identity, KeyStrategy<P> strategy) {
        return Strategies.by(
                Objects.requireNonNull(identity, "identity"), Objects.requireNonNull(strategy, "strategy"));
    }
}
