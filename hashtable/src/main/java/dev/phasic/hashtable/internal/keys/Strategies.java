package dev.phasic.hashtable.internal.keys;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import dev.phasic.hashtable.KeyStrategy;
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
    public static final KeyStrategy<String> STRINGS = new Plain<>(Strategies::hashString, String::compareTo, true);
    public static final KeyStrategy<byte[]> BYTE_ARRAYS =
            new Plain<>((key, seed) -> hasher(seed).hashBytesToLong(key), Arrays::compareUnsigned, false);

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
            Map.entry(UUID.class, new Plain<>(Strategies::hashUuid, UUID::compareTo, true)));

    private Strategies() {}

    @SuppressWarnings("unchecked") // Each strategy is for the type that it is found under.
    public static <K> KeyStrategy<K> of(Class<K> type) {
        return (KeyStrategy<K>) of(type, Set.of());
    }

    private static KeyStrategy<?> of(Class<?> type, Set<Class<?>> enclosing) {
        if (type.isEnum()) {
            Hash<Enum<?>> byName = (key, seed) -> hashString(((Enum<?>) type.cast(key)).name(), seed);
            return new Plain<>(byName, Comparator.comparing(Enum::name), true);
        }
        if (type.isRecord()) {
            Set<Class<?>> path = new HashSet<>(enclosing);
            if (!path.add(type)) {
                throw new IllegalArgumentException(
                        "the record " + type.getName() + " contains itself: implement KeyStrategy for it");
            }
            return new RecordStrategy(type, component -> of(component, path));
        }
        KeyStrategy<?> strategy = BY_TYPE.get(MethodType.methodType(type).wrap().returnType());
        if (strategy == null) {
            throw new IllegalArgumentException("no key strategy is built in for " + type.getTypeName()
                    + ": use KeyStrategy.by, or implement KeyStrategy");
        }
        return strategy;
    }

    public static <K, P> KeyStrategy<K> by(Function<? super K, ? extends P> identity, KeyStrategy<P> strategy) {
        return new Mapped<>(identity, strategy);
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
        return Map.entry(type, new Plain<>(hash, Comparator.comparingLong(key -> hash.of(key, 0)), true));
    }

    private interface Hash<K> {
        long of(K key, long seed);
    }

    private record Plain<K>(Hash<K> hash, Comparator<K> order, boolean followsHashCode) implements BuiltIn<K> {
        @Override
        public long hash(K key, long seed) {
            return hash.of(key, seed);
        }

        @Override
        public int compare(K left, K right) {
            return order.compare(left, right);
        }
    }

    private record Mapped<K, P>(Function<? super K, ? extends P> identity, KeyStrategy<P> strategy)
            implements BuiltIn<K> {
        @Override
        public long hash(K key, long seed) {
            return strategy.hash(identity.apply(key), seed);
        }

        @Override
        public int compare(K left, K right) {
            return strategy.compare(identity.apply(left), identity.apply(right));
        }

        @Override
        public boolean equal(K left, K right) {
            P part = identity.apply(right);
            long hash = strategy instanceof BuiltIn ? 0 : strategy.hash(part, 0);
            return BuiltIn.equal(strategy, identity.apply(left), part, hash, 0);
        }
    }
}
