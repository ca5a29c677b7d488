package dev.phasic.hashtable.internal.views;

import it.unimi.dsi.fastutil.longs.AbstractLong2LongMap;
import it.unimi.dsi.fastutil.longs.AbstractLongSet;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongMaps;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongCollection;
import it.unimi.dsi.fastutil.longs.LongIterator;
import it.unimi.dsi.fastutil.longs.LongIterators;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.longs.LongSets;
import it.unimi.dsi.fastutil.longs.LongSpliterator;
import it.unimi.dsi.fastutil.longs.LongSpliterators;
import it.unimi.dsi.fastutil.objects.ObjectSet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The views of tables of longs, in the manner of {@link Views}. */
@SuppressWarnings("deprecation") // The boxed methods are the ones that would read the table twice.
public final class LongViews {
    private LongViews() {}

    public static LongSet set(IntSupplier size, LongPredicate contains, Supplier<long[]> elements) {
        return LongSets.unmodifiable(column(size, contains, elements));
    }

    /** Returns a map, whose lookup gives null for an absent key. */
    public static Long2LongMap map(
            IntSupplier size,
            LongFunction<@Nullable Long> lookup,
            Supplier<long[]> keys,
            Supplier<long[]> values,
            Supplier<List<Long2LongMap.Entry>> entries) {
        return Long2LongMaps.unmodifiable(new Lookups(lookup) {
            @Override
            public int size() {
                return size.getAsInt();
            }

            @Override
            public LongSet keySet() {
                return set(size, this::containsKey, keys);
            }

            @Override
            public LongCollection values() {
                return column(size, null, values);
            }

            @Override
            public ObjectSet<Long2LongMap.Entry> long2LongEntrySet() {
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
    public static Long2LongMap.Entry entry(long key, long value) {
        return new AbstractLong2LongMap.BasicEntry(key, value) {
            @Override
            public String toString() {
                return key + "=" + value;
            }
        };
    }

    @SuppressWarnings("serial")
    private abstract static class Lookups extends AbstractLong2LongMap {
        private final LongFunction<@Nullable Long> lookup;

        Lookups(LongFunction<@Nullable Long> lookup) {
            this.lookup = lookup;
        }

        @Override
        public long get(long key) {
            return getOrDefault(key, 0);
        }

        @Override
        public @Nullable Long get(@Nullable Object key) {
            return key instanceof Long number ? lookup.apply(number) : null;
        }

        @Override
        public long getOrDefault(long key, long defaultValue) {
            return Objects.requireNonNullElse(lookup.apply(key), defaultValue);
        }

        @Override
        public Long getOrDefault(@Nullable Object key, Long defaultValue) {
            Long value = get(key);
            return value == null ? defaultValue : value;
        }

        @Override
        public boolean containsKey(long key) {
            return lookup.apply(key) != null;
        }
    }

    /** Returns the keys, or with no lookup the values, which the map's wrapper hands out as a plain collection. */
    private static LongSet column(IntSupplier size, @Nullable LongPredicate lookup, Supplier<long[]> elements) {
        return new AbstractLongSet() {
            @Override
            public int size() {
                return size.getAsInt();
            }

            @Override
            public boolean contains(long item) {
                return lookup == null ? super.contains(item) : lookup.test(item);
            }

            @Override
            public boolean contains(@Nullable Object item) {
                return item instanceof Long number && contains(number.longValue());
            }

            @Override
            public LongIterator iterator() {
                return LongIterators.wrap(elements.get());
            }

            @Override
            public LongSpliterator spliterator() {
                return LongSpliterators.wrap(elements.get());
            }

            @Override
            public long[] toArray(long @Nullable [] array) {
                return LongArrayList.wrap(elements.get()).toArray(array);
            }

            @Override
            public long[] toLongArray() {
                return elements.get();
            }

            @Override
            public boolean equals(@Nullable Object other) {
                return lookup != null && Views.isSetOf(LongArrayList.wrap(elements.get()), other);
            }

            @Override
            public int hashCode() {
                return Arrays.stream(elements.get()).mapToInt(Long::hashCode).sum();
            }

            @Override
            public String toString() {
                return Arrays.toString(elements.get());
            }
        };
    }
}
