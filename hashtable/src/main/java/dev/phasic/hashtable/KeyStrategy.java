package dev.phasic.hashtable;

import dev.phasic.hashtable.internal.keys.Containers;
import dev.phasic.hashtable.internal.keys.Derivation;
import dev.phasic.hashtable.internal.keys.Strategies;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A seeded hash and a total order for keys, both the same on every JVM. {@code hashCode} is unsuitable: for enums and
 * plain objects it changes from run to run, and for strings collisions are easy to construct.
 *
 * <p>Keys that compare as equal must have equal hashes and be interchangeable, since a table may keep either. A table
 * never passes null, and compares only keys whose hashes are equal. A key must not change while it is in a table.
 *
 * <p>The built-in hashes are a function of the key and the seed, and the built-in orders of the keys alone. Both are
 * the same for one release on every machine, but a later release may change them. An order need not be the natural one.
 *
 * <pre>{@code
 * record Cell(int row, int column) {}
 *
 * var cells = new DeterministicSet<>(KeyStrategy.of(Cell.class));
 * var routes = new DeterministicSet<>(KeyStrategy.listOf(KeyStrategy.of(Cell.class)));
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
     * Returns the built-in strategy for a type. These types have one:
     *
     * <ul>
     *   <li>{@code String}, the boxed primitives, {@code BigInteger}, {@code BigDecimal}, {@code UUID}, {@code BitSet},
     *       {@code OptionalInt}, {@code OptionalLong}, {@code OptionalDouble} and enums;
     *   <li>the dates, times, amounts and zones of {@code java.time}, and {@code java.util.Date};
     *   <li>arrays and records of these types and of primitives;
     *   <li>sealed types whose permitted subtypes are all records, enums or further sealed types;
     *   <li>as a record's component, a {@code List}, {@code Set}, {@code Map} or {@code Optional} of these types, or a
     *       subtype such as {@code EnumSet}. For a key that is itself one of those, see {@link #listOf}.
     * </ul>
     *
     * <p>Types may be generic and recursive. A wildcard, or a type variable with no argument, stands for its upper
     * bound. Components and elements may be null.
     *
     * <pre>{@code
     * sealed interface Term {}
     * record Constant(int value) implements Term {}
     * record Call(String name, List<Term> arguments) implements Term {}
     *
     * var terms = new DeterministicSet<>(KeyStrategy.of(Term.class));
     * }</pre>
     *
     * <p>Keys are equal as {@code equals} says, except that arrays are compared by their contents. So 0.0 and -0.0 are
     * two keys, as are the decimals 1.0 and 1.00 and one instant in two zones, while every NaN is the same key. A
     * record may have its own {@code equals} if that just compares each component. No order can be derived for any
     * other {@code equals}, so such a record is refused: use {@link #by}.
     *
     * <p>The strategy throws {@link ClassCastException} for a key of another type, and for a subclass of {@code Date}
     * such as {@code java.sql.Timestamp}. It reads the whole key at each call, by recursion. Like a record's own
     * {@code hashCode}, it throws {@link StackOverflowError} for a key that contains itself or is very deep: with the
     * default stack, that can be from several hundred levels. Keep a long chain in a list.
     *
     * @throws IllegalArgumentException if the type is, or can hold, any other type, a record with such an
     *     {@code equals}, or a record whose module does not open it to this one. The message names the component
     */
    static <K> KeyStrategy<K> of(Class<K> type) {
        return Derivation.strategyOf(Objects.requireNonNull(type, "type"));
    }

    /**
     * Returns a strategy for lists, which are equal if they have equal elements in the same order. A list's class does
     * not matter, and its elements may be null. The elements' strategy is treated as a table would treat it: it is
     * never given null, and compares only elements whose hashes are equal.
     */
    static <E> KeyStrategy<List<E>> listOf(KeyStrategy<E> elements) {
        return Containers.listOf(Objects.requireNonNull(elements, "elements"));
    }

    /**
     * Returns a strategy for sets, which are equal if their elements can be paired off as equal. A set's class and
     * iteration order do not matter. Hashing takes linear time, and comparing may sort a copy of each set. Elements
     * are treated as in {@link #listOf}.
     */
    static <E> KeyStrategy<Set<E>> setOf(KeyStrategy<E> elements) {
        return Containers.setOf(Objects.requireNonNull(elements, "elements"));
    }

    /** Returns a strategy for maps, each of which is taken as the {@linkplain #setOf set} of its entries. */
    static <K, V> KeyStrategy<Map<K, V>> mapOf(KeyStrategy<K> keys, KeyStrategy<V> values) {
        return Containers.mapOf(Objects.requireNonNull(keys, "keys"), Objects.requireNonNull(values, "values"));
    }

    /**
     * Returns a strategy for optionals, which are equal if both are empty or their values are equal. Values are treated
     * as the elements are in {@link #listOf}.
     */
    static <E> KeyStrategy<Optional<E>> optionalOf(KeyStrategy<E> values) {
        return Containers.optionalOf(Objects.requireNonNull(values, "values"));
    }

    /** Returns a strategy for keys that are identified by what the function extracts from them. */
    static <K, P> KeyStrategy<K> by(Function<? super K, ? extends P> identity, KeyStrategy<P> strategy) {
        return Strategies.by(
                Objects.requireNonNull(identity, "identity"), Objects.requireNonNull(strategy, "strategy"));
    }
}
