package dev.phasic.parallel.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** Makes lists whose elements are computed on demand, and prints long lists in short. */
public final class Lists {
    private static final int MAX_SHOWN = 100;

    private Lists() {}

    /** Returns the unmodifiable list that makes each element when it is asked for. */
    public static <T> List<T> lazy(int length, IntFunction<T> element) {
        return new Lazy<>(length, element);
    }

    /** Prints a list's first items between the two brackets, followed by its size if some items are left out. */
    public static String summary(String brackets, List<?> items) {
        var text = new StringJoiner(", ", brackets.substring(0, 1), brackets.substring(1));
        items.stream().limit(MAX_SHOWN).forEach(item -> text.add(String.valueOf(item)));
        return (items.size() > MAX_SHOWN ? text.add("... " + items.size() + " in all") : text).toString();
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
