package dev.phasic.hashtable.internal.views;

import it.unimi.dsi.fastutil.objects.AbstractObjectCollection;
import it.unimi.dsi.fastutil.objects.ObjectIterator;
import it.unimi.dsi.fastutil.objects.ObjectIterators;
import it.unimi.dsi.fastutil.objects.ObjectSpliterator;
import it.unimi.dsi.fastutil.objects.ObjectSpliterators;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** The values of a map of objects. */
class ObjectCollectionView<T> extends AbstractObjectCollection<T> {
    private final IntSupplier size;
    final Supplier<List<T>> elements;

    ObjectCollectionView(IntSupplier size, Supplier<List<T>> elements) {
        this.size = size;
        this.elements = elements;
    }

    @Override
    public final int size() {
        return size.getAsInt();
    }

    @Override
    public final ObjectIterator<T> iterator() {
        return ObjectIterators.asObjectIterator(elements.get().iterator());
    }

    @Override
    public ObjectSpliterator<T> spliterator() {
        return ObjectSpliterators.asObjectSpliterator(elements.get().spliterator());
    }

    @Override
    public final String toString() {
        return elements.get().toString();
    }
}
