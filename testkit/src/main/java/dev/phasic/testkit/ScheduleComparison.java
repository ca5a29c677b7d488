package dev.phasic.testkit;

import dev.phasic.testkit.snapshot.Difference;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs something under one schedule after another, and works out whether the schedule causes a difference. */
final class ScheduleComparison {
    /** The most extra shuffles for a quick computation. On a small input, only a few orders may expose a bug. */
    private static final int MAX_EXTRA_SHUFFLES = 40;

    private static final long EXTRA_SHUFFLES_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final String call;
    private final Schedule first;
    private final Reference reference;

    /** The result of the first run, with which later runs are compared. */
    interface Reference {
        /** Runs again under a schedule, and compares. */
        Optional<Difference> differenceUnder(Schedule schedule);
    }

    private record Finding(Difference difference, @Nullable Throwable cause) {}

    private ScheduleComparison(String call, Schedule first, Reference reference) {
        this.call = call;
        this.first = first;
        this.reference = reference;
    }

    /**
     * Runs the comparison, and throws an {@link AssertionError} on a difference.
     *
     * @param call the start of the Java call that a failure's message gives for replaying it
     * @param firstRun makes the first run under a schedule
     */
    static void check(String call, Schedule[] given, Function<Schedule, Reference> firstRun) {
        if (given.length == 1) {
            throw new IllegalArgumentException(
                    "one schedule has nothing to be compared with: give two or more, or none");
        }
        List<Schedule> schedules = given.length == 0 ? Schedule.series(0) : List.of(given);
        var comparison = new ScheduleComparison(call, schedules.get(0), firstRun.apply(schedules.get(0)));
        long start = System.nanoTime();
        schedules.forEach(comparison::check);
        long nanosPerRun = (System.nanoTime() - start) / schedules.size() + 1;
        for (int seed = 0;
                given.length == 0 && seed < Math.min(MAX_EXTRA_SHUFFLES, EXTRA_SHUFFLES_NANOS / nanosPerRun);
                seed++) {
            comparison.check(Schedule.shuffled(seed));
        }
    }

    /** Makes a run after the first. An exception is wrapped in a {@link FailedRun}, and so reported as a difference. */
    static <T extends @Nullable Object> T attempt(Schedule schedule, Supplier<T> run) {
        try {
            return schedule.run(run);
        } catch (Exception | AssertionError thrown) {
            if (thrown instanceof CancellationException
                    && Thread.currentThread().isInterrupted()) {
                throw thrown;
            }
            throw new FailedRun(thrown);
        }
    }

    private Optional<Finding> runUnder(Schedule schedule) {
        try {
            return reference.differenceUnder(schedule).map(difference -> new Finding(difference, null));
        } catch (FailedRun failed) {
            var difference = new Difference(failed.place, "a value", "thrown " + failed.getCause());
            return Optional.of(new Finding(difference, failed.getCause()));
        }
    }

    private void check(Schedule other) {
        Finding finding = runUnder(other).orElse(null);
        if (finding == null) {
            return;
        }
        if (first.usesOneThread()) {
            Finding underFirst = other.equals(first) ? finding : runUnder(first).orElse(null);
            if (underFirst != null) {
                throw notTheSchedule(underFirst, "Two runs under " + first + " differ");
            }
            if (other.usesOneThread() && runUnder(other).isEmpty()) {
                throw notTheSchedule(finding, "A difference under " + other + " did not come again");
            }
        }
        Difference difference = finding.difference;
        throw new AssertionError(
                "The result depends on the schedule, first at " + difference.describe(first, other)
                        + (other.usesOneThread() && first.usesOneThread()
                                ? "\nReplay: "
                                : "\nReplay (real threads may need several tries): ")
                        + "Determinism." + call + ", " + first + ", " + other + ");",
                finding.cause);
    }

    private static AssertionError notTheSchedule(Finding finding, String evidence) {
        return new AssertionError(
                evidence + ", so the cause is not the schedule. The first difference is at "
                        + finding.difference.describe("one run", "another")
                        + "\nLook for a clock, a random generator with no seed, state left by an earlier run, the"
                        + " order of objects that have no hashCode, or threads outside the schedule's pool.",
                finding.cause);
    }

    /** Signals that a later run threw an exception, although the first run did not. */
    @SuppressWarnings("serial")
    static final class FailedRun extends RuntimeException {
        /** How far the run had got. */
        String place = "result";

        FailedRun(Throwable cause) {
            super(cause);
        }
    }
}
