package dev.phasic.bench;

import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The base of every large benchmark. Each iteration times one whole operation, in a pool of {@code threads} threads.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3)
@Measurement(iterations = 5)
@Fork(
        value = 1,
        jvmArgs = {"-XX:+UseParallelGC", "-Xms8g", "-Xmx8g"})
public abstract class Measured {
    /** The probe that JMH is running, if any. */
    static volatile @Nullable Probe probe;

    @Param("2")
    public int threads;

    private ForkJoinPool pool;
    private OptionalLong answer = OptionalLong.empty();
    private Runnable pendingCheck = () -> {};

    @Setup
    public final void startPool() {
        pool = new ForkJoinPool(threads);
    }

    @TearDown
    public final void stopPool() {
        pool.shutdown();
    }

    final <T> T inPool(Supplier<T> work) {
        var result = new CompletableFuture<T>();
        runInPool(() -> result.complete(work.get()));
        return result.join();
    }

    final void runInPool(Runnable work) {
        Probe watcher = probe;
        if (watcher == null) {
            CompletableFuture.runAsync(work, pool).join();
        } else {
            watcher.run(work, pool);
        }
    }

    /** Defers the check of a result until the iteration's timing has stopped. */
    final void afterwards(Runnable check) {
        pendingCheck = check;
    }

    @TearDown(Level.Iteration)
    public final void runPendingCheck() {
        pendingCheck.run();
        pendingCheck = () -> {};
    }

    /** Returns the expected result of this benchmark. The oracle runs on the first call only. */
    final long expected(LongSupplier oracle) {
        if (answer.isEmpty()) {
            answer = OptionalLong.of(oracle.getAsLong());
        }
        return answer.getAsLong();
    }

    /** Fails the benchmark if a result is wrong. */
    static void check(long actual, long expected, String what) {
        if (actual != expected) {
            throw new IllegalStateException(what + " is " + actual + ", not " + expected);
        }
    }
}
