package dev.phasic.algorithms.internal.search;

import dev.phasic.parallel.Parallel;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The successors of some consecutive states, in the order in which the queue search would meet them.
 *
 * @param firstParent the number of the first of those states
 * @param ends for each of those states, the index in {@code successors} after its last successor
 * @param given how many successors the successor function produced, including any repeats that the slice omits
 * @param failure what the successor function threw for the last of those states, or null; the successors that it
 *     produced before throwing are in the slice
 */
@SuppressWarnings("ArrayRecordComponent")
record Slice<A>(
        int firstParent,
        int[] ends,
        A successors,
        long given,
        @Nullable Throwable failure) {
    /** Returns the number of the first state whose successors are not here. */
    int nextParent() {
        return firstParent + ends.length;
    }

    /** Returns how many successors it holds. */
    int length() {
        return ends[ends.length - 1];
    }

    /**
     * Returns the successors from one index up to another. Only the part that ends this slice carries its {@code
     * failure} and its {@code given} count.
     */
    Slice<A> part(int from, int to, States<A> states) {
        A some = states.newArray(to - from);
        System.arraycopy(successors, from, some, 0, to - from);
        int[] shifted = Arrays.stream(ends)
                .map(end -> Math.max(0, Math.min(end, to) - from))
                .toArray();
        boolean isLast = to == length();
        return new Slice<>(firstParent, shifted, some, isLast ? given : 0, isLast ? failure : null);
    }

    /**
     * Writes the parents of {@code count} successors to {@code target}, starting at index {@code place}.
     *
     * @param successor gives the index of each of those successors, ascending
     */
    void writeParents(int count, IntUnaryOperator successor, int[] target, int place) {
        Parallel.forEachRange(0, count, 1 << 12, (from, to) -> {
            int parent = lowerBound(successor.applyAsInt(from));
            for (int i = from; i < to; i++) {
                int index = successor.applyAsInt(i);
                while (ends[parent] <= index) {
                    parent++;
                }
                target[place + i] = firstParent + parent;
            }
        });
    }

    /** Returns the index in {@code ends} of a successor's parent, or of an earlier state from which to scan forward. */
    private int lowerBound(int successor) {
        int found = Arrays.binarySearch(ends, successor);
        return found < 0 ? ~found : found;
    }

    /** Rethrows the successor function's exception, if there is one, without wrapping it even if it is checked. */
    @SuppressWarnings("unchecked")
    <E extends Throwable> void rethrowFailure() throws E {
        if (failure != null) {
            throw (E) failure;
        }
    }
}
