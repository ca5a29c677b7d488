package dev.phasic.hashtable.internal.views;

import it.unimi.dsi.fastutil.objects.AbstractObjectSet;
import it.unimi.dsi.fastutil.objects.ObjectIterator;
import it.unimi.dsi.fastutil.objects.ObjectIterators;
import it.unimi.dsi.fastutil.objects.ObjectSet;
import it.unimi.dsi.fastutil.objects.ObjectSets;
import it.unimi.dsi.fastutil.objects.ObjectSpliterator;
import it.unimi.dsi.fastutil.objects.ObjectSpliterators;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Read-only collections over a table. Each answer comes from one reading of it, since a writer may take its turn
 * between two. An iteration takes a copy when it starts, so user code never runs inside a read phase, and its
 * spliterator is ordered, so that parallel streams keep the table order. They print as the JDK's collections do.
 */
public final class Views {
    private Views() {}

    /** Returns a set in which null, and whatever {@code contains} cannot take for its type, is absent. */
    public static <T> ObjectSet<T> set(IntSupplier size, Predicate<T> contains, Supplier<List<T>> elements) {
        return ObjectSets.unmodifiable(column(size, contains, elements));
    }

    /** Returns a map, whose lookup gives null for an absent key. */
    public static <K, V> Map<K, V> map(
            IntSupplier size,
            Function<K, @Nullable V> lookup,
            Supplier<List<K>> keys,
            Supplier<List<V>> values,
            Supplier<List<Map.Entry<K, V>>> entries) {
        return Collections.unmodifiableMap(new AbstractMap<K, V>() {
            @Override
            public int size() {
                return size.getAsInt();
            }

            @Override
            public @Nullable V get(@Nullable Object key) {
                return lookUp(key, lookup);
            }

            @Override
            public V getOrDefault(@Nullable Object key, V defaultValue) {
                V value = get(key);
                return value == null ? defaultValue : value;
            }

            @Override
            public boolean containsKey(@Nullable Object key) {
                return get(key) != null;
            }

            @Override
            public Set<K> keySet() {
                return set(size, this::containsKey, keys);
            }

            @Override
            public Collection<V> values() {
                return column(size, null, values);
            }

            @Override
            public Set<Map.Entry<K, V>> entrySet() {
                return entries(this, entries);
            }

            @Override
            public boolean equals(@Nullable Object other) {
                return other instanceof Map<?, ?> map && entrySet().equals(map.entrySet());
            }

            @Override
            public int hashCode() {
                return entrySet().hashCode();
            }
        });
    }

    /** Returns the entries of a map that has no null values. */
    @SuppressWarnings("unchecked") // The test takes any object, whatever the type of the entries.
    static <E> ObjectSet<E> entries(Map<?, ?> map, Supplier<List<E>> entries) {
        Predicate<Object> contains = item -> item instanceof Map.Entry<?, ?> entry
                && entry.getValue() != null
                && entry.getValue().equals(map.get(entry.getKey()));
        return set(map::size, (Predicate<E>) contains, entries);
    }

    /** Tells whether the other object is a set of just these distinct elements. */
    static boolean isSetOf(Collection<?> elements, @Nullable Object other) {
        try {
            return other instanceof Set<?> set
                    && set.size() == elements.size()
                    && elements.stream().allMatch(set::contains);
        } catch (ClassCastException wrongType) {
            return false;
        }
    }

    static String describe(Collection<?> entries) {
        return entries.stream().map(String::valueOf).collect(Collectors.joining(", ", "{", "}"));
    }

    /** Looks up a key of unknown type, and returns null if it is null or of the wrong one. */
    @SuppressWarnings("unchecked")
    private static <K, V> @Nullable V lookUp(@Nullable Object key, Function<K, @Nullable V> lookup) {
        try {
            return key == null ? null : lookup.apply((K) key);
        } catch (ClassCastException wrongType) {
            return null;
        }
    }

    /** Returns the keys, or with no lookup the values, which the map's wrapper hands out as a plain collection. */
    private static <T> ObjectSet<T> column(
            IntSupplier size, @Nullable Predicate<T> lookup, Supplier<List<T>> elements) {
        return new AbstractObjectSet<>() {
            @Override
            public int size() {
                return size.getAsInt();
            }

            @Override
            public boolean contains(@Nullable Object item) {
                return lookup == null ? super.contains(item) : Boolean.TRUE.equals(lookUp(item, lookup::test));
            }

            @Override
            public ObjectIterator<T> iterator() {
                return ObjectIterators.asObjectIterator(elements.get().iterator());
            }

            @Override
            public ObjectSpliterator<T> spliterator() {
                return ObjectSpliterators.asObjectSpliterator(elements.get().spliterator());
            }

            @Override
            public boolean equals(@Nullable Object other) {
                return lookup != null && isSetOf(elements.get(), other);
            }

            @Override
            public int hashCode() {
                return elements.get().stream().mapToInt(Object::hashCode).sum();
            }

            @Override
            public String toString() {
                return elements.get().toString();
            }
        };
    }
}
