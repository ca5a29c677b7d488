package dev.phasic.hashtable.internal.views;

import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.hashtable.internal.records.ObjectMapTable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A map from objects to objects. */
public final class ObjectMapView<K, V> extends AbstractMap<K, V> {
    private final ObjectMapTable<K, V> table;

    private ObjectMapView(ObjectMapTable<K, V> table) {
        this.table = table;
    }

    public static <K, V> Map<K, V> of(ObjectMapTable<K, V> table) {
        return Collections.unmodifiableMap(new ObjectMapView<>(table));
    }

    @Override
    public int size() {
        return table.size();
    }

    @Override
    @SuppressWarnings("NullAway") // It does not know that the lookup's result may be null.
    public @Nullable V get(@Nullable Object key) {
        return Views.<K, @Nullable V>lookUp(key, typed -> table.get(Operation.GET, typed), null);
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
        return ObjectSetView.of(table::size, this::containsKey, () -> table.keys(Operation.KEYS), table::hashCodeOf);
    }

    @Override
    public Collection<V> values() {
        return new ObjectCollectionView<>(table::size, table::values);
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return Views.entrySet(this, table::entries, table::hashCodeOf);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return Views.equalMaps(this, other);
    }

    @Override
    public int hashCode() {
        return entrySet().hashCode();
    }
}
