package dev.phasic.parallel.internal;

import dev.phasic.parallel.Parallel;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks in parallel. Every parallel loop of the library is built on this class. */
public final class Loop {
    /*
     * The caller and a tree of forked helpers claim tasks from one counter. The caller never joins a helper. It works
     * until all tasks are claimed, and then waits only for those that are still running. This gives two guarantees,
     * which the hash tables need to be free of deadlock:
     *
     * - A loop finishes even if no other thread of the pool is ever free.
     * - A thread inside a loop never runs unrelated work, as a worker in ForkJoinTask.join may. So a thread can start a
     *   loop while it holds a lock that such work would wait for.
     *
     * A helper that no thread has run stays in the pool's queue. So when a loop ends it clears its reference to the
     * task, or the queued helper would keep the caller's data from being collected.
     */

    private static final int SPINS_BEFORE_PARKING = 1 << 12;
    private static final int SPINS_PER_QUEUE_CHECK = 32;
    private static final long LINGER_NANOS = 100_000;

    /** No more helpers are forked once the thread's queue is this long, since no other thread is taking them. */
    private static final int MAX_QUEUED_HELPERS = 256;

    private final int count;
    private final int @Nullable [] order;
    private final @Nullable Cancellation scope = Cancellation.current();
    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicInteger unfinished;
    private final Semaphore finished = new Semaphore(0);
    private IntConsumer task;
    private volatile int firstFailed = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    private Loop(int count, IntConsumer task, int @Nullable [] order) {
        this.count = count;
        this.task = task;
        this.order = order;
        this.unfinished = new AtomicInteger(count);
    }

    /** Runs tasks 0 to {@code count - 1}. If some throw, it rethrows the exception of the lowest. */
    public static void run(int count, IntConsumer task) {
        run(count, task, null);
    }

    /**
     * Runs the tasks as {@link #run(int, IntConsumer)} does. If they run in parallel, {@code invitation} is first given
     * an action that claims and runs tasks. Other threads that are waiting for the loop can call it to help.
     */
    public static void run(int count, IntConsumer task, @Nullable Consumer<Runnable> invitation) {
        LoopPlan plan = Pools.currentPlan();
        if (count <= 1 || (plan == null && Parallel.threads() == 1) || Callbacks.mustStayOnThread()) {
            Cancellation scope = Cancellation.current();
            for (int i = 0; i < count; i++) {
                Cancellation.check(scope);
                task.accept(i);
            }
        } else {
            var loop = new Loop(count, task, plan == null ? null : plan.order(count));
            if (invitation != null) {
                invitation.accept(loop::claimTasks);
            }
            loop.complete();
            if (plan != null) {
                plan.ended();
            }
        }
    }

    private void complete() {
        work(Math.min(count, Parallel.threads()) - 1);
        for (int spin = 0; spin < SPINS_BEFORE_PARKING && unfinished.get() > 0; spin++) {
            Thread.onSpinWait();
        }
        try {
            Cancellation.acquire(finished);
        } catch (OutOfMemoryError e) {
            // Blocking on the semaphore allocates memory. The loop must not return while tasks run, so spin instead.
            while (unfinished.get() > 0) {
                Thread.onSpinWait();
            }
        }
        Throwable thrown = failure;
        task = index -> {};
        failure = null;
        Failures.rethrowIfAny(thrown);
    }

    /**
     * Forks the given number of helpers, and then runs tasks. The helpers are started as a tree: each one that is
     * forked here starts half of the remaining ones.
     */
    private void work(int helpers) {
        Helper helper = helpers == 0 || claimed.get() >= count ? null : recruit((helpers - 1) / 2);
        if (helper == null) {
            claimTasks();
            return;
        }
        work(helpers / 2);
        helper.tryUnfork();
    }

    /**
     * Forks a helper that will start this many more. Returns null if the queue is long, or there is no memory or thread
     * for the helper. The loop then finishes without it.
     */
    private @Nullable Helper recruit(int helpers) {
        if (isQueueLong()) {
            return null;
        }
        try {
            var helper = new Helper(this, helpers);
            helper.fork();
            return helper;
        } catch (OutOfMemoryError | RejectedExecutionException e) {
            return null;
        }
    }

    static boolean isQueueLong() {
        return ForkJoinTask.getQueuedTaskCount() > MAX_QUEUED_HELPERS;
    }

    private void claimTasks() {
        if (claimed.get() >= count) {
            return;
        }
        int done = 0;
        for (int turn = claimed.getAndIncrement(); turn < count; turn = claimed.getAndIncrement()) {
            runTask(order == null ? turn : order[turn]);
            done++;
        }
        if (done > 0 && unfinished.addAndGet(-done) == 0) {
            finished.release();
        }
    }

    private void runTask(int index) {
        try {
            if (index < firstFailed) {
                Cancellation.check(scope);
                task.accept(index);
            }
        } catch (Throwable thrown) {
            fail(index, thrown);
        }
    }

    private synchronized void fail(int index, Throwable thrown) {
        if (index < firstFailed) {
            firstFailed = index;
            failure = thrown;
        }
    }

    @SuppressWarnings("serial")
    private static final class Helper extends RecursiveAction {
        private final Loop loop;
        private final int helpers;

        Helper(Loop loop, int helpers) {
            this.loop = loop;
            this.helpers = helpers;
        }

        @Override
        protected void compute() {
            Cancellation outer = Cancellation.enter(loop.scope);
            try {
                loop.work(helpers);
            } finally {
                Cancellation.enter(outer);
            }
            linger();
        }

        /** Spins briefly in case another loop follows, as it often does. Waking a parked worker would take longer. */
        private static void linger() {
            ForkJoinPool pool = getPool();
            if (pool == null || pool.getParallelism() > Pools.CORES) {
                return;
            }
            long deadline = System.nanoTime() + LINGER_NANOS;
            while (pool.getQueuedTaskCount() == 0 && !pool.hasQueuedSubmissions() && System.nanoTime() - deadline < 0) {
                for (int spin = 0; spin < SPINS_PER_QUEUE_CHECK; spin++) {
                    Thread.onSpinWait();
                }
            }
        }
    }
}
