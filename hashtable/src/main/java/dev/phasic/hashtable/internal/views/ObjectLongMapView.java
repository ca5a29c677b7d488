package dev.phasic.hashtable.internal.views;

import dev.phasic.hashtable.internal.KeysAndValues;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.hashtable.internal.records.ObjectLongTable;
import dev.phasic.parallel.internal.Lists;
import it.unimi.dsi.fastutil.longs.LongCollection;
import it.unimi.dsi.fastutil.objects.AbstractObject2LongMap;
import it.unimi.dsi.fastutil.objects.Object2LongMap;
import it.unimi.dsi.fastutil.objects.Object2LongMaps;
import it.unimi.dsi.fastutil.objects.ObjectSet;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A map from objects to longs. */
@SuppressWarnings({"deprecation", "serial"}) // Inherited boxed methods would read the table twice.
public final class ObjectLongMapView<K> extends AbstractObject2LongMap<K> {
    private final ObjectLongTable<K> table;

    private ObjectLongMapView(ObjectLongTable<K> table) {
        this.table = table;
    }

    public static <K> Object2LongMap<K> of(ObjectLongTable<K> table) {
        return Object2LongMaps.unmodifiable(new ObjectLongMapView<>(table));
    }

    /** Returns a copy of a table's entries, which print as the JDK's do. */
    public static <K> List<Object2LongMap.Entry<K>> entries(ObjectLongTable<K> table) {
        KeysAndValues<List<K>, long[]> copy = table.entries();
        return Lists.lazy(copy.keys().size(), i -> new BasicEntry<>(copy.keys().get(i), copy.values()[i]) {
            @Override
            public String toString() {
                return key + "=" + value;
            }
        });
    }

    private OptionalLong lookUp(@Nullable Object key) {
        return Views.<K, OptionalLong>lookUp(key, typed -> table.get(Operation.GET, typed), OptionalLong.empty());
    }

    @Override
    public int size() {
        return table.size();
    }

    @Override
    public long getLong(@Nullable Object key) {
        return getOrDefault(key, 0);
    }

    @Override
    public @Nullable Long get(@Nullable Object key) {
        OptionalLong value = lookUp(key);
        return value.isPresent() ? Long.valueOf(value.getAsLong()) : null;
    }

    @Override
    public long getOrDefault(@Nullable Object key, long defaultValue) {
        return lookUp(key).orElse(defaultValue);
    }

    @Override
    public Long getOrDefault(@Nullable Object key, Long defaultValue) {
        Long value = get(key);
        return value == null ? defaultValue : value;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return lookUp(key).isPresent();
    }

    @Override
    public boolean containsValue(@Nullable Object value) {
        return values().contains(value);
    }

    @Override
    public ObjectSet<K> keySet() {
        return ObjectSetView.of(table::size, this::containsKey, () -> table.keys(Operation.KEYS), table::hashCodeOf);
    }

    @Override
    public LongCollection values() {
        return new LongCollectionView(table::size, table::values);
    }

    @Override
    public ObjectSet<Object2LongMap.Entry<K>> object2LongEntrySet() {
        return Views.entrySet(this, () -> entries(table), table::hashCodeOf);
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
