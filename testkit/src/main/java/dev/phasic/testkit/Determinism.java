package dev.phasic.testkit;

import dev.phasic.testkit.jvm.JvmComparison;
import dev.phasic.testkit.snapshot.Difference;
import dev.phasic.testkit.snapshot.Snapshot;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.concurrent.Callable;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Asserts that a computation gives one result under many schedules, or in many JVMs. It need not use Phasic.
 *
 * <pre>{@code
 * Determinism.assertDeterministic(() -> Distinct.of(keys));
 * }</pre>
 *
 * <p>The computation runs twice under the first schedule and once under each of the others, so it must make its own
 * mutable state. If no schedule is given, it runs under {@link Schedule#series(long) Schedule.series(0)}, and if it is
 * quick, under up to 40 more shuffled schedules. A failure is an {@link AssertionError} that names two schedules, the
 * first place where their results differ, and the line of code that replays them. If the results differ even under one
 * schedule, the message says that the schedule is not the cause. An exception in the first run is rethrown as it is. A
 * pass is evidence, not proof: a race inside one iteration shows only if real threads hit it.
 */
public final class Determinism {
    private static final Duration TIME_LIMIT = Duration.ofMinutes(5);

    private Determinism() {}

    /**
     * Compares the results deeply: arrays, records, streams, and collections and maps in iteration order; doubles and
     * floats by their bits; tables through {@code asSet()} or {@code asMap()}; other objects by {@code equals} if they
     * override it, and by their fields if not. A stream, iterator or future in the result is drained under the
     * schedule.
     *
     * @throws IllegalArgumentException if a result has neither {@code equals} nor fields that can be read
     */
    public static void assertDeterministic(Supplier<? extends @Nullable Object> computation, Schedule... schedules) {
        compareDeeply(computation, "computation", schedules);
    }

    /** Compares deeply what the view makes of each result: the part that matters, or a canonical form. */
    public static <T extends @Nullable Object> void assertDeterministic(
            Supplier<T> computation, Function<? super T, ? extends @Nullable Object> view, Schedule... schedules) {
        compareDeeply(() -> view.apply(computation.get()), "computation, view", schedules);
    }

    /**
     * Compares the first result with each other one by the given test. A result that is a stream or a plain iterator is
     * drained under the schedule, and the test gets a new stream or iterator over the same elements. A stream or
     * iterator that is nested inside the result is not drained.
     */
    public static <T extends @Nullable Object> void assertDeterministic(
            Supplier<T> computation, BiPredicate<? super T, ? super T> same, Schedule... schedules) {
        Supplier<Supplier<T>> drained = () -> replayable(computation.get());
        ScheduleComparison.check("assertDeterministic(computation, same", schedules, first -> {
            Supplier<T> expected = first.run(drained);
            return other -> {
                Supplier<T> actual = ScheduleComparison.attempt(other, drained);
                return same.test(expected.get(), actual.get())
                        ? Optional.empty()
                        : Optional.of(Snapshot.of(expected.get())
                                .firstDifference("result", Snapshot.of(actual.get()))
                                .orElseGet(() -> new Difference("result", "" + expected.get(), "" + actual.get())));
            };
        });
    }

    /** Compares deeply the results of a computation that may throw a checked exception. */
    public static void assertDeterministic(Computation<?> computation, Schedule... schedules) {
        assertDeterministic((Supplier<?>) computation, schedules);
    }

    /** Compares views of the results of a computation that may throw a checked exception. */
    public static <T extends @Nullable Object> void assertDeterministic(
            Computation<T> computation, Function<? super T, ? extends @Nullable Object> view, Schedule... schedules) {
        assertDeterministic((Supplier<T>) computation, view, schedules);
    }

    /** Compares by the given test the results of a computation that may throw a checked exception. */
    public static <T extends @Nullable Object> void assertDeterministic(
            Computation<T> computation, BiPredicate<? super T, ? super T> same, Schedule... schedules) {
        assertDeterministic((Supplier<T>) computation, same, schedules);
    }

    /**
     * Compares the states that a program records as it goes, and reports the first step that differs and the path to
     * the value.
     *
     * <pre>{@code
     * Determinism.assertSameSteps(steps -> {
     *     var town = new Town(1000);
     *     for (int day = 0; day < 365; day++) {
     *         town.advance();
     *         steps.record("day " + day, town);
     *     }
     * });
     * }</pre>
     *
     * <p>It keeps each step's name and a 64-bit digest of its state, and on a difference runs the program again to find
     * the path. States are compared deeply, as results are. Since the program goes on changing them, an object is
     * compared by its fields even if it has its own {@code equals}; leave a cache out by making it {@code transient}.
     * An object whose fields cannot be read, such as a {@code LocalDate}, is compared by its {@code toString}.
     *
     * @throws IllegalArgumentException if the program records no step, or a state cannot be looked into
     */
    public static void assertSameSteps(Steps.Program program, Schedule... schedules) {
        ScheduleComparison.check("assertSameSteps(program", schedules, first -> new Trace(program, first));
    }

    /**
     * Runs a computation in eight fresh JVMs, one after another, and compares its results as {@link #assertSameSteps}
     * compares states. The JVMs differ in processor count, common-pool size, identity hashes, locale, time zone,
     * default charset, and the order of {@code Set.of} and {@code Map.of}. On a difference it starts more to find which
     * of these is the cause, and prints the flags that replay it.
     *
     * <p>The JVMs get this one's class path, module path and options, except for its agents. Each may take five
     * minutes.
     *
     * @param computation a class with a constructor of no arguments
     * @throws AssertionError if two results differ, the computation throws, or a JVM dies or runs out of time
     * @throws IllegalArgumentException if the class has no such constructor
     */
    public static void assertSameAcrossJvms(Class<? extends Callable<?>> computation) {
        assertSameAcrossJvms(computation, TIME_LIMIT);
    }

    /** Compares results across JVMs, each of which may take the given time. */
    public static void assertSameAcrossJvms(Class<? extends Callable<?>> computation, Duration timeLimit) {
        new JvmComparison(computation, timeLimit).check();
    }

    private static void compareDeeply(
            Supplier<? extends @Nullable Object> computation, String arguments, Schedule[] schedules) {
        ScheduleComparison.check("assertDeterministic(" + arguments, schedules, first -> {
            Snapshot expected = first.run(() -> Snapshot.of(computation.get()));
            return other -> expected.firstDifference(
                    "result", ScheduleComparison.attempt(other, () -> expected.ofRepeat(computation.get())));
        });
    }

    /**
     * Returns a supplier from which the result can be read many times. A stream or iterator is drained now, and each
     * call then returns a new one over the same elements.
     */
    @SuppressWarnings("unchecked") // Each stream is replaced by one of its own kind.
    private static <T extends @Nullable Object> Supplier<T> replayable(T result) {
        if (result instanceof Stream<?> stream) {
            Object[] elements = stream.toArray();
            return () -> (T) Arrays.stream(elements);
        } else if (result instanceof IntStream stream) {
            int[] elements = stream.toArray();
            return () -> (T) Arrays.stream(elements);
        } else if (result instanceof LongStream stream) {
            long[] elements = stream.toArray();
            return () -> (T) Arrays.stream(elements);
        } else if (result instanceof DoubleStream stream) {
            double[] elements = stream.toArray();
            return () -> (T) Arrays.stream(elements);
        } else if (result instanceof Iterator<?> iterator && isPlain(iterator)) {
            List<@Nullable Object> elements = new ArrayList<>();
            iterator.forEachRemaining(elements::add);
            return () -> (T) elements.listIterator();
        }
        return () -> result;
    }

    /**
     * Returns whether a list's iterator can replace this one without a {@code ClassCastException} in the caller. That
     * holds for a non-public class of the JDK, unless it is an iterator of primitives.
     */
    private static boolean isPlain(Iterator<?> iterator) {
        return iterator.getClass().getName().startsWith("java.")
                && !Modifier.isPublic(iterator.getClass().getModifiers())
                && !(iterator instanceof PrimitiveIterator);
    }
}
