package dev.phasic.hashtable.internal.views;

import dev.phasic.hashtable.internal.KeysAndValues;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.hashtable.internal.records.LongTable;
import dev.phasic.parallel.internal.Lists;
import it.unimi.dsi.fastutil.longs.AbstractLong2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongMaps;
import it.unimi.dsi.fastutil.longs.LongCollection;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.objects.ObjectSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** A map from longs to longs. */
@SuppressWarnings({"deprecation", "serial"}) // Inherited boxed methods would read the table twice.
public final class LongMapView extends AbstractLong2LongMap {
    private final LongTable table;

    private LongMapView(LongTable table) {
        this.table = table;
    }

    public static Long2LongMap of(LongTable table) {
        return new Unmodifiable(new LongMapView(table));
    }

    /**
     * Corrects two methods of fastutil's unmodifiable wrapper: the boxed {@code containsKey} must be passed on to the
     * view, and the primitive merge must always throw.
     */
    private static final class Unmodifiable extends Long2LongMaps.UnmodifiableMap {
        Unmodifiable(LongMapView view) {
            super(view);
        }

        @Override
        public boolean containsKey(@Nullable Object key) {
            return map.containsKey(key);
        }

        @Override
        public long mergeLong(long key, long value, LongBinaryOperator combiner) {
            throw new UnsupportedOperationException();
        }
    }

    /** Returns a copy of a table's entries, which print as the JDK's do. */
    public static List<Long2LongMap.Entry> entries(LongTable table) {
        KeysAndValues<long[], long[]> copy = table.entries();
        return Lists.lazy(copy.keys().length, i -> new BasicEntry(copy.keys()[i], copy.values()[i]) {
            @Override
            public String toString() {
                return key + "=" + value;
            }
        });
    }

    @Override
    public int size() {
        return table.size();
    }

    @Override
    public long get(long key) {
        return getOrDefault(key, 0);
    }

    @Override
    public @Nullable Long get(@Nullable Object key) {
        OptionalLong value = key instanceof Long number ? table.get(Operation.GET, number) : OptionalLong.empty();
        return value.isPresent() ? Long.valueOf(value.getAsLong()) : null;
    }

    @Override
    public long getOrDefault(long key, long defaultValue) {
        return table.get(Operation.GET, key).orElse(defaultValue);
    }

    @Override
    public Long getOrDefault(@Nullable Object key, Long defaultValue) {
        Long value = get(key);
        return value == null ? defaultValue : value;
    }

    @Override
    public boolean containsKey(long key) {
        return table.contains(key);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public boolean containsValue(@Nullable Object value) {
        return values().contains(value);
    }

    @Override
    public LongSet keySet() {
        return LongSetView.of(table::size, table::contains, table::keys);
    }

    @Override
    public LongCollection values() {
        return new LongCollectionView(table::size, table::values);
    }

    @Override
    public ObjectSet<Long2LongMap.Entry> long2LongEntrySet() {
        return Views.entrySet(this, () -> entries(table), Object::hashCode);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return Views.equalMaps(this, other);
    }

    @Override
    public int hashCode() {
        return entrySet().hashCode();
    }

    @Override
    public String toString() {
        return Views.describeMap(entries(table));
    }
}
