package dev.phasic.hashtable.internal.views;

import it.unimi.dsi.fastutil.ints.IntArraySet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSets;
import it.unimi.dsi.fastutil.longs.LongArraySet;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongSets;
import it.unimi.dsi.fastutil.objects.ObjectArraySet;
import it.unimi.dsi.fastutil.objects.ObjectSets;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A table's keys, values or entries as a live, read-only collection, of the JDK's kind or fastutil's.
 *
 * <p>A writer may take its turn between two readings, and most inherited methods make two: the size, then the contents.
 * So a view inherits nothing. It is a proxy that sends lookups to the table, and every other call to a fresh copy in
 * table order. User code thus never runs inside a read phase.
 *
 * @param elements gives the copy, as an {@code int[]}, a {@code long[]} or an unmodifiable list
 */
public record CollectionView<T>(boolean isSet, IntSupplier size, Predicate<T> lookup, Supplier<?> elements)
        implements InvocationHandler {
    /** Returns a view of a set, with the given interface. */
    @SuppressWarnings("unchecked")
    public static <K, S extends Set<K>> S set(
            Class<? super S> type, IntSupplier size, Predicate<K> lookup, Supplier<?> keys) {
        return (S) proxy(type, new CollectionView<>(true, size, lookup, keys));
    }

    static <C> C proxy(Class<C> type, InvocationHandler view) {
        return type.cast(Proxy.newProxyInstance(view.getClass().getClassLoader(), new Class<?>[] {type}, view));
    }

    @Override
    public @Nullable Object invoke(Object view, Method method, Object[] arguments) throws Throwable {
        try {
            return switch (method.getName()) {
                case "size" -> size.getAsInt();
                case "isEmpty" -> size.getAsInt() == 0;
                case "contains" -> passes(arguments[0], lookup);
                case "containsAll" -> ((Collection<?>) arguments[0]).stream().allMatch(item -> passes(item, lookup));
                case "equals" -> view == arguments[0] || (isSet && passes(arguments[0], this::hasElementsOf));
                case "hashCode" -> isSet ? asSet(elements.get()).hashCode() : System.identityHashCode(view);
                case "intIterator", "longIterator" -> ((Collection<?>) view).iterator();
                case "toString" -> asList(elements.get()).toString();
                default -> method.invoke(isSet ? asSet(elements.get()) : asList(elements.get()), arguments);
            };
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    private boolean hasElementsOf(Set<?> other) {
        List<?> own = asList(elements.get());
        return other.size() == own.size() && own.stream().allMatch(other::contains);
    }

    /** Tests an object of unknown type. It fails if it is null or of the wrong one. */
    @SuppressWarnings("unchecked")
    private static <T> boolean passes(@Nullable Object item, Predicate<T> test) {
        try {
            return item != null && test.test((T) item);
        } catch (ClassCastException wrongType) {
            return false;
        }
    }

    static List<?> asList(Object copy) {
        if (copy instanceof int[] ints) {
            return IntList.of(ints);
        }
        return copy instanceof long[] longs ? LongList.of(longs) : (List<?>) copy;
    }

    private static Set<?> asSet(Object copy) {
        if (copy instanceof int[] ints) {
            return IntSets.unmodifiable(IntArraySet.ofUnchecked(ints));
        }
        return copy instanceof long[] longs
                ? LongSets.unmodifiable(LongArraySet.ofUnchecked(longs))
                : ObjectSets.unmodifiable(ObjectArraySet.ofUnchecked(((List<?>) copy).toArray()));
    }
}
