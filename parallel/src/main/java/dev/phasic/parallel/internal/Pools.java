package dev.phasic.parallel.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ForkJoinWorkerThread;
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
        if (Thread.currentThread() instanceof Worker worker) {
            return worker.plan == null ? worker.threads : worker.plan.threads(worker.threads);
        }
        ForkJoinPool pool = ForkJoinTask.getPool();
        return pool == null ? ForkJoinPool.getCommonPoolParallelism() + 1 : pool.getParallelism();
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
    public static <T extends @Nullable Object> T run(int threads, @Nullable LoopPlan plan, Supplier<T> computation) {
        checkThreads(threads);
        var scope = new Cancellation();
        Queue<Thread> workers = new ConcurrentLinkedQueue<>();
        int parallelism = plan != null && threads == 1 ? plan.streamThreads() : threads;
        @SuppressWarnings("NullAway") // A factory may return null instead of a thread.
        ForkJoinPool.ForkJoinWorkerThreadFactory factory = owner -> {
            if (plan != null && parallelism > threads && !workers.isEmpty() && !StreamForks.isAboutToBlock()) {
                StreamForks.offerTo(plan);
                return StreamForks.decline(owner);
            }
            return new Worker(owner, threads, plan, scope, workers);
        };
        var pool = new ForkJoinPool(parallelism, factory, null, false);
        try {
            return new Handover<>(pool, scope, computation).run(() -> workers.forEach(Thread::interrupt));
        } finally {
            pool.shutdown();
            joinAll(workers);
        }
    }

    /**
     * Runs the computation in the pool. A thread whose loops use that pool anyway runs it itself, and so does any
     * caller of a common pool that has no threads.
     */
    public static <T extends @Nullable Object> T runIn(ForkJoinPool pool, Supplier<T> computation) {
        var scope = new Cancellation();
        ForkJoinPool own = Objects.requireNonNullElse(ForkJoinTask.getPool(), ForkJoinPool.commonPool());
        if (own == pool || (pool == ForkJoinPool.commonPool() && !startsAThread(pool))) {
            return scope.run(computation);
        }
        return new Handover<>(pool, scope, computation).run(() -> {});
    }

    /**
     * Returns whether the pool starts a thread when it is given work. {@code getParallelism} cannot show that, because
     * a common pool that is configured with 0 threads reports 1. So this submits an empty task. Such a pool never runs
     * the task, so no other is submitted while one is queued.
     */
    private static boolean startsAThread(ForkJoinPool pool) {
        if (pool.getPoolSize() == 0 && !pool.hasQueuedSubmissions()) {
            pool.execute(() -> {});
        }
        return pool.getPoolSize() > 0;
    }

    /**
     * Looks for a worker of the pool among the JVM's threads. The pool's own count is unreliable, because before JDK 19
     * it includes every thread that the factory declined to make.
     */
    static boolean hasLiveWorker(ForkJoinPool pool) {
        return pool.getRunningThreadCount() > 0
                || Arrays.stream(liveThreads())
                        .anyMatch(thread -> thread instanceof ForkJoinWorkerThread worker && worker.getPool() == pool);
    }

    private static Thread[] liveThreads() {
        ThreadGroup root = Thread.currentThread().getThreadGroup();
        while (root.getParent() != null) {
            root = root.getParent();
        }
        for (int room = root.activeCount() + 1; ; room *= 2) {
            var threads = new Thread[room];
            int count = root.enumerate(threads);
            if (count < room) {
                return Arrays.copyOf(threads, count);
            }
        }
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
        private final int threads;
        private final @Nullable LoopPlan plan;
        private final Cancellation scope;

        Worker(ForkJoinPool pool, int threads, @Nullable LoopPlan plan, Cancellation scope, Queue<Thread> workers) {
            super(pool);
            this.threads = threads;
            this.plan = plan;
            this.scope = scope;
            workers.add(this);
        }

        @Override
        protected void onStart() {
            Cancellation.enter(scope);
        }
    }
}
