package dev.phasic.hashtable.internal.views;

import it.unimi.dsi.fastutil.objects.ObjectSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Helper methods that the views share. */
final class Views {
    private Views() {}

    /** Looks up an object of unknown type, and returns {@code absent} if it is null or of the wrong one. */
    @SuppressWarnings("unchecked") // The lookup throws if the cast is wrong.
    static <K, V> V lookUp(@Nullable Object key, Function<K, V> lookup, V absent) {
        try {
            return key == null ? absent : lookup.apply((K) key);
        } catch (ClassCastException wrongType) {
            return absent;
        }
    }

    /**
     * Returns whether the other object is a set with the same elements. It looks elements up only in the view, since a
     * lookup in the other set may take linear time.
     */
    static boolean equalSets(Set<?> view, @Nullable Object other) {
        return view == other
                || (other instanceof Set<?> set
                        && set.size() == view.size()
                        && set.stream().allMatch(view::contains));
    }

    static boolean equalMaps(Map<?, ?> view, @Nullable Object other) {
        return other instanceof Map<?, ?> map && equalSets(view.entrySet(), map.entrySet());
    }

    static String describeMap(List<? extends Map.Entry<?, ?>> entries) {
        return entries.stream().map(String::valueOf).collect(Collectors.joining(", ", "{", "}"));
    }

    /** Returns the entries of a map that has no null values. */
    static <K, E extends Map.Entry<K, ?>> ObjectSet<E> entrySet(
            Map<K, ?> map, Supplier<List<E>> entries, ToIntFunction<K> hashCodeOfKey) {
        Predicate<E> contains =
                entry -> entry.getValue() != null && entry.getValue().equals(map.get(entry.getKey()));
        return ObjectSetView.of(
                map::size,
                contains,
                entries,
                entry -> hashCodeOfKey.applyAsInt(entry.getKey())
                        ^ entry.getValue().hashCode());
    }
}
