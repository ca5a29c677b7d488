package dev.phasic.algorithms;

import dev.phasic.algorithms.internal.search.LevelSearch;
import dev.phasic.algorithms.internal.search.ObjectStates;
import dev.phasic.algorithms.internal.search.SearchOptions;
import dev.phasic.algorithms.internal.search.SearchTree;
import dev.phasic.hashtable.KeyStrategy;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A graph that exists only as a successor function, and its breadth-first search in parallel. The result equals that of
 * the sequential queue search, on any number of threads: the same numbers, parents, goal and shortest path.
 *
 * <pre>{@code
 * StateSpace<Board> space =
 *         StateSpace.of(KeyStrategy.of(Board.class), (board, next) -> board.moves().forEach(next));
 * Exploration<Board> found = space.until(Board::isSolved).limit(10_000_000).explore(start);
 * List<Board> solution = found.goal() < 0 ? List.of() : found.pathTo(found.goal());
 * }</pre>
 *
 * <p>The queue search numbers the starts, and then takes the states in the order of their numbers. Each successor that
 * is new gets the next number, and is then tested as a goal. If the successor function or the goal test throws before
 * the queue search would have ended, the call throws the same exception. The same holds if the {@link KeyStrategy}
 * throws for a successor. An exception from a state that the queue search would not have reached is ignored. Once the
 * search has as many states as its limit, an exception only makes the result incomplete.
 *
 * <p>The successor function and the goal test run on several threads at once, and at most once for each state. They may
 * also run for some states that the queue search would not have reached. A state must not change once it has been
 * passed to the search. With assertions enabled, a change is reported by an {@link IllegalStateException}. A search
 * takes expected time in proportion to the transitions, and memory in proportion to the states. It is {@linkplain
 * dev.phasic.parallel.Parallel cancelled} as a loop is, and like a loop it must not run in a static initialiser.
 *
 * <p>A space is immutable: each option returns a new one. {@link LongStateSpace} is faster for states that fit a long.
 *
 * @param <S> the type of state
 */
public final class StateSpace<S> {
    private final KeyStrategy<S> strategy;
    private final BiConsumer<? super S, Consumer<S>> successors;
    private final Predicate<? super S> goal;
    private final SearchOptions options;

    private StateSpace(
            KeyStrategy<S> strategy,
            BiConsumer<? super S, Consumer<S>> successors,
            Predicate<? super S> goal,
            SearchOptions options) {
        this.strategy = Objects.requireNonNull(strategy, "strategy");
        this.successors = Objects.requireNonNull(successors, "successors");
        this.goal = Objects.requireNonNull(goal, "goal");
        this.options = options;
    }

    /**
     * Returns the space with no goal and no limit.
     *
     * @param successors passes a state's successors to a consumer, which may be used only during the call and on its
     *     thread
     */
    public static <S> StateSpace<S> of(KeyStrategy<S> strategy, BiConsumer<? super S, Consumer<S>> successors) {
        return new StateSpace<>(strategy, successors, state -> false, SearchOptions.NONE);
    }

    /**
     * Returns a space whose search stops at the first state that passes this goal test. It replaces any earlier test.
     */
    public StateSpace<S> until(Predicate<? super S> isGoal) {
        return new StateSpace<>(strategy, successors, isGoal, options);
    }

    /**
     * Returns a space whose search keeps only the first {@code states} states. If no more than that are reachable, the
     * search is still complete.
     *
     * @throws IllegalArgumentException if the limit is not positive
     */
    public StateSpace<S> limit(long states) {
        return with(options.withLimit(states));
    }

    /**
     * Returns a space whose search keeps only the states that are at most {@code depth} steps from a start.
     *
     * @throws IllegalArgumentException if the depth is negative
     */
    public StateSpace<S> maxDepth(int depth) {
        return with(options.withMaxDepth(depth));
    }

    /**
     * Returns a space whose search keeps the {@linkplain Exploration#transitionSources() transitions}, in 8 bytes each.
     */
    public StateSpace<S> keepTransitions() {
        return with(options.withTransitions());
    }

    /**
     * Returns a space whose search calls a listener each time it has found all the states of one depth. The listener
     * runs on the thread that started the search.
     */
    public StateSpace<S> onLevel(Consumer<? super SearchLevel> listener) {
        return with(options.withListener(listener));
    }

    private StateSpace<S> with(SearchOptions changed) {
        return new StateSpace<>(strategy, successors, goal, changed);
    }

    /**
     * Searches from one state.
     *
     * @throws NullPointerException if the start or a successor is null
     * @throws dev.phasic.hashtable.TableFullException if there are more states than a table holds
     */
    public Exploration<S> explore(S start) {
        return exploreAll(List.of(Objects.requireNonNull(start, "the start is null")));
    }

    /**
     * Searches from several states, which are numbered first and in their order. It throws as {@link #explore} does.
     */
    public Exploration<S> exploreAll(List<? extends S> starts) {
        var states = new ObjectStates<S>(strategy, successors, goal);
        SearchTree tree = LevelSearch.run(states, ObjectStates.checkedStarts(starts), options);
        return new Exploration<>(tree, states.first(tree.size()));
    }
}
