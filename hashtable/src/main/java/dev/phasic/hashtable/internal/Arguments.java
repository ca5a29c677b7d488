package dev.phasic.hashtable.internal;

import dev.phasic.parallel.Parallel;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the arguments of a bulk call before its work starts, so that a bad argument leaves the table unchanged. */
public final class Arguments {
    private Arguments() {}

    /**
     * Copies the items into a list that parallel loops can read by index. The collection is read only once, since
     * another thread may change it.
     */
    @SuppressWarnings("unchecked") // The array never leaves the list.
    public static <T extends @Nullable Object> List<T> snapshot(Collection<T> items) {
        return Arrays.asList((T[]) items.toArray());
    }

    /** Returns a {@link #snapshot} of the items, or throws if one is null. The message calls an item by the noun. */
    public static <T> List<T> withoutNulls(Collection<T> items, String noun) {
        List<T> list = snapshot(items);
        Parallel.forEach(0, list.size(), 1 << 16, i -> notNull(list.get(i), noun, i));
        return list;
    }

    /** Returns the item, or throws a {@link NullPointerException} that names it by the noun and the index. */
    public static <T> T notNull(@Nullable T item, String noun, int index) {
        if (item == null) {
            throw new NullPointerException(noun + " " + index + " is null");
        }
        return item;
    }

    /** Returns the number of keys, or throws if the number of values differs from it. */
    public static int sameLength(int keys, int values) {
        if (keys != values) {
            throw new IllegalArgumentException("there are " + keys + " keys but " + values + " values");
        }
        return keys;
    }
}
