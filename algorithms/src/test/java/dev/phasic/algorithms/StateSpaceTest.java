package dev.phasic.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.algorithms.internal.search.LevelSearch;
import dev.phasic.algorithms.internal.search.LongStates;
import dev.phasic.algorithms.internal.search.SearchOptions;
import dev.phasic.algorithms.internal.search.SearchTree;
import dev.phasic.algorithms.internal.search.States;
import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.parallel.Parallel;
import dev.phasic.testkit.Schedule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class StateSpaceTest {
    /** A random graph as a function, with a goal, a limit, a depth and failures that may or may not be reached. */
    private record Task(
            List<long[]> lists, List<Long> starts, long goal, long badMove, long badTest, int limit, int depth) {
        static Task random(Random random, int size) {
            int degree = 2 + random.nextInt(5);
            List<long[]> lists = IntStream.range(0, size)
                    .mapToObj(state ->
                            random.longs(random.nextInt(degree + 1), 0, size).toArray())
                    .toList();
            return new Task(
                    lists,
                    random.longs(random.nextInt(5), 0, size).boxed().toList(),
                    random.nextInt(3 * size),
                    random.nextInt(3 * size),
                    random.nextInt(4 * size),
                    1 + random.nextInt(2 * size),
                    random.nextInt(30));
        }

        void successors(long state, LongConsumer next) {
            LongStream.of(lists.get((int) state)).forEach(next);
            if (state == badMove) {
                throw new IllegalStateException("no move from " + state);
            }
        }

        boolean isGoal(long state) {
            if (state == badTest) {
                throw new IllegalStateException("no test of " + state);
            }
            return state == goal;
        }
    }

    private record Found(
            List<Long> states, List<Integer> parents, List<Integer> depths, List<String> transitions, String end) {}

    /** The sequential queue search. */
    private static final class QueueSearch {
        private final Task task;
        private final Map<Long, Integer> numbers = new HashMap<>();
        private final List<Long> states = new ArrayList<>();
        private final List<Integer> parents = new ArrayList<>();
        private final List<Integer> depths = new ArrayList<>();
        private final List<String> transitions = new ArrayList<>();
        private String end = "complete";

        QueueSearch(Task task) {
            this.task = task;
        }

        Found run() {
            task.starts.forEach(start -> meet(start, -1));
            for (int state = 0; state < states.size() && end.equals("complete"); state++) {
                if (depths.get(state) == task.depth) {
                    end = "cut";
                    break;
                }
                for (long next : task.lists.get(states.get(state).intValue())) {
                    meet(next, state);
                }
                if (states.get(state) == task.badMove && end.equals("complete")) {
                    if (states.size() < task.limit) {
                        task.successors(task.badMove, next -> {});
                    }
                    end = "cut";
                }
            }
            return new Found(states, parents, depths, transitions, end);
        }

        private void meet(long state, int parent) {
            if (!end.equals("complete")) {
                return;
            } else if (!numbers.containsKey(state)) {
                if (states.size() == task.limit) {
                    end = "cut";
                    return;
                }
                parents.add(parent < 0 ? states.size() : parent);
                depths.add(parent < 0 ? 0 : depths.get(parent) + 1);
                numbers.put(state, states.size());
                states.add(state);
                end = task.isGoal(state) ? "goal " + numbers.get(state) : end;
            }
            if (parent >= 0) {
                transitions.add(parent + ">" + numbers.get(state));
            }
        }
    }

    private static Found describe(AbstractExploration found, IntFunction<Long> state) {
        int[] sources = found.transitionSources();
        return new Found(
                IntStream.range(0, found.size()).mapToObj(state).toList(),
                IntStream.range(0, found.size()).mapToObj(found::parent).toList(),
                IntStream.range(0, found.size()).mapToObj(found::depth).toList(),
                IntStream.range(0, sources.length)
                        .mapToObj(i -> sources[i] + ">" + found.transitionTargets()[i])
                        .toList(),
                found.isComplete() ? "complete" : found.goal() >= 0 ? "goal " + found.goal() : "cut");
    }

    private static Object outcome(Supplier<Found> search) {
        try {
            return search.get();
        } catch (IllegalStateException e) {
            return e.getMessage();
        }
    }

    @Property(seed = "1", tries = 300)
    void bothFormsEqualTheQueueSearch(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 1500) int size, @ForAll Schedule schedule) {
        Task task = Task.random(new Random(seed), size);
        Object expected = outcome(new QueueSearch(task)::run);
        assertThat(schedule.run(() -> outcome(() -> {
                    LongExploration found = LongStateSpace.of(task::successors)
                            .until(task::isGoal)
                            .limit(task.limit)
                            .maxDepth(task.depth)
                            .keepTransitions()
                            .exploreAll(task.starts.stream()
                                    .mapToLong(start -> start)
                                    .toArray());
                    return describe(found, found::state);
                })))
                .isEqualTo(expected);
        assertThat(schedule.run(() -> outcome(() -> {
                    Exploration<Long> found = StateSpace.of(
                                    KeyStrategy.of(Long.class), (state, next) -> task.successors(state, next::accept))
                            .until(task::isGoal)
                            .limit(task.limit)
                            .maxDepth(task.depth)
                            .keepTransitions()
                            .exploreAll(task.starts);
                    return describe(found, found::state);
                })))
                .isEqualTo(expected);
    }

    /** Unless the transitions are kept, a search of longs drops some repeats before it numbers them. */
    @Property(seed = "2", tries = 100)
    void droppedRepeatsLeaveNoTrace(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int size, @ForAll Schedule schedule) {
        Task task = Task.random(new Random(seed), size);
        LongStateSpace space = LongStateSpace.of(task::successors)
                .until(task::isGoal)
                .limit(task.limit)
                .maxDepth(task.depth);
        assertThat(schedule.run(() -> levelsAndTree(space, task)))
                .isEqualTo(levelsAndTree(space.keepTransitions(), task));
    }

    private static List<Object> levelsAndTree(LongStateSpace space, Task task) {
        List<Object> seen = new ArrayList<>();
        try {
            LongExploration found = space.onLevel(seen::add)
                    .exploreAll(task.starts.stream().mapToLong(start -> start).toArray());
            seen.add(found.toString());
            IntStream.range(0, found.size()).forEach(i -> seen.add(found.state(i) + " from " + found.parent(i)));
        } catch (IllegalStateException e) {
            seen.add(e.getMessage());
        }
        return seen;
    }

    /** State 0 leads to the states from 1 to 1000, and each of those leads to itself plus 1000. */
    private static void broom(long state, LongConsumer next) {
        if (state == 0) {
            LongStream.rangeClosed(1, 1000).forEach(next);
        } else if (state <= 1000) {
            next.accept(state + 1000);
        }
    }

    /** Refuses to number one state, as a full table or a key strategy does, and adds up the buffers that are made. */
    private record Watched(LongStates states, long refused, AtomicLong reserved) implements States<long[]> {
        @Override
        public Batch<long[]> batch(int from, int to, int expectedSuccessors) {
            reserved.addAndGet(expectedSuccessors);
            return states.batch(from, to, expectedSuccessors);
        }

        @Override
        public long[] newArray(int length) {
            return states.newArray(length);
        }

        @Override
        public int[] numberAll(long[] given) {
            if (LongStream.of(given).anyMatch(state -> state == refused)) {
                throw new IllegalStateException("refused " + refused);
            }
            return states.numberAll(given);
        }

        @Override
        public boolean isGoal(long[] given, int index) {
            return states.isGoal(given, index);
        }
    }

    @Property(seed = "3", tries = 40)
    void aRefusedStateFailsOnlyBeforeTheEnd(
            @ForAll @IntRange(min = 1, max = 2000) int last, @ForAll boolean isGoal, @ForAll Schedule schedule) {
        SearchOptions options = SearchOptions.NONE.withTransitions().withLimit(isGoal ? 5000 : last + 1);
        IntFunction<SearchTree> refusing = refused -> schedule.run(() -> LevelSearch.run(
                new Watched(
                        new LongStates(StateSpaceTest::broom, state -> isGoal && state == last, true),
                        refused,
                        new AtomicLong()),
                new long[1],
                options));
        assertThat(refusing.apply(last + 1)).isEqualTo(refusing.apply(-1));
        assertThatThrownBy(() -> refusing.apply(last)).hasMessage("refused " + last);
    }

    @Example
    void aSuccessorThatChangesBeyondTheGoalIsNotSeen() {
        StateSpace<long[]> space = StateSpace.of(
                KeyStrategy.of(long[].class),
                (state, next) -> broom(state[0], number -> {
                    long[] successor = {number};
                    next.accept(successor);
                    successor[0] += number == 1002 ? 5000 : 0;
                }));
        assertThat(space.until(state -> state[0] == 1001).explore(new long[1]).goal())
                .isEqualTo(1001);
        assertThatThrownBy(() -> space.explore(new long[1])).hasMessageContaining("is now [6002]");
    }

    @Example
    void theLeavesOfAStarGetNoLargeBuffers() {
        LongStateSpace.Successors star =
                (state, next) -> LongStream.range(1, state == 0 ? 100_000 : 0).forEach(next);
        var states = new Watched(new LongStates(star, state -> false, false), -1, new AtomicLong());
        Parallel.withThreads(2, () -> LevelSearch.run(states, new long[1], SearchOptions.NONE));
        assertThat(states.reserved).hasValueLessThan(1_000_000);
    }

    @Example
    void aWideLevelIsSlicedAndEachStateIsExpandedOnce() {
        var calls = new AtomicIntegerArray(1501);
        List<SearchLevel> levels = new ArrayList<>();
        LongExploration found = LongStateSpace.of((state, next) -> {
                    calls.incrementAndGet((int) state);
                    LongStream.rangeClosed(1, 1500).forEach(next);
                })
                .onLevel(levels::add)
                .explore(0);
        assertThat(found).hasToString("1501 states in 2 levels, complete");
        assertThat(IntStream.range(0, 1501).map(calls::get)).containsOnly(1);
        assertThat(levels).containsExactly(new SearchLevel(0, 1, 1, 0), new SearchLevel(1, 1500, 1501, 1500));
    }

    @Example
    void anEndlessChainEndsAtItsLimit() {
        LongExploration found = LongStateSpace.of((state, next) -> next.accept(state - 1))
                .limit(200_000)
                .explore(0);
        assertThat(found.pathTo(199_999)).hasSize(200_000).startsWith(0, -1).endsWith(-199_999);
        assertThat(found.isComplete()).isFalse();
    }

    @Example
    void anInterruptCancelsAnEndlessSearch() {
        Thread caller = Thread.currentThread();
        LongStateSpace chain = LongStateSpace.of((state, next) -> next.accept(state + 1))
                .onLevel(level -> {
                    if (level.depth() == 100) {
                        caller.interrupt();
                    }
                });
        assertThatThrownBy(() -> Parallel.withThreads(2, () -> chain.explore(0)))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Example
    void aStateThatChangesIsReported() {
        KeyStrategy<int[]> arrays = KeyStrategy.of(int[].class);
        StateSpace<int[]> movesAndUndoes = StateSpace.of(arrays, (state, next) -> {
            state[0]++;
            next.accept(state);
            state[0]--;
        });
        StateSpace<int[]> changesItsArgument =
                StateSpace.of(arrays, (state, next) -> next.accept(new int[] {++state[0]}));
        for (StateSpace<int[]> space : List.of(movesAndUndoes, changesItsArgument)) {
            assertThatThrownBy(() -> space.limit(9).explore(new int[1]))
                    .hasMessageStartingWith("a state was changed after it was given out");
        }
    }

    @Example
    void badArgumentsAreNamed() {
        StateSpace<String> space = StateSpace.of(KeyStrategy.strings(), (state, next) -> next.accept(null));
        assertThatThrownBy(() -> space.explore("a")).hasMessage("the successor function gave null for state 0: a");
        assertThatThrownBy(() -> StateSpace.of(KeyStrategy.of(int[].class), (state, next) -> next.accept(null))
                        .explore(new int[] {1, 2}))
                .hasMessageEndingWith("state 0: [1, 2]");
        assertThatThrownBy(() -> space.explore(null)).hasMessage("the start is null");
        assertThatThrownBy(() -> space.limit(0)).hasMessageContaining("but is 0");
        assertThatThrownBy(() -> space.maxDepth(-1)).hasMessageContaining("-1");
        Exploration<String> found = space.maxDepth(0).explore("a");
        assertThatThrownBy(() -> found.pathTo(found.goal())).hasMessageContaining("found no goal");
        assertThatThrownBy(found::transitionSources).hasMessageContaining("keepTransitions");
    }
}
