package dev.phasic.examples;

import dev.phasic.algorithms.Exploration;
import dev.phasic.algorithms.StateSpace;
import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.parallel.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Checks Peterson's lock for two threads. In the version with a deliberate bug, a thread gives the turn to the other
 * before it raises its flag. The search then finds a shortest sequence of steps that puts both threads in the critical
 * section, and finds the same one on every run.
 */
public final class MutualExclusion {
    /** What a thread does next. */
    public enum Step {
        RAISE_FLAG,
        GIVE_WAY,
        WAIT,
        LEAVE
    }

    /** The next step and the flag of each thread, and whose turn it is. */
    public record State(List<Step> steps, List<Boolean> flags, int turn) {
        boolean hasBothInside() {
            return steps.equals(List.of(Step.LEAVE, Step.LEAVE));
        }
    }

    private static final List<Step> RIGHT = List.of(Step.RAISE_FLAG, Step.GIVE_WAY, Step.WAIT, Step.LEAVE);
    private static final List<Step> WRONG = List.of(Step.GIVE_WAY, Step.RAISE_FLAG, Step.WAIT, Step.LEAVE);

    private MutualExclusion() {}

    /**
     * Returns the states on a shortest path to both threads being in the critical section, or none if the lock is
     * sound.
     */
    public static List<State> counterexample(boolean hasBug) {
        List<Step> program = hasBug ? WRONG : RIGHT;
        Exploration<State> found = StateSpace.of(KeyStrategy.of(State.class), (state, next) -> {
                    step(program, state, 0, next);
                    step(program, state, 1, next);
                })
                .until(State::hasBothInside)
                .explore(new State(List.of(program.get(0), program.get(0)), List.of(false, false), 0));
        return found.goal() < 0 ? List.of() : found.pathTo(found.goal());
    }

    /** Gives the state after one thread's next step, unless that thread must wait. */
    private static void step(List<Step> program, State state, int me, Consumer<State> next) {
        Step step = state.steps().get(me);
        int other = 1 - me;
        if (step == Step.WAIT && state.flags().get(other) && state.turn() == other) {
            return;
        }
        boolean flag =
                step == Step.RAISE_FLAG || (step != Step.LEAVE && state.flags().get(me));
        next.accept(new State(
                with(state.steps(), me, program.get((program.indexOf(step) + 1) % program.size())),
                with(state.flags(), me, flag),
                step == Step.GIVE_WAY ? other : state.turn()));
    }

    private static <T> List<T> with(List<T> items, int index, T item) {
        List<T> changed = new ArrayList<>(items);
        changed.set(index, item);
        return List.copyOf(changed);
    }

    public static void main(String[] args) {
        System.out.println("Peterson's lock is sound: " + counterexample(false).isEmpty());
        for (int threads : new int[] {1, 2, 8}) {
            System.out.printf("With the bug, searched on %d threads:%n", threads);
            Parallel.withThreads(threads, () -> counterexample(true))
                    .forEach(state -> System.out.println("  " + state));
        }
    }
}
