package dev.phasic.parallel.internal;

import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Hands a computation to a pool, and makes the calling thread wait for its result. {@code ForkJoinTask.join} is not
 * used, because it may run the task on the waiting thread, and it rethrows a copy of the task's exception.
 */
final class Handover<T extends @Nullable Object> {
    /*
     * Exactly one thread takes the computation, either to run it or to withdraw it, and then marks the handover as
     * finished. The waiter returns only after that, even if it is interrupted or meets an error while waiting, so no
     * work outlives the call. It waits by parking, which allocates nothing and so works when memory has run out.
     *
     * The waiter may be a worker of another pool, and the computation may hand work back to that pool in a nested
     * handover. If that pool has no other thread, the two would deadlock. So the nested computation is offered to the
     * waiter as well as to its pool. The waiter runs nothing else, because unrelated work could block on a lock that
     * the waiter holds.
     */

    /**
     * How often the waiter checks the pool, which gives no signal when it drops its queue or fails to start a thread.
     */
    private static final long POLL_NANOS = 100_000_000;

    /**
     * How many polls pass before a pool with no thread is given up on. Another caller may be just starting its first
     * thread.
     */
    private static final int POLLS_FOR_A_THREAD = 10;

    private final Thread waiter = Thread.currentThread();
    private final @Nullable ForkJoinPool waitersPool = ForkJoinTask.getPool();
    private final Queue<Handover<?>> offered = new ConcurrentLinkedQueue<>();
    private final ForkJoinTask<?> task = ForkJoinTask.adapt(this::runAsTask);
    private final ForkJoinPool pool;
    private final Cancellation scope;

    /** The computation, or null once a thread has taken it. */
    private volatile @Nullable Supplier<T> computation;

    private volatile boolean finished;
    private boolean interrupted;
    private int polls;
    private @Nullable Thread runner;
    private @Nullable T result;
    private @Nullable Throwable failure;

    Handover(ForkJoinPool pool, Cancellation scope, Supplier<T> computation) {
        this.pool = pool;
        this.scope = scope;
        this.computation = computation;
    }

    /**
     * Submits the computation, waits for it, and returns its result. If the waiter is interrupted, it cancels the
     * scope, interrupts the thread that runs the computation, and calls {@code onCancel}.
     */
    @SuppressWarnings("NullAway") // The result is null only if the computation's is.
    T run(Runnable onCancel) {
        try {
            submit();
        } catch (Throwable thrown) {
            // A pool that fails to start a thread throws after it has queued the task, so another thread may be running
            // the task already. withdraw() handles both cases.
            withdraw(thrown);
        }
        while (!finished) {
            try {
                awaitAndRespond(onCancel);
            } catch (Throwable thrown) {
                withdraw(thrown);
            }
        }
        if (interrupted) {
            waiter.interrupt();
        }
        if (waiter.isInterrupted() && !(failure instanceof CancellationException)) {
            failure = Cancellation.exception().initCause(failure);
        }
        Failures.rethrowIfAny(failure);
        return result;
    }

    boolean waiterBelongsTo(ForkJoinPool other) {
        return waitersPool == other;
    }

    private void submit() {
        scope.setHandover(this);
        pool.execute(task);
        Handover<?> outer = scope.enclosingHandoverFrom(pool);
        if (outer != null) {
            outer.offered.add(this);
            LockSupport.unpark(outer.waiter);
        }
    }

    private void awaitAndRespond(Runnable onCancel) {
        // A test's pool must not start a substitute thread, which would change the order in which its tasks run.
        if (waitersPool != null && Pools.currentPlan() == null) {
            awaitWithSubstitute();
        } else {
            await();
        }
        if (waiter.isInterrupted()) {
            cancel(onCancel);
        }
        Handover<?> nested = offered.poll();
        if (nested != null) {
            nested.runWhileWaiting();
        }
    }

    /** Lets the waiter's pool put another thread in its place, if the pool can. */
    private void awaitWithSubstitute() {
        try {
            ForkJoinPool.managedBlock(new ForkJoinPool.ManagedBlocker() {
                @Override
                public boolean block() {
                    await();
                    return true;
                }

                @Override
                public boolean isReleasable() {
                    return needsResponse();
                }
            });
        } catch (Throwable noSubstitute) {
            // The pool is at its limit, or is stopping, or its factory has thrown.
            await();
        }
    }

    private void await() {
        while (!needsResponse()) {
            LockSupport.parkNanos(this, POLL_NANOS);
            if (computation != null) {
                checkPool();
            }
        }
    }

    private boolean needsResponse() {
        return finished || waiter.isInterrupted() || !offered.isEmpty();
    }

    /** Ends the wait if the pool will never run the computation. */
    private void checkPool() {
        if (task.isCancelled()) {
            withdraw(new CancellationException("the pool was shut down before it ran the computation"));
        } else if (++polls >= POLLS_FOR_A_THREAD && !Pools.hasLiveWorker(pool)) {
            if (pool == ForkJoinPool.commonPool()) {
                runWhileWaiting();
            } else {
                withdraw(new RejectedExecutionException("the pool has no thread and did not start one: " + pool));
            }
        }
    }

    private void cancel(Runnable onCancel) {
        scope.cancel();
        Cancellation.noteInterrupt();
        // A thread cannot park while it is interrupted, so the interrupt is put aside until the call ends.
        interrupted |= Thread.interrupted();
        interruptRunner();
        onCancel.run();
        withdraw(Cancellation.exception());
    }

    /**
     * Makes the call fail for the given reason. If a thread has already taken the computation, this does nothing, and
     * the call ends with the computation's own outcome.
     */
    private void withdraw(Throwable reason) {
        if (take(null) != null) {
            failure = reason;
            finish();
        }
    }

    private void runAsTask() {
        Supplier<T> taken = take(Thread.currentThread());
        if (taken != null) {
            compute(taken);
            detachRunner();
            finish();
        }
    }

    /**
     * Runs the computation on a thread that is waiting in a handover. The thread is not recorded as the runner, so it
     * is never sent an interrupt, and its interrupt flag is not cleared. Either would interfere with the cancellation
     * of the call that it is waiting in.
     */
    private void runWhileWaiting() {
        Supplier<T> taken = take(null);
        if (taken != null) {
            compute(taken);
            finish();
        }
    }

    private void compute(Supplier<T> taken) {
        try {
            Cancellation.check(scope);
            result = scope.run(taken);
        } catch (Throwable thrown) {
            failure = thrown;
        }
    }

    private void finish() {
        finished = true;
        LockSupport.unpark(waiter);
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
    private synchronized void detachRunner() {
        runner = null;
        boolean unused = Thread.interrupted();
    }
}
