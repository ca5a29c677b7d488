package dev.phasic.hashtable.internal.views;

import it.unimi.dsi.fastutil.objects.ObjectSet;
import it.unimi.dsi.fastutil.objects.ObjectSets;
import it.unimi.dsi.fastutil.objects.ObjectSpliterator;
import it.unimi.dsi.fastutil.objects.ObjectSpliterators;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The keys of a table of objects, or the entries of any map. */
public final class ObjectSetView<T> extends ObjectCollectionView<T> implements ObjectSet<T> {
    private final Predicate<T> lookup;
    private final ToIntFunction<T> hashCodeOfElement;

    private ObjectSetView(
            IntSupplier size, Predicate<T> lookup, Supplier<List<T>> elements, ToIntFunction<T> hashCodeOfElement) {
        super(size, elements);
        this.lookup = lookup;
        this.hashCodeOfElement = hashCodeOfElement;
    }

    /** Returns a view whose hash code is the sum of what the last function gives for its elements. */
    public static <T> ObjectSet<T> of(
            IntSupplier size, Predicate<T> lookup, Supplier<List<T>> elements, ToIntFunction<T> hashCodeOfElement) {
        return ObjectSets.unmodifiable(new ObjectSetView<>(size, lookup, elements, hashCodeOfElement));
    }

    @Override
    public boolean contains(@Nullable Object item) {
        return Views.lookUp(item, lookup::test, false);
    }

    @Override
    public ObjectSpliterator<T> spliterator() {
        return ObjectSpliterators.asObjectSpliterator(
                Spliterators.spliterator(elements.get().toArray(), Spliterator.ORDERED | Spliterator.DISTINCT));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return Views.equalSets(this, other);
    }

    @Override
    public int hashCode() {
        return stream().mapToInt(hashCodeOfElement).sum();
    }
}
