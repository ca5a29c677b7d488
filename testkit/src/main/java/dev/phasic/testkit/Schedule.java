package dev.phasic.testkit;

import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.LoopPlan;
import dev.phasic.parallel.internal.Pools;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One way to run a computation's parallel loops: on how many threads, how finely split, and in what order.
 *
 * <pre>{@code
 * long[] result = Schedule.shuffled(7).withGrain(3).withThreads(4).run(() -> Distinct.of(keys));
 * }</pre>
 *
 * <p>The order and the grain govern every loop of Phasic's that the computation starts, in its own code or inside the
 * library. A reversed or shuffled schedule on one thread also orders the tasks of parallel streams. For other fork-join
 * tasks, a schedule sets only the number of threads. A schedule on one thread runs the same way every time. Schedules
 * are immutable, and any number may run at once.
 *
 * <p>The computation runs on the schedule's threads, so it does not see the caller's {@link ThreadLocal} values.
 * jqwik's {@code Statistics.collect} needs those, and throws inside {@code run}. Return what you want to count, and
 * collect it after {@code run} returns.
 */
public final class Schedule {
    private static final int USUAL_GRAIN = 0;

    /** Streams make four tasks for each thread, so this many split a short one into single elements. */
    private static final int STREAM_THREADS = 32;

    static {
        // Force Parallel's static initialiser to run. It exports the internal package to a test kit on the class path.
        Parallel.forEach(0, 0, index -> {});
    }

    private final Order order;
    private final long seed;
    private final int grain;
    private final int threads;

    private enum Order {
        FORWARD,
        REVERSED,
        SHUFFLED
    }

    private Schedule(Order order, long seed, int grain, int threads) {
        this.order = order;
        this.seed = seed;
        this.grain = grain;
        this.threads = threads;
    }

    /** Returns the schedule of one thread that runs every loop in index order, split as in production. */
    public static Schedule sequential() {
        return new Schedule(Order.FORWARD, 0, USUAL_GRAIN, 1);
    }

    /** Returns the schedule of a real pool, with loops split as in production. */
    public static Schedule threads(int threads) {
        return sequential().withThreads(threads);
    }

    /** Returns the schedule of one thread that runs every loop backwards, an iteration at a time. */
    public static Schedule reversed() {
        return new Schedule(Order.REVERSED, 0, 1, 1);
    }

    /** Returns the schedule of one thread that runs every loop in a seeded random order, an iteration at a time. */
    public static Schedule shuffled(long seed) {
        return new Schedule(Order.SHUFFLED, seed, 1, 1);
    }

    /**
     * Returns about a dozen schedules, with the simplest first: in order, reversed, shuffled by single iterations and
     * by blocks, and real pools of several sizes, of which the last have more threads than the machine has cores.
     */
    public static List<Schedule> series(long seed) {
        IndexedRandom random = IndexedRandom.of(seed);
        IntFunction<Schedule> shuffle = index -> shuffled(random.intAt(index, 1_000_000));
        int oversubscribed = Math.max(8, 2 * Runtime.getRuntime().availableProcessors());
        return List.of(
                sequential(),
                reversed(),
                shuffle.apply(0),
                shuffle.apply(1),
                shuffle.apply(2),
                shuffle.apply(3).withGrain(3),
                shuffle.apply(4).withGrain(64),
                shuffle.apply(5).withGrain(4096),
                threads(2),
                threads(3).withGrain(1),
                shuffle.apply(6).withGrain(16).withThreads(4),
                threads(oversubscribed),
                shuffle.apply(7).withThreads(oversubscribed));
    }

    /**
     * Returns this schedule with loops split into blocks of {@code grain} iterations. Inputs longer than that also
     * take the paths that the library keeps for large inputs. No loop is split into more than 65,536 blocks.
     *
     * @throws IllegalArgumentException if the grain is not positive
     */
    public Schedule withGrain(int grain) {
        if (grain < 1) {
            throw new IllegalArgumentException("the grain must be positive, but is " + grain);
        }
        return new Schedule(order, seed, grain, threads);
    }

    /**
     * Returns this schedule on a pool of the given size, which may exceed the number of cores.
     *
     * @throws IllegalArgumentException if {@code threads} is not from 1 to 32,767
     */
    public Schedule withThreads(int threads) {
        Pools.checkThreads(threads);
        return new Schedule(order, seed, grain, threads);
    }

    /** Runs the computation under this schedule, in a pool of its own, and returns its result. */
    public <T extends @Nullable Object> T run(Supplier<T> computation) {
        return Pools.run(threads, new Plan(), computation);
    }

    /** Runs the action under this schedule, in a pool of its own. */
    public void run(Runnable action) {
        run(() -> {
            action.run();
            return Boolean.TRUE;
        });
    }

    /** Runs a computation that may throw a checked exception, which is passed on as it is. */
    public <T extends @Nullable Object> T run(Computation<T> computation) {
        return run((Supplier<T>) computation);
    }

    /** Runs an action that may throw a checked exception, which is passed on as it is. */
    public void run(Action action) {
        run((Runnable) action);
    }

    boolean usesOneThread() {
        return threads == 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schedule that
                && order == that.order
                && seed == that.seed
                && grain == that.grain
                && threads == that.threads;
    }

    @Override
    public int hashCode() {
        return Objects.hash(order, seed, grain, threads);
    }

    /** Returns the Java expression that makes this schedule. */
    @Override
    public String toString() {
        String base = switch (order) {
            case FORWARD -> threads == 1 ? "sequential()" : "threads(" + threads + ")";
            case REVERSED -> "reversed()";
            case SHUFFLED -> "shuffled(" + seed + (seed == (int) seed ? ")" : "L)");
        };
        boolean forward = order == Order.FORWARD;
        return "Schedule." + base
                + (grain == (forward ? USUAL_GRAIN : 1) ? "" : ".withGrain(" + grain + ")")
                + (forward || threads == 1 ? "" : ".withThreads(" + threads + ")");
    }

    private final class Plan implements LoopPlan {
        private long forks;

        @Override
        public int grain(int usual) {
            return grain == USUAL_GRAIN ? usual : Math.min(usual, grain);
        }

        @Override
        public int streamThreads() {
            return order == Order.FORWARD ? 1 : Math.max(2, STREAM_THREADS / grain);
        }

        @Override
        public boolean stealsFork() {
            return order == Order.REVERSED || IndexedRandom.of(~seed).longAt(forks++) < 0;
        }

        @Override
        public int[] order(int tasks) {
            IndexedRandom random = IndexedRandom.of(seed).split(tasks);
            int[] turns = new int[tasks];
            for (int i = 0; i < tasks; i++) {
                int other = order == Order.SHUFFLED ? random.intAt(i, i + 1) : i;
                turns[i] = turns[other];
                turns[other] = order == Order.REVERSED ? tasks - 1 - i : i;
            }
            return turns;
        }
    }
}
