package dev.phasic.formats.text;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A large array that is filled one batch at a time. Memory is allocated only for items that have been read, so a header
 * that claims a huge count cannot exhaust the heap.
 *
 * @param <A> the type of array
 */
public final class Batches<A> {
    private final IntFunction<A> allocator;
    private final List<A> parts = new ArrayList<>();
    private int length;

    public Batches(IntFunction<A> allocator) {
        this.allocator = allocator;
    }

    /** Appends a new batch with room for {@code count} items, and returns its array for the caller to fill. */
    public A next(int count) {
        if (count > TextInput.MAX_BYTES - length) {
            throw new IllegalStateException("the file has more than " + TextInput.MAX_BYTES + " items");
        }
        length += count;
        parts.add(allocator.apply(count));
        return parts.get(parts.size() - 1);
    }

    public int length() {
        return length;
    }

    /** Returns all the items in one array, and leaves this object empty. */
    public A join() {
        A all = allocator.apply(length);
        for (int part = parts.size() - 1; part >= 0; part--) {
            A items = parts.remove(part);
            length -= Array.getLength(items);
            System.arraycopy(items, 0, all, length, Array.getLength(items));
        }
        return all;
    }
}
