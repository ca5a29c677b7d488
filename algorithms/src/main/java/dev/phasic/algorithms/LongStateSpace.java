package dev.phasic.algorithms;

import dev.phasic.algorithms.internal.search.LevelSearch;
import dev.phasic.algorithms.internal.search.LongStates;
import dev.phasic.algorithms.internal.search.SearchOptions;
import dev.phasic.algorithms.internal.search.SearchTree;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;

/**
 * A {@link StateSpace} whose states are longs, with the same contract: its result equals that of the sequential queue
 * search. Every long is a valid state. A large search takes at most 64 bytes per state at its peak, and its result
 * takes 12.
 *
 * <pre>{@code
 * LongExploration found = LongStateSpace.of((number, next) -> {
 *             next.accept(number + 1);
 *             next.accept(3 * number);
 *         })
 *         .until(number -> number == 1000)
 *         .explore(0);
 * long[] fewestSteps = found.pathTo(found.goal());
 * }</pre>
 */
public final class LongStateSpace {
    private final Successors successors;
    private final LongPredicate goal;
    private final SearchOptions options;

    /** The successor function. */
    @FunctionalInterface
    public interface Successors {
        /** Passes a state's successors to the consumer, which may be used only during this call and on this thread. */
        void accept(long state, LongConsumer next);
    }

    private LongStateSpace(Successors successors, LongPredicate goal, SearchOptions options) {
        this.successors = Objects.requireNonNull(successors, "successors");
        this.goal = Objects.requireNonNull(goal, "goal");
        this.options = options;
    }

    /** Returns the space with no goal and no limit. */
    public static LongStateSpace of(Successors successors) {
        return new LongStateSpace(successors, state -> false, SearchOptions.NONE);
    }

    /**
     * Returns a space whose search stops at the first state that passes this goal test. It replaces any earlier test.
     */
    public LongStateSpace until(LongPredicate isGoal) {
        return new LongStateSpace(successors, isGoal, options);
    }

    /**
     * Returns a space whose search keeps only the first {@code states} states. If no more than that are reachable, the
     * search is still complete.
     *
     * @throws IllegalArgumentException if the limit is not positive
     */
    public LongStateSpace limit(long states) {
        return new LongStateSpace(successors, goal, options.withLimit(states));
    }

    /**
     * Returns a space whose search keeps only the states that are at most {@code depth} steps from a start.
     *
     * @throws IllegalArgumentException if the depth is negative
     */
    public LongStateSpace maxDepth(int depth) {
        return new LongStateSpace(successors, goal, options.withMaxDepth(depth));
    }

    /**
     * Returns a space whose search keeps the {@linkplain LongExploration#transitionSources() transitions}, in 8 bytes
     * each.
     */
    public LongStateSpace keepTransitions() {
        return new LongStateSpace(successors, goal, options.withTransitions());
    }

    /**
     * Returns a space whose search calls a listener each time it has found all the states of one depth. The listener
     * runs on the thread that started the search.
     */
    public LongStateSpace onLevel(Consumer<? super SearchLevel> listener) {
        return new LongStateSpace(successors, goal, options.withListener(listener));
    }

    /**
     * Searches from one state.
     *
     * @throws dev.phasic.hashtable.TableFullException if there are more states than a table holds
     */
    public LongExploration explore(long start) {
        return exploreAll(new long[] {start});
    }

    /**
     * Searches from several states, which are numbered first and in their order. It throws as {@link #explore} does.
     */
    public LongExploration exploreAll(long[] starts) {
        var states = new LongStates(successors, goal, options.keepsTransitions());
        SearchTree tree = LevelSearch.run(states, Objects.requireNonNull(starts, "starts"), options);
        return new LongExploration(tree, states.first(tree.size()));
    }
}
