package dev.phasic.hashtable.internal.views;

import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.ints.IntSets;
import it.unimi.dsi.fastutil.ints.IntSpliterator;
import it.unimi.dsi.fastutil.ints.IntSpliterators;
import java.util.Arrays;
import java.util.Spliterator;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The keys of a table of ints. */
@SuppressWarnings("deprecation") // The interface and the superclass both have the boxed methods.
public final class IntSetView extends IntCollectionView implements IntSet {
    private final IntPredicate lookup;

    private IntSetView(IntSupplier size, IntPredicate lookup, Supplier<int[]> elements) {
        super(size, elements);
        this.lookup = lookup;
    }

    public static IntSet of(IntSupplier size, IntPredicate lookup, Supplier<int[]> elements) {
        return IntSets.unmodifiable(new IntSetView(size, lookup, elements));
    }

    @Override
    public boolean contains(int key) {
        return lookup.test(key);
    }

    @Override
    public IntSpliterator spliterator() {
        int[] keys = toIntArray();
        return IntSpliterators.wrap(keys, 0, keys.length, Spliterator.DISTINCT);
    }

    @Override
    public boolean remove(int key) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return Views.equalSets(this, other);
    }

    @Override
    public int hashCode() {
        return Arrays.stream(toIntArray()).sum();
    }
}
