package dev.phasic.hashtable.internal.keys;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.internal.keys.Strategy.Equality;
import dev.phasic.hashtable.internal.keys.Strategy.Hash;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/** The strategies for the JDK's value types. Each throws {@link ClassCastException} for a key of another type. */
public final class Strategies {
    public static final KeyStrategy<String> STRINGS =
            new Strategy<>(Strategies::hashString, String::compareTo, Equality.EQUALS);
    public static final KeyStrategy<byte[]> BYTE_ARRAYS =
            new Strategy<>((key, seed) -> hasher(seed).hashBytesToLong(key), Arrays::compareUnsigned, Equality.ORDER);

    private static final int SHORT_STRING = 16;
    private static final Hasher64 UNSEEDED = Hashing.komihash5_0();

    private static final Map<Class<?>, KeyStrategy<?>> BY_TYPE = Map.ofEntries(
            Map.entry(String.class, STRINGS),
            Map.entry(byte[].class, BYTE_ARRAYS),
            boxed(Boolean.class, (key, seed) -> key ? seed + 1 : seed),
            boxed(Character.class, (key, seed) -> seed + key),
            boxed(Byte.class, (key, seed) -> seed + key),
            boxed(Short.class, (key, seed) -> seed + key),
            boxed(Integer.class, (key, seed) -> seed + key),
            boxed(Long.class, (key, seed) -> seed + key),
            boxed(Float.class, (key, seed) -> seed + Float.floatToIntBits(key)),
            boxed(Double.class, (key, seed) -> seed + Double.doubleToLongBits(key)),
            Map.entry(BigInteger.class, by(BigInteger::toByteArray, BYTE_ARRAYS)),
            Map.entry(BigDecimal.class, by(BigDecimal::toString, STRINGS)),
            Map.entry(UUID.class, new Strategy<>(Strategies::hashUuid, UUID::compareTo, Equality.EQUALS)));

    private Strategies() {}

    @SuppressWarnings("unchecked") // Each strategy is for the type that it is found under.
    public static <K> KeyStrategy<K> of(Class<K> type) {
        return (KeyStrategy<K>) of(type, Set.of());
    }

    private static KeyStrategy<?> of(Class<?> type, Set<Class<?>> enclosing) {
        if (type.isEnum()) {
            Hash<Enum<?>> byName = (key, seed) -> hashString(((Enum<?>) type.cast(key)).name(), seed);
            return new Strategy<>(byName, Comparator.comparing(Enum::name), Equality.EQUALS);
        }
        if (type.isRecord()) {
            Set<Class<?>> path = new HashSet<>(enclosing);
            if (!path.add(type)) {
                throw new IllegalArgumentException(
                        "the record " + type.getName() + " contains itself: implement KeyStrategy for it");
            }
            var parts = new RecordStrategy(type, component -> of(component, path));
            return new Strategy<>((key, seed) -> parts.hash(type.cast(key), seed), parts::compare, Equality.ORDER);
        }
        KeyStrategy<?> strategy = BY_TYPE.get(MethodType.methodType(type).wrap().returnType());
        if (strategy == null) {
            throw new IllegalArgumentException("no key strategy is built in for " + type.getTypeName()
                    + ": use KeyStrategy.by, or implement KeyStrategy");
        }
        return strategy;
    }

    public static <K, P> KeyStrategy<K> by(Function<? super K, ? extends P> identity, KeyStrategy<P> strategy) {
        return new Strategy<>(
                (key, seed) -> strategy.hash(identity.apply(key), seed),
                Comparator.comparing(identity, strategy),
                Strategy.from(strategy).equality == Equality.HASH_AND_ORDER ? Equality.HASH_AND_ORDER : Equality.ORDER);
    }

    /** Hashes two words in order. */
    static long chain(long first, long second) {
        return UNSEEDED.hashLongLongToLong(first, second);
    }

    private static long hashUuid(UUID key, long seed) {
        return chain(chain(seed, key.getMostSignificantBits()), key.getLeastSignificantBits());
    }

    private static Hasher64 hasher(long seed) {
        return seed == 0 ? UNSEEDED : Hashing.komihash5_0(seed);
    }

    /** Short strings take FNV-1a with a wide multiplier, which is faster, but too weak for a secret seed. */
    private static long hashString(String key, long seed) {
        if (key.length() > SHORT_STRING || seed != 0) {
            return hasher(seed).hashCharsToLong(key);
        }
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < key.length(); i++) {
            hash = (hash ^ key.charAt(i)) * 0x9e3779b97f4a7c15L;
        }
        return hash;
    }

    /** A boxed primitive's hash tells it apart, and so orders it too. */
    private static <K> Map.Entry<Class<K>, KeyStrategy<K>> boxed(Class<K> type, Hash<K> hash) {
        return Map.entry(type, new Strategy<>(hash, Comparator.comparingLong(key -> hash.of(key, 0)), Equality.EQUALS));
    }
}
