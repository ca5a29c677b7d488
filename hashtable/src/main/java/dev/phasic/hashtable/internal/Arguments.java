package dev.phasic.hashtable.internal;

import dev.phasic.parallel.Parallel;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the arguments of bulk calls at the door, so that a bad one changes nothing. */
public final class Arguments {
    private Arguments() {}

    /** Returns a list that parallel loops can index. It reads the items once, since another thread may change them. */
    @SuppressWarnings("unchecked") // The array never leaves the list.
    public static <T extends @Nullable Object> List<T> snapshot(Collection<T> items) {
        return Arrays.asList((T[]) items.toArray());
    }

    /** Returns a {@link #snapshot}, and refuses a null in it. */
    public static <T> List<T> withoutNulls(Collection<T> items, String noun) {
        List<T> list = snapshot(items);
        Parallel.forEach(0, list.size(), 1 << 16, i -> notNull(list.get(i), noun, i));
        return list;
    }

    /** Returns the item at an index, and refuses a null. */
    public static <T> T notNull(@Nullable T item, String noun, int index) {
        if (item == null) {
            throw new NullPointerException(noun + " " + index + " is null");
        }
        return item;
    }

    /** Returns the number of keys, and refuses another number of values. */
    public static int sameLength(int keys, int values) {
        if (keys != values) {
            throw new IllegalArgumentException("there are " + keys + " keys but " + values + " values");
        }
        return keys;
    }
}
