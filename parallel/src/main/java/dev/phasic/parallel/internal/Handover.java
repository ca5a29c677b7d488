package dev.phasic.parallel.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A computation that a pool runs for a waiting thread. Joining a task instead could run it on the waiting thread, and
 * would rethrow a copy of its exception.
 */
final class Handover<T extends @Nullable Object> {
    /** A pool that is shut down at once drops its queue and tells nobody, so the waiting thread looks this often. */
    private static final long POLL_MILLIS = 100;

    private final Cancellation scope;
    private final Semaphore finished = new Semaphore(0);

    /** Null once a thread has taken it, to run it or to drop it. */
    private @Nullable Supplier<T> computation;

    private @Nullable Thread runner;
    private @Nullable T result;
    private @Nullable Throwable failure;

    Handover(Cancellation scope, Supplier<T> computation) {
        this.scope = scope;
        this.computation = computation;
    }

    /** Returns the result. An interrupt cancels the scope, runs the action, and is passed on to the pool's thread. */
    @SuppressWarnings("NullAway") // The result is null only if the computation's is.
    T runIn(ForkJoinPool pool, Runnable onCancel) {
        ForkJoinTask<?> task = ForkJoinTask.adapt(this::compute);
        pool.execute(task);
        try {
            if (ForkJoinTask.inForkJoinPool() && Pools.currentPlan() == null) {
                awaitWithSubstitute(task);
            } else {
                await(task);
            }
        } catch (InterruptedException e) {
            cancel(onCancel);
        }
        Failures.rethrowIfAny(failure);
        return result;
    }

    /** The computation may come back to this thread's pool, which then needs another thread. */
    private void awaitWithSubstitute(ForkJoinTask<?> task) throws InterruptedException {
        ForkJoinPool.managedBlock(new ForkJoinPool.ManagedBlocker() {
            @Override
            public boolean block() throws InterruptedException {
                await(task);
                return true;
            }

            @Override
            public boolean isReleasable() {
                return false;
            }
        });
    }

    private void await(ForkJoinTask<?> task) throws InterruptedException {
        while (!finished.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            if (task.isCancelled() && take(null) != null) {
                throw new CancellationException("the pool was shut down before it ran the computation");
            }
        }
    }

    private void cancel(Runnable onCancel) {
        scope.cancel();
        Thread.currentThread().interrupt();
        if (take(null) != null) {
            throw Cancellation.exception();
        }
        interruptRunner();
        onCancel.run();
        finished.acquireUninterruptibly();
        if (!(failure instanceof CancellationException)) {
            failure = Cancellation.exception().initCause(failure);
        }
    }

    private void compute() {
        Supplier<T> taken = take(Thread.currentThread());
        if (taken != null) {
            try {
                result = scope.run(taken);
            } catch (Throwable thrown) {
                failure = thrown;
            } finally {
                leave();
                finished.release();
            }
        }
    }

    private synchronized @Nullable Supplier<T> take(@Nullable Thread taker) {
        Supplier<T> taken = computation;
        computation = null;
        runner = taken == null ? runner : taker;
        return taken;
    }

    private synchronized void interruptRunner() {
        if (runner != null) {
            runner.interrupt();
        }
    }

    /** Keeps an interrupt that was meant for this computation from reaching the pool's next task. */
    private synchronized void leave() {
        runner = null;
        boolean unused = Thread.interrupted();
    }
}
