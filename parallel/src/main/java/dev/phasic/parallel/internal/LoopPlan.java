package dev.phasic.parallel.internal;

/**
 * A hook that lets a test change the grain of loops and the order of their tasks, and lets a benchmark time them.
 *
 * <p>A plan belongs to the threads of one pool (see {@link Pools}). Tests under different plans therefore cannot
 * disturb each other, and production code pays one type check for each loop.
 */
public interface LoopPlan {
    /** Returns the grain to use where production code would use {@code usual}. */
    int grain(int usual);

    /** Returns the order in which a loop's tasks start: a permutation of 0 to {@code tasks - 1}. */
    int[] order(int tasks);

    /** Returns how many threads to split the work for, in a pool that has {@code actual}. */
    default int threads(int actual) {
        return actual;
    }

    /** Returns how many threads parallel streams split their work for, in a pool that has only one. */
    default int streamThreads() {
        return 1;
    }

    /** Returns whether a task that a parallel stream has just forked should run at once, as if it had been stolen. */
    default boolean stealsFork() {
        return false;
    }

    /** Called when a loop that called {@link #order} has ended without an exception. */
    default void ended() {}
}
