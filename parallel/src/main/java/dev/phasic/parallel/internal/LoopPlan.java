package dev.phasic.parallel.internal;

/**
 * The seam through which a test runs the same loops with another grain and in another order, or a benchmark times them.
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

    /** Tells whether the task that such a stream has just forked runs before the forker goes on. */
    default boolean stealsFork() {
        return false;
    }

    /** Hears that a loop, which asked for its order, has ended normally. */
    default void ended() {}
}
