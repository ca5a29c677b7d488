package dev.phasic.parallel;

import dev.phasic.parallel.internal.Sizes;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A list that is stored in small arrays of equal length, which are allocated and filled in parallel. One large array
 * would be zeroed by a single thread. The G1 collector would also put it in the old generation, and then have to track
 * every reference that is stored in it.
 */
final class PagedList<T extends @Nullable Object> extends AbstractList<T> implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1;
    private static final int PAGE_BITS = 13;
    private static final int PAGE = 1 << PAGE_BITS;

    @SuppressWarnings("serial") // It is written as a plain list.
    private final Object[][] pages;

    private final int size;

    private PagedList(Pieces<Object[]> items) {
        size = items.seal();
        pages = new Object[Sizes.ceilDiv(size, PAGE)][];
        Parallel.forEach(0, pages.length, 2, page -> {
            int from = page * PAGE;
            pages[page] = new Object[Math.min(PAGE, size - from)];
            items.copy(from, from + pages[page].length, pages[page], 0);
        });
    }

    /** Returns the unmodifiable list of some items. */
    static <T extends @Nullable Object> List<T> of(Pieces<Object[]> items) {
        return Collections.unmodifiableList(new PagedList<T>(items));
    }

    @Override
    @SuppressWarnings("unchecked") // The pages hold only items.
    public T get(int index) {
        Objects.checkIndex(index, size);
        return (T) pages[index >>> PAGE_BITS][index & (PAGE - 1)];
    }

    @Override
    public int size() {
        return size;
    }

    private Object writeReplace() {
        return Arrays.asList(toArray());
    }
}
