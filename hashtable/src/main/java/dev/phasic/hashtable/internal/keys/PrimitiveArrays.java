package dev.phasic.hashtable.internal.keys;

import dev.phasic.hashtable.internal.keys.Strategy.Hash;
import java.lang.reflect.Array;
import java.util.Arrays;

/** The strategies for arrays of primitives, which are equal as {@code Arrays.equals} says. */
final class PrimitiveArrays {
    private PrimitiveArrays() {}

    private interface Elements<A> {
        long bitsAt(A array, int index);
    }

    /** Returns the strategy for arrays of a primitive type. */
    static Strategy<?> of(Class<?> element) {
        return switch (element.getName()) {
            case "byte" -> Strategy.from(Strategies.BYTE_ARRAYS);
            case "boolean" ->
                Strategy.byContents(hash(boolean[].class, (a, i) -> a[i] ? 1 : 0), Arrays::compare, Arrays::equals);
            case "char" -> Strategy.byContents(hash(char[].class, (a, i) -> a[i]), Arrays::compare, Arrays::equals);
            case "short" -> Strategy.byContents(hash(short[].class, (a, i) -> a[i]), Arrays::compare, Arrays::equals);
            case "int" -> Strategy.byContents(hash(int[].class, (a, i) -> a[i]), Arrays::compare, Arrays::equals);
            case "long" -> longs();
            case "float" ->
                Strategy.byContents(
                        hash(float[].class, (a, i) -> Float.floatToIntBits(a[i])), Arrays::compare, Arrays::equals);
            case "double" ->
                Strategy.byContents(
                        hash(double[].class, (a, i) -> Double.doubleToLongBits(a[i])), Arrays::compare, Arrays::equals);
            default -> throw new IllegalArgumentException(element.getName() + " is not a primitive type");
        };
    }

    static Strategy<long[]> longs() {
        return Strategy.byContents(hash(long[].class, (a, i) -> a[i]), Arrays::compare, Arrays::equals);
    }

    /**
     * Returns the hash for arrays of one type. It casts the array explicitly, since otherwise an empty array of the
     * wrong type would not throw.
     */
    private static <A> Hash<A> hash(Class<A> type, Elements<A> elements) {
        return (array, seed) -> {
            int length = Array.getLength(type.cast(array));
            long hash = Hashes.append(seed, length);
            for (int i = 0; i < length; i++) {
                hash = Hashes.append(hash, seed + elements.bitsAt(array, i));
            }
            return hash;
        };
    }
}
