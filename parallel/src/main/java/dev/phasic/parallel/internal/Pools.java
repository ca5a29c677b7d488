package dev.phasic.parallel.internal;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a computation in a pool of its own, and says what pool the current thread works for. */
public final class Pools {
    /** How many threads can run at once. */
    public static final int CORES = Runtime.getRuntime().availableProcessors();

    /** The most threads that a {@link ForkJoinPool} takes. */
    private static final int MAX_THREADS = 32_767;

    private Pools() {}

    /** Returns how many threads may work on a loop that the current thread starts, that thread included. */
    public static int threads() {
        ForkJoinPool pool = ForkJoinTask.getPool();
        int threads = pool == null ? ForkJoinPool.getCommonPoolParallelism() + 1 : pool.getParallelism();
        LoopPlan plan = currentPlan();
        return plan == null ? threads : plan.threads(threads);
    }

    /** Returns the plan of the current thread's pool, or null outside tests. */
    public static @Nullable LoopPlan currentPlan() {
        return Thread.currentThread() instanceof Worker worker ? worker.plan : null;
    }

    /** Refuses a pool size that is out of range. */
    public static void checkThreads(int threads) {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new IllegalArgumentException("threads must be from 1 to " + MAX_THREADS + ", but is " + threads);
        }
    }

    /** Runs the computation in a new pool, whose threads have all ended when this returns. */
    @SuppressWarnings("NullAway") // The result is null only if the computation's is.
    public static <T extends @Nullable Object> T run(int threads, @Nullable LoopPlan plan, Supplier<T> computation) {
        checkThreads(threads);
        Queue<Thread> workers = new ConcurrentLinkedQueue<>();
        var pool = new ForkJoinPool(threads, owner -> new Worker(owner, plan, workers), null, false);
        var result = new AtomicReference<T>();
        var failure = new AtomicReference<Throwable>();
        var finished = new Semaphore(0);
        try {
            // Joining a task instead could run it on this thread, and would rethrow a copy of its exception.
            pool.execute(() -> {
                try {
                    result.set(computation.get());
                } catch (Throwable thrown) {
                    failure.set(thrown);
                } finally {
                    finished.release();
                }
            });
            finished.acquireUninterruptibly();
        } finally {
            pool.shutdown();
            joinAll(workers);
        }
        Failures.rethrowIfAny(failure.get());
        return result.get();
    }

    private static void joinAll(Queue<Thread> workers) {
        boolean interrupted = false;
        for (Thread worker = workers.peek(); worker != null; worker = workers.peek()) {
            try {
                worker.join();
                workers.remove();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Worker extends ForkJoinWorkerThread {
        private final @Nullable LoopPlan plan;

        Worker(ForkJoinPool pool, @Nullable LoopPlan plan, Queue<Thread> workers) {
            super(pool);
            this.plan = plan;
            workers.add(this);
        }
    }
}
