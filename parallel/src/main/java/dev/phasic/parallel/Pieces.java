package dev.phasic.parallel;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * A sequence whose numbered pieces are made in parallel, and which is then read as a whole.
 *
 * @param <A> the type of array that holds the items
 */
final class Pieces<A> {
    static final int MAX_ITEMS = Integer.MAX_VALUE - 8;

    private static final int COPIED_PER_TASK = 1 << 14;

    private final IntFunction<A> arrays;
    private final Object[] pieces;

    /**
     * Before {@link #seal}, element {@code i + 1} is the length of piece {@code i}. Afterwards, element {@code i} is
     * the index at which piece {@code i} starts.
     */
    private final int[] starts;

    Pieces(int count, IntFunction<A> arrays) {
        this.arrays = arrays;
        pieces = new Object[count];
        starts = new int[count + 1];
    }

    static int checkedCount(long count) {
        if (count > MAX_ITEMS) {
            throw new IllegalStateException("the loop gives more than " + MAX_ITEMS + " items, which no array holds");
        }
        return (int) count;
    }

    /** Stores a copy of the first {@code length} items as a piece. Threads may set different pieces concurrently. */
    void set(int piece, A items, int length) {
        pieces[piece] = arrays.apply(length);
        System.arraycopy(items, 0, pieces[piece], 0, length);
        starts[piece + 1] = length;
    }

    /** Computes where each piece starts, and returns the number of items. Call it once, after all pieces are set. */
    int seal() {
        for (int piece = 0; piece < pieces.length; piece++) {
            starts[piece + 1] = checkedCount((long) starts[piece] + starts[piece + 1]);
        }
        return starts[pieces.length];
    }

    /** Seals the sequence, and returns it as one array. */
    @SuppressWarnings("unchecked") // Each piece is an array of that type.
    A join() {
        if (pieces.length == 1) {
            return (A) pieces[0];
        }
        int size = seal();
        A all = arrays.apply(size);
        Parallel.forEachRange(0, size, COPIED_PER_TASK, (from, to) -> copy(from, to, all, from));
        return all;
    }

    /** Copies a non-empty range of the sealed sequence into {@code target}, starting at index {@code place}. */
    void copy(int from, int to, A target, int place) {
        int found = Arrays.binarySearch(starts, from);
        for (int piece = found < 0 ? ~found - 1 : found, at = from; at < to; piece++) {
            int count = Math.min(to, starts[piece + 1]) - at;
            System.arraycopy(pieces[piece], at - starts[piece], target, place + at - from, count);
            at += count;
        }
    }
}
