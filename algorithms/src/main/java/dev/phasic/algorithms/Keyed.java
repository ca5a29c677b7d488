package dev.phasic.algorithms;

import dev.phasic.parallel.internal.Lists;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Distinct keys, and what was found for them. Arrays are compared and printed by their contents.
 *
 * @param <K> the type of the array or list of keys
 * @param <V> the type of what was found
 * @param keys the keys, in first-seen order
 * @param values the value of the key at the same index, unless the method that returned this record says otherwise
 */
public record Keyed<K, V>(K keys, V values) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Keyed<?, ?> that
                && Objects.deepEquals(keys, that.keys)
                && Objects.deepEquals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(new Object[] {keys, values});
    }

    /** Prints the first 100 keys and values, and how many there are if that is not all. */
    @Override
    public String toString() {
        return "Keyed[keys=" + describe(keys) + ", values=" + describe(values) + "]";
    }

    private static String describe(@Nullable Object part) {
        if (part != null && part.getClass().isArray()) {
            return describe(Lists.lazy(Array.getLength(part), i -> Array.get(part, i)));
        }
        return part instanceof List<?> list ? Lists.summary("[]", list) : String.valueOf(part);
    }
}
