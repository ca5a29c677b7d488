package dev.phasic.hashtable.internal.views;

import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.longs.LongSets;
import it.unimi.dsi.fastutil.longs.LongSpliterator;
import it.unimi.dsi.fastutil.longs.LongSpliterators;
import java.util.Arrays;
import java.util.Spliterator;
import java.util.function.IntSupplier;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The keys of a table of longs. */
@SuppressWarnings("deprecation") // The interface and the superclass both have the boxed methods.
public final class LongSetView extends LongCollectionView implements LongSet {
    private final LongPredicate lookup;

    private LongSetView(IntSupplier size, LongPredicate lookup, Supplier<long[]> elements) {
        super(size, elements);
        this.lookup = lookup;
    }

    public static LongSet of(IntSupplier size, LongPredicate lookup, Supplier<long[]> elements) {
        return LongSets.unmodifiable(new LongSetView(size, lookup, elements));
    }

    @Override
    public boolean contains(long key) {
        return lookup.test(key);
    }

    @Override
    public LongSpliterator spliterator() {
        long[] keys = toLongArray();
        return LongSpliterators.wrap(keys, 0, keys.length, Spliterator.DISTINCT);
    }

    @Override
    public boolean remove(long key) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return Views.equalSets(this, other);
    }

    @Override
    public int hashCode() {
        return Arrays.stream(toLongArray()).mapToInt(Long::hashCode).sum();
    }
}
