package dev.phasic.testkit;

import dev.phasic.testkit.snapshot.Difference;
import dev.phasic.testkit.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a program's first run, each stored as a name and a digest of its state. A later run is compared step by
 * step, and is stopped at the first step that differs. Only that step's state is kept in full. The first run is then
 * repeated up to the same step, so that the two states can be compared in detail.
 */
final class Trace implements ScheduleComparison.Reference {
    private final Steps.Program program;
    private final Schedule first;
    private final List<Step> steps = new ArrayList<>();

    private record Step(String name, long digest) {}

    /** Decides whether a run stops at a step. */
    private interface StopCondition {
        boolean stopsAt(int index, Step step);
    }

    Trace(Steps.Program program, Schedule first) {
        this.program = program;
        this.first = first;
        first.run(new Run((index, step) -> !steps.add(step)));
        if (steps.isEmpty()) {
            throw new IllegalArgumentException("the program recorded no step, so there is nothing to compare");
        }
    }

    @Override
    public Optional<Difference> differenceUnder(Schedule schedule) {
        var run = new Run((index, step) -> index == steps.size() || !step.equals(steps.get(index)));
        try {
            ScheduleComparison.attempt(schedule, run);
        } catch (ScheduleComparison.FailedRun failed) {
            failed.place = run.count < steps.size() ? place(run.count) : "the end";
            throw failed;
        }
        if (run.state == null && run.count == steps.size()) {
            return Optional.empty();
        }
        String expected = run.count < steps.size() ? quoted(steps.get(run.count).name) : "no more steps";
        String actual = run.state == null ? "no more steps" : quoted(run.name);
        return Optional.of(
                run.state != null && expected.equals(actual)
                        ? locate(run.count, run.state)
                        : new Difference("step " + (run.count + 1), expected, actual));
    }

    private Difference locate(int index, Snapshot state) {
        var again = new Run((reached, step) -> reached == index);
        ScheduleComparison.attempt(first, again);
        return Optional.ofNullable(again.state)
                .flatMap(expected -> expected.firstDifference(place(index) + ", at state", state))
                .orElseGet(() -> new Difference(place(index), "a state that did not come again", state.toString()));
    }

    private String place(int index) {
        return "step " + (index + 1) + ", " + quoted(steps.get(index).name);
    }

    private static String quoted(String name) {
        return '"' + name + '"';
    }

    /**
     * One run of the program. If it is stopped at a step, {@code name} and {@code state} are that step's, and {@code
     * count} is the step's index.
     */
    private final class Run implements Steps, Supplier<Boolean> {
        private final StopCondition stopCondition;
        int count;
        String name = "";

        @Nullable
        Snapshot state;

        Run(StopCondition stopCondition) {
            this.stopCondition = stopCondition;
        }

        @Override
        public Boolean get() {
            try {
                ((Action) () -> program.run(this)).run();
            } catch (Throwable thrown) {
                // The program may have wrapped the signal to stop in an exception of its own.
                if (state == null) {
                    throw thrown;
                }
            }
            return true;
        }

        @Override
        public void record(String stepName, @Nullable Object stepState) {
            Snapshot snapshot = Snapshot.ofState(stepState);
            var step = new Step(String.valueOf(stepName), snapshot.digest());
            synchronized (this) {
                if (state == null && !stopCondition.stopsAt(count, step)) {
                    count++;
                    return;
                } else if (state == null) {
                    name = step.name;
                    state = snapshot;
                }
            }
            throw new Stop();
        }
    }

    /**
     * Thrown to stop a run early. It is an {@code Error}, so that a program's {@code catch (Exception e)} lets it pass.
     */
    @SuppressWarnings("serial")
    private static final class Stop extends Error {
        Stop() {
            super("the test kit has stopped this run at a step");
        }
    }
}
