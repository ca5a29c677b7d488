package dev.phasic.algorithms.internal.search;

/**
 * The states that a search has met, and all that it does which depends on their type.
 *
 * @param <A> the type of array that holds states
 */
public interface States<A> {
    /** Collects the successors of some consecutive states, on one thread. */
    interface Batch<A> {
        /**
         * Appends the successors of one of the states, counted from the first. If that throws, those given so far stay.
         */
        void expand(int index);

        /** Returns how many successors it holds. It may leave out repeats, unless the transitions are kept. */
        int size();

        /** Returns how many successors were given. */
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
