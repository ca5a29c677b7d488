package dev.phasic.parallel.internal;

import dev.phasic.parallel.Parallel;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Makes lists in parallel. */
public final class Lists {
    private Lists() {}

    /** Returns the unmodifiable list of {@code element.apply(i)}, which may be null. */
    @SuppressWarnings("unchecked") // The array never leaves the list.
    public static <T extends @Nullable Object> List<T> tabulate(int length, IntFunction<T> element) {
        Object[] elements = new Object[length];
        Parallel.forEach(0, length, i -> elements[i] = element.apply(i));
        return Collections.unmodifiableList(Arrays.asList((T[]) elements));
    }

    /** Returns the unmodifiable list that makes each element when it is asked for. */
    public static <T> List<T> lazy(int length, IntFunction<T> element) {
        return new Lazy<>(length, element);
    }

    private static final class Lazy<T> extends AbstractList<T> implements RandomAccess {
        private final int length;
        private final IntFunction<T> element;

        Lazy(int length, IntFunction<T> element) {
            this.length = length;
            this.element = element;
        }

        @Override
        public T get(int index) {
            return element.apply(index);
        }

        @Override
        public int size() {
            return length;
        }
    }
}
