package dev.phasic.hashtable.internal.views;

import it.unimi.dsi.fastutil.ints.AbstractIntCollection;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIterator;
import it.unimi.dsi.fastutil.ints.IntIterators;
import it.unimi.dsi.fastutil.ints.IntSpliterator;
import it.unimi.dsi.fastutil.ints.IntSpliterators;
import java.util.Arrays;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The int values of a map. */
class IntCollectionView extends AbstractIntCollection {
    private final IntSupplier size;
    private final Supplier<int[]> elements;

    IntCollectionView(IntSupplier size, Supplier<int[]> elements) {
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
        return item instanceof Integer number && contains(number.intValue());
    }

    @Override
    public final IntIterator iterator() {
        return IntIterators.wrap(elements.get());
    }

    @Override
    public IntSpliterator spliterator() {
        return IntSpliterators.wrap(elements.get());
    }

    @Override
    public final int[] toArray(int @Nullable [] array) {
        return IntArrayList.wrap(elements.get()).toArray(array);
    }

    @Override
    public final int[] toIntArray() {
        return elements.get();
    }

    @Override
    public final String toString() {
        return Arrays.toString(elements.get());
    }
}
