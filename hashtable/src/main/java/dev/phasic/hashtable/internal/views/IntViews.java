package dev.phasic.hashtable.internal.views;

import it.unimi.dsi.fastutil.ints.AbstractInt2IntMap;
import it.unimi.dsi.fastutil.ints.AbstractIntSet;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntMaps;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntIterator;
import it.unimi.dsi.fastutil.ints.IntIterators;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.ints.IntSets;
import it.unimi.dsi.fastutil.ints.IntSpliterator;
import it.unimi.dsi.fastutil.ints.IntSpliterators;
import it.unimi.dsi.fastutil.objects.ObjectSet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The views of tables of ints, in the manner of {@link Views}. */
@SuppressWarnings("deprecation") // The boxed methods are the ones that would read the table twice.
public final class IntViews {
    private IntViews() {}

    public static IntSet set(IntSupplier size, IntPredicate contains, Supplier<int[]> elements) {
        return IntSets.unmodifiable(column(size, contains, elements));
    }

    /** Returns a map, whose lookup gives null for an absent key. */
    public static Int2IntMap map(
            IntSupplier size,
            IntFunction<@Nullable Integer> lookup,
            Supplier<int[]> keys,
            Supplier<int[]> values,
            Supplier<List<Int2IntMap.Entry>> entries) {
        return Int2IntMaps.unmodifiable(new Lookups(lookup) {
            @Override
            public int size() {
                return size.getAsInt();
            }

            @Override
            public IntSet keySet() {
                return set(size, this::containsKey, keys);
            }

            @Override
            public IntCollection values() {
                return column(size, null, values);
            }

            @Override
            public ObjectSet<Int2IntMap.Entry> int2IntEntrySet() {
                return Views.entries(this, entries);
            }

            @Override
            public boolean equals(@Nullable Object other) {
                return other instanceof Map<?, ?> map && entrySet().equals(map.entrySet());
            }

            @Override
            public int hashCode() {
                return entrySet().hashCode();
            }

            @Override
            public String toString() {
                return Views.describe(entries.get());
            }
        });
    }

    /** Returns an entry that prints as the JDK's do. */
    public static Int2IntMap.Entry entry(int key, int value) {
        return new AbstractInt2IntMap.BasicEntry(key, value) {
            @Override
            public String toString() {
                return key + "=" + value;
            }
        };
    }

    @SuppressWarnings("serial")
    private abstract static class Lookups extends AbstractInt2IntMap {
        private final IntFunction<@Nullable Integer> lookup;

        Lookups(IntFunction<@Nullable Integer> lookup) {
            this.lookup = lookup;
        }

        @Override
        public int get(int key) {
            return getOrDefault(key, 0);
        }

        @Override
        public @Nullable Integer get(@Nullable Object key) {
            return key instanceof Integer number ? lookup.apply(number) : null;
        }

        @Override
        public int getOrDefault(int key, int defaultValue) {
            return Objects.requireNonNullElse(lookup.apply(key), defaultValue);
        }

        @Override
        public Integer getOrDefault(@Nullable Object key, Integer defaultValue) {
            Integer value = get(key);
            return value == null ? defaultValue : value;
        }

        @Override
        public boolean containsKey(int key) {
            return lookup.apply(key) != null;
        }
    }

    /** Returns the keys, or with no lookup the values, which the map's wrapper hands out as a plain collection. */
    private static IntSet column(IntSupplier size, @Nullable IntPredicate lookup, Supplier<int[]> elements) {
        return new AbstractIntSet() {
            @Override
            public int size() {
                return size.getAsInt();
            }

            @Override
            public boolean contains(int item) {
                return lookup == null ? super.contains(item) : lookup.test(item);
            }

            @Override
            public boolean contains(@Nullable Object item) {
                return item instanceof Integer number && contains(number.intValue());
            }

            @Override
            public IntIterator iterator() {
                return IntIterators.wrap(elements.get());
            }

            @Override
            public IntSpliterator spliterator() {
                return IntSpliterators.wrap(elements.get());
            }

            @Override
            public int[] toArray(int @Nullable [] array) {
                return IntArrayList.wrap(elements.get()).toArray(array);
            }

            @Override
            public int[] toIntArray() {
                return elements.get();
            }

            @Override
            public boolean equals(@Nullable Object other) {
                return lookup != null && Views.isSetOf(IntArrayList.wrap(elements.get()), other);
            }

            @Override
            public int hashCode() {
                return Arrays.stream(elements.get()).map(Integer::hashCode).sum();
            }

            @Override
            public String toString() {
                return Arrays.toString(elements.get());
            }
        };
    }
}
