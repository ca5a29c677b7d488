package dev.phasic.parallel;

import dev.phasic.parallel.internal.Cancellation;
import dev.phasic.parallel.internal.Fork;
import dev.phasic.parallel.internal.Loop;
import dev.phasic.parallel.internal.LoopPlan;
import dev.phasic.parallel.internal.Pools;
import dev.phasic.parallel.internal.Scratch;
import dev.phasic.parallel.internal.Sizes;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Parallel loops. They run in the caller's {@link java.util.concurrent.ForkJoinPool}, or else in the common pool, and
 * the calling thread works too.
 *
 * <pre>{@code
 * Parallel.forEach(0, keys.length, i -> set.insert(keys[i]));
 * }</pre>
 *
 * <p>A loop has the same effect as the sequential loop if its iterations commute. Loops nest. Everything that the
 * iterations did is visible to the caller when the loop returns. If iterations throw, the loop waits for its running
 * work and rethrows the exception of the lowest index; every lower iteration has then run, and higher ones may have.
 *
 * <h2>Grain</h2>
 *
 * <p>A <i>grain</i> is the number of iterations that are worth a task of their own: some tens of microseconds. The
 * default suits a body of a few nanoseconds, so a short loop runs on the calling thread. If one iteration takes ten
 * microseconds or more, give a grain of 1.
 *
 * <h2>Cancelling</h2>
 *
 * <p>To make loops cancellable, run them inside {@link #withThreads(int, Supplier)} or {@link #inPool(ForkJoinPool,
 * Supplier)}, and interrupt the thread that called it, as {@code Future.cancel(true)} does. Every loop inside, the
 * library's own too, then stops as soon as the grains or blocks that are running have finished. The call waits for
 * that, throws {@link java.util.concurrent.CancellationException}, and leaves the thread interrupted. What the loops
 * wrote is incomplete, but a hash table that they wrote to is still consistent. Outside these two methods, a loop
 * ignores interrupts. A parallel stream always ignores them. Under {@code inPool}, so does a loop that is started from
 * within a parallel stream.
 */
public final class Parallel {
    static final int DEFAULT_GRAIN = 1024;

    /** The most tasks that one loop is split into. Only a test's schedule comes near it. */
    private static final int MAX_TASKS = 1 << 16;

    private static final int TASKS_PER_THREAD = 32;

    /**
     * How many grains a cancellable {@code forEachRange} runs between two checks for cancellation. Its body may have a
     * set-up cost for each range, so the ranges must not be too short.
     */
    private static final int GRAINS_PER_RANGE = 64;

    static {
        // In a modular project, Maven puts the test kit on the class path. A qualified export cannot name the class
        // path, so if the kit is there, export the internal package to it at run time.
        Module module = Parallel.class.getModule();
        ClassLoader loader = module.getClassLoader();
        if (module.isNamed() && loader != null) {
            Module classPath = loader.getUnnamedModule();
            if (Class.forName(classPath, "dev.phasic.testkit.Schedule") != null) {
                module.addExports(Pools.class.getPackageName(), classPath);
            }
        }
    }

    private Parallel() {}

    /** The body of a loop over ranges. */
    @FunctionalInterface
    public interface RangeConsumer {
        /** Runs the iterations from {@code from} up to, but not including, {@code to}. */
        void accept(int from, int to);
    }

    /**
     * Runs the body for each index from {@code from} up to, but not including, {@code to}. This form is for cheap
     * iterations: up to 1,024 of them run inline. Give costly ones a {@linkplain #forEach(int, int, int, IntConsumer)
     * grain}.
     *
     * @throws IllegalArgumentException if {@code from > to}
     */
    public static void forEach(int from, int to, IntConsumer body) {
        forEach(from, to, DEFAULT_GRAIN, body);
    }

    /**
     * Runs the body for each index, where {@code grain} iterations are enough work for a task: some tens of
     * microseconds. With a grain of 1, even two iterations run in parallel.
     *
     * @throws IllegalArgumentException if {@code from > to} or the grain is not positive
     */
    public static void forEach(int from, int to, int grain, IntConsumer body) {
        Objects.requireNonNull(body, "body");
        forEachGrain(from, to, grain, (start, end) -> {
            for (int i = start; i < end; i++) {
                body.accept(i);
            }
        });
    }

    /**
     * Runs the body on ranges. If the loop is cancellable, the ranges are about one grain long, so that it can stop
     * promptly.
     */
    static void forEachGrain(int from, int to, int grain, RangeConsumer body) {
        run(from, to, grain, grain, body);
    }

    /**
     * Runs the body on ranges that together hold each index once. This saves a call for each index, and lets the
     * compiler unroll the inner loop. Where the ranges are cut depends on the threads, so no result may depend on it.
     *
     * @throws IllegalArgumentException if {@code from > to}
     */
    public static void forEachRange(int from, int to, RangeConsumer body) {
        forEachRange(from, to, DEFAULT_GRAIN, body);
    }

    /**
     * Runs the body on ranges, where {@code grain} iterations are enough work for a task.
     *
     * @throws IllegalArgumentException if {@code from > to} or the grain is not positive
     */
    public static void forEachRange(int from, int to, int grain, RangeConsumer body) {
        run(from, to, grain, (long) GRAINS_PER_RANGE * grain, Objects.requireNonNull(body, "body"));
    }

    /**
     * Runs the body for each index from 0 to {@code length - 1}, with scratch space that only one thread has at a time.
     * No more scratch spaces are made than there are threads working at once. A space arrives in whatever state an
     * earlier iteration left it, and no result may depend on that state.
     *
     * <pre>{@code
     * Parallel.forEachWith(rows.length, () -> new double[width], (copy, i) -> medians[i] = median(rows[i], copy));
     * }</pre>
     *
     * @throws IllegalArgumentException if the length is negative
     */
    public static <S> void forEachWith(int length, Supplier<S> scratch, ObjIntConsumer<? super S> body) {
        forEachWith(length, DEFAULT_GRAIN, scratch, body);
    }

    /**
     * Runs the body with scratch space, where {@code grain} iterations are enough work for a task.
     *
     * @throws IllegalArgumentException if the length is negative or the grain is not positive
     */
    public static <S> void forEachWith(int length, int grain, Supplier<S> scratch, ObjIntConsumer<? super S> body) {
        Objects.requireNonNull(body, "body");
        var spaces = new Scratch<>(Objects.requireNonNull(scratch, "scratch"));
        forEachGrain(
                0,
                Sizes.checked(length),
                grain,
                (from, to) -> spaces.lend(space -> {
                    for (int i = from; i < to; i++) {
                        body.accept(space, i);
                    }
                }));
    }

    /**
     * Runs two actions, perhaps at once, as a loop runs two iterations: if both throw, the first one's exception is
     * rethrown. Calls nest as deep as the stack allows, and a thread that waits for one half of a recursion helps with
     * that half.
     *
     * <pre>{@code
     * void sort(int[] values, int from, int to) {
     *     if (to - from <= Parallel.grain(2048)) {
     *         Arrays.sort(values, from, to);
     *         return;
     *     }
     *     int middle = (from + to) >>> 1;
     *     Parallel.both(() -> sort(values, from, middle), () -> sort(values, middle, to));
     *     merge(values, from, middle, to);
     * }
     * }</pre>
     */
    public static void both(Runnable first, Runnable second) {
        Fork.both(Objects.requireNonNull(first, "first"), Objects.requireNonNull(second, "second"));
    }

    /**
     * Returns a threshold below which work is best done sequentially. That is {@code usual}, unless a test's schedule
     * lowers it, to as little as 1, so that tiny inputs reach the parallel path. No result may depend on it.
     *
     * @throws IllegalArgumentException if {@code usual} is not positive
     */
    public static int grain(int usual) {
        LoopPlan plan = Pools.currentPlan();
        return plan == null ? Sizes.checkedGrain(usual) : plan.grain(Sizes.checkedGrain(usual));
    }

    /**
     * Returns how many threads may work on a loop that the current thread starts, that thread included. It may size a
     * batch or a buffer, but no result may depend on it.
     */
    public static int threads() {
        return Pools.threads();
    }

    private static void run(int from, int to, int grain, long step, RangeConsumer body) {
        if (from > to) {
            throw new IllegalArgumentException("the loop starts at " + from + ", after its end at " + to);
        }
        Sizes.checkedGrain(grain);
        Cancellation scope = Cancellation.check();
        long length = (long) to - from;
        if (length > grain(grain)) {
            int balanced = Math.max(grain, Sizes.ceilDiv(length, TASKS_PER_THREAD * Pools.threads()));
            int size = Math.max(grain(balanced), Sizes.ceilDiv(length, MAX_TASKS));
            Loop.run(Sizes.ceilDiv(length, size), task -> {
                long start = from + (long) task * size;
                long end = Math.min(to, start + size);
                for (long at = start, next; at < end; at = next) {
                    next = scope == null ? end : Math.min(end, at + step);
                    body.accept((int) at, (int) next);
                    Cancellation.check(scope);
                }
            });
        } else if (length > 0) {
            body.accept(from, to);
        }
    }

    /**
     * Runs a computation in a new pool of the given size and returns its result. The caller only waits, and the pool's
     * threads have ended when this returns. Parallel streams in the computation use the pool too.
     *
     * <p>The caller may be a worker of any pool, even one at its thread limit. The call neither returns nor throws
     * while the computation still runs.
     *
     * @throws IllegalArgumentException if {@code threads} is not from 1 to 32,767
     * @throws java.util.concurrent.CancellationException if an interrupt {@linkplain Parallel cancels} it
     */
    public static <T extends @Nullable Object> T withThreads(int threads, Supplier<T> computation) {
        return Pools.run(threads, Pools.currentPlan(), Objects.requireNonNull(computation, "computation"));
    }

    /** Runs an action as {@link #withThreads(int, Supplier)} runs a computation. */
    public static void withThreads(int threads, Runnable action) {
        withThreads(threads, asComputation(action));
    }

    /**
     * Runs a computation in a pool of yours and returns its result. Its loops and parallel streams use that pool, which
     * stays open. This saves starting threads for each call, and shares them with your other work.
     *
     * <p>The caller may be a worker of any pool, even one at its thread limit. The call neither returns nor throws
     * while the computation still runs. If the computation, or one of its loops, calls this method with the waiting
     * worker's pool, that worker may run the nested computation. Any other call waits until the pool has a free thread,
     * so two full pools must not wait for each other.
     *
     * <p>If the pool is the common pool and has no threads, the caller runs the computation, and its loops run where
     * the caller's do.
     *
     * @throws java.util.concurrent.RejectedExecutionException if the pool has been shut down, or is not the common pool
     *     and still has no thread after about a second, as when its factory declines to make one
     * @throws java.util.concurrent.CancellationException if an interrupt {@linkplain Parallel cancels} it, or the pool
     *     is shut down before it runs the computation
     */
    public static <T extends @Nullable Object> T inPool(ForkJoinPool pool, Supplier<T> computation) {
        return Pools.runIn(Objects.requireNonNull(pool, "pool"), Objects.requireNonNull(computation, "computation"));
    }

    /** Runs an action as {@link #inPool(ForkJoinPool, Supplier)} runs a computation. */
    public static void inPool(ForkJoinPool pool, Runnable action) {
        inPool(pool, asComputation(action));
    }

    private static Supplier<Boolean> asComputation(Runnable action) {
        Objects.requireNonNull(action, "action");
        return () -> {
            action.run();
            return Boolean.TRUE;
        };
    }
}
