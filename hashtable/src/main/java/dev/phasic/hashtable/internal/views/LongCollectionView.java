package dev.phasic.hashtable.internal.views;

import it.unimi.dsi.fastutil.longs.AbstractLongCollection;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongIterator;
import it.unimi.dsi.fastutil.longs.LongIterators;
import it.unimi.dsi.fastutil.longs.LongSpliterator;
import it.unimi.dsi.fastutil.longs.LongSpliterators;
import java.util.Arrays;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The long values of a map. */
class LongCollectionView extends AbstractLongCollection {
    private final IntSupplier size;
    private final Supplier<long[]> elements;

    LongCollectionView(IntSupplier size, Supplier<long[]> elements) {
        this.size = size;
        this.elements = elements;
    }

    @Override
    public final int size() {
        return size.getAsInt();
    }

    @Override
    @SuppressWarnings("deprecation") // The inherited method throws for an object of another type.
    public final boolean contains(@Nullable Object item) {
        return item instanceof Long number && contains(number.longValue());
    }

    @Override
    public final LongIterator iterator() {
        return LongIterators.wrap(elements.get());
    }

    @Override
    public LongSpliterator spliterator() {
        return LongSpliterators.wrap(elements.get());
    }

    @Override
    public final long[] toArray(long @Nullable [] array) {
        return LongArrayList.wrap(elements.get()).toArray(array);
    }

    @Override
    public final long[] toLongArray() {
        return elements.get();
    }

    @Override
    public final String toString() {
        return Arrays.toString(elements.get());
    }
}
