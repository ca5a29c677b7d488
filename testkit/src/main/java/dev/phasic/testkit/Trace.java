package dev.phasic.testkit;

import dev.phasic.testkit.snapshot.Difference;
import dev.phasic.testkit.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a program's first run, as digests. A later run is compared as it goes, and stops at its first different
 * state. Only that one is kept whole, and the first run is then repeated up to the same step.
 */
final class Trace implements ScheduleComparison.Reference {
    private final Steps.Program program;
    private final Schedule first;
    private final List<Step> steps = new ArrayList<>();

    private record Step(String name, long digest) {}

    /** Decides whether a run stops at a step. */
    private interface Watch {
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

    /** One run of the program. Once it has stopped, it has the step's name and state, and its index as the count. */
    private final class Run implements Steps, Supplier<Boolean> {
        private final Watch watch;
        int count;
        String name = "";

        @Nullable
        Snapshot state;

        Run(Watch watch) {
            this.watch = watch;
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
                if (state == null && !watch.stopsAt(count, step)) {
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

    /** Ends a run that has shown what was needed. It is no exception, since programs catch those. */
    @SuppressWarnings("serial")
    private static final class Stop extends Error {
        Stop() {
            super("the test kit has stopped this run at a step");
        }
    }
}
