package dev.phasic.hashtable.internal.views;

import dev.phasic.hashtable.internal.KeysAndValues;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.hashtable.internal.words.IntPairTable;
import dev.phasic.parallel.internal.Lists;
import it.unimi.dsi.fastutil.ints.AbstractInt2IntMap;
import it.unimi.dsi.fastutil.ints.AbstractInt2IntMap.BasicEntry;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntMaps;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.ObjectSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** A map from ints to ints. */
@SuppressWarnings({"deprecation", "serial"}) // Inherited boxed methods would read the table twice.
public final class IntMapView extends AbstractInt2IntMap {
    private final IntPairTable table;

    private IntMapView(IntPairTable table) {
        this.table = table;
    }

    public static Int2IntMap of(IntPairTable table) {
        return new Unmodifiable(new IntMapView(table));
    }

    /**
     * Corrects two methods of fastutil's unmodifiable wrapper: the boxed {@code containsKey} must be passed on to the
     * view, and the primitive merge must always throw.
     */
    private static final class Unmodifiable extends Int2IntMaps.UnmodifiableMap {
        Unmodifiable(IntMapView view) {
            super(view);
        }

        @Override
        public boolean containsKey(@Nullable Object key) {
            return map.containsKey(key);
        }

        @Override
        public int mergeInt(int key, int value, IntBinaryOperator combiner) {
            throw new UnsupportedOperationException();
        }
    }

    /** Returns a copy of a table's entries, which print as the JDK's do. */
    public static List<Int2IntMap.Entry> entries(IntPairTable table) {
        KeysAndValues<int[], int[]> copy = table.entries();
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
    public int get(int key) {
        return getOrDefault(key, 0);
    }

    @Override
    public @Nullable Integer get(@Nullable Object key) {
        OptionalInt value = key instanceof Integer number ? table.get(Operation.GET, number) : OptionalInt.empty();
        return value.isPresent() ? Integer.valueOf(value.getAsInt()) : null;
    }

    @Override
    public int getOrDefault(int key, int defaultValue) {
        return table.get(Operation.GET, key).orElse(defaultValue);
    }

    @Override
    public Integer getOrDefault(@Nullable Object key, Integer defaultValue) {
        Integer value = get(key);
        return value == null ? defaultValue : value;
    }

    @Override
    public boolean containsKey(int key) {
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
    public IntSet keySet() {
        return IntSetView.of(table::size, table::contains, table::keys);
    }

    @Override
    public IntCollection values() {
        return new IntCollectionView(table::size, table::values);
    }

    @Override
    public ObjectSet<Int2IntMap.Entry> int2IntEntrySet() {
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
