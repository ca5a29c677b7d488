package dev.phasic.algorithms.internal.search;

import dev.phasic.parallel.Parallel;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The successors of some consecutive states, in the order in which the queue search would meet them.
 *
 * @param firstParent the number of the first of those states
 * @param ends for each of them, where its successors end
 * @param given how many successors were given, with any repeats that were left out
 * @param failure what the successor function threw for the last of them, after it gave its successors here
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

    /** Returns the successors from one index up to another. The failure and the count stay with the last part. */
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
     * Writes the parents of {@code count} successors to a place in an array.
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

    /** Returns the place of a successor's parent, or of an earlier state whose successors end just before it. */
    private int lowerBound(int successor) {
        int found = Arrays.binarySearch(ends, successor);
        return found < 0 ? ~found : found;
    }

    /** Throws the very exception that the successor function threw, checked or not, if it did. */
    @SuppressWarnings("unchecked")
    <E extends Throwable> void rethrowFailure() throws E {
        if (failure != null) {
            throw (E) failure;
        }
    }
}
