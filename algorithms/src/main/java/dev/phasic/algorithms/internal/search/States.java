package dev.phasic.algorithms.internal.search;

/**
 * The states that a search has met, and the operations of the search that depend on their type.
 *
 * @param <A> the type of array that holds states
 */
public interface States<A> {
    /** Collects the successors of some consecutive states, on one thread. */
    interface Batch<A> {
        /**
         * Appends the successors of the batch's state at this index. If the successor function throws, the successors
         * that it has already produced stay in the batch.
         */
        void expand(int index);

        /** Returns how many successors it holds. It may leave out repeats, unless the transitions are kept. */
        int size();

        /** Returns how many successors were produced, including any repeats that were left out. */
        default long given() {
            return size();
        }

        /** Copies the successors to a place in an array. */
        void copyTo(A target, int place);
    }

    /** Returns an empty batch for the states from one number up to another. Threads may call it at once. */
    Batch<A> batch(int from, int to, int expectedSuccessors);

    A newArray(int length);

    /** Returns each state's number. A new state takes the next one. */
    int[] numberAll(A states);

    /** Tests one state of an array. Threads may call it at once. */
    boolean isGoal(A states, int index);
}
