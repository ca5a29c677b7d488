package dev.phasic.hashtable.internal.keys;

import static dev.phasic.hashtable.internal.keys.Strategies.both;
import static dev.phasic.hashtable.internal.keys.Strategies.by;
import static dev.phasic.hashtable.internal.keys.Strategies.byNumber;

import dev.phasic.hashtable.internal.keys.Strategy.Hash;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The strategies for strings, numbers and the JDK's other plain values. Each is made only when it is asked for. */
final class Values {
    private Values() {}

    /** Returns the strategy for a type, or null if it is not one of these. */
    static @Nullable Strategy<?> find(Class<?> type) {
        return switch (type.getName()) {
            case "java.lang.String" -> Strategy.from(Strategies.STRINGS);
            case "java.lang.Boolean", "boolean" -> boxed((Boolean key, long seed) -> key ? seed + 1 : seed);
            case "java.lang.Character", "char" -> boxed((Character key, long seed) -> seed + key);
            case "java.lang.Byte", "byte" -> boxed((Byte key, long seed) -> seed + key);
            case "java.lang.Short", "short" -> boxed((Short key, long seed) -> seed + key);
            case "java.lang.Integer", "int" -> boxed((Integer key, long seed) -> seed + key);
            case "java.lang.Long", "long" -> boxed((Long key, long seed) -> seed + key);
            case "java.lang.Float", "float" -> boxed((Float key, long seed) -> seed + Float.floatToIntBits(key));
            case "java.lang.Double", "double" -> boxed((Double key, long seed) -> seed + Double.doubleToLongBits(key));
            case "java.math.BigInteger" -> by(BigInteger::toByteArray, Strategies.BYTE_ARRAYS);
            // The text of a BigDecimal shows its scale, so 1.0 and 1.00 differ here as they do for equals.
            case "java.math.BigDecimal" -> by(BigDecimal::toString, Strategies.STRINGS);
            case "java.util.UUID" -> Strategy.byEquals(Values::hashUuid, UUID::compareTo);
            case "java.util.BitSet" -> bitSets();
            case "java.util.OptionalInt" -> optional(OptionalInt::isPresent, key -> key.orElse(0));
            case "java.util.OptionalLong" -> optional(OptionalLong::isPresent, key -> key.orElse(0));
            case "java.util.OptionalDouble" ->
                optional(OptionalDouble::isPresent, key -> Double.doubleToLongBits(key.orElse(0)));
            default -> null;
        };
    }

    /**
     * Returns the strategy for a boxed primitive. Different values have different hashes, so the hash also serves as
     * the order.
     */
    private static <K> Strategy<K> boxed(Hash<K> hash) {
        return Strategy.byEquals(hash, Comparator.comparingLong(key -> hash.of(key, 0)));
    }

    private static long hashUuid(UUID key, long seed) {
        return Hashes.mix(Hashes.mix(seed, key.getMostSignificantBits()), key.getLeastSignificantBits());
    }

    private static Strategy<BitSet> bitSets() {
        Strategy<BitSet> words = by(BitSet::toLongArray, PrimitiveArrays.longs());
        return Strategy.byContents(words.hash, words.order, BitSet::equals);
    }

    private static <K> Strategy<K> optional(Predicate<K> isPresent, ToLongFunction<K> value) {
        return both(byNumber(key -> isPresent.test(key) ? 1 : 0), byNumber(value));
    }
}
