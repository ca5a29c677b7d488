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
 * A computation that a pool runs for a waiting thread. Joining a task instead could run it on the waiting thread, and
 * would rethrow a copy of its exception.
 */
final class Handover<T extends @Nullable Object> {
    /*
     * One thread takes the computation, to run it or to withdraw it, and then marks the handover finished. The waiter
     * leaves only after that, whatever is thrown at it, so no work outlives the call. It waits by parking, which needs
     * no memory.
     *
     * The waiter may be a worker of another pool, and the computation may come back to that pool by a nested handover.
     * The pool may have no other thread to give, so the nested computation is offered to the waiter as well. The waiter
     * runs nothing else: unrelated work could wait for something that the waiter holds.
     */

    /** A pool tells nobody when it drops its queue or fails to start a thread, so the waiter looks this often. */
    private static final long POLL_NANOS = 100_000_000;

    /** Another caller may be starting the pool's first thread, so a pool gets this many polls to show one. */
    private static final int POLLS_FOR_A_THREAD = 10;

    private final Thread waiter = Thread.currentThread();
    private final @Nullable ForkJoinPool waitersPool = ForkJoinTask.getPool();
    private final Queue<Handover<?>> offered = new ConcurrentLinkedQueue<>();
    private final ForkJoinTask<?> task = ForkJoinTask.adapt(this::runAsTask);
    private final ForkJoinPool pool;
    private final Cancellation scope;

    /** Null once a thread has taken it. */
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

    /** Returns the result. An interrupt cancels the scope, runs the action, and is passed on to the pool's thread. */
    @SuppressWarnings("NullAway") // The result is null only if the computation's is.
    T run(Runnable onCancel) {
        try {
            submit();
        } catch (Throwable thrown) {
            // A pool that fails to start a thread throws with the task queued, where another thread may have found it.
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

    boolean holdsWorkerOf(ForkJoinPool other) {
        return waitersPool == other;
    }

    private void submit() {
        scope.setHandover(this);
        pool.execute(task);
        Handover<?> outer = scope.handoverFrom(pool);
        if (outer != null) {
            outer.offered.add(this);
            LockSupport.unpark(outer.waiter);
        }
    }

    private void awaitAndRespond(Runnable onCancel) {
        // A test's pool gets no substitute, because a second thread would upset the order of its tasks.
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

    /** Fails the call, unless a thread has taken the computation. The call then ends as the computation does. */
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
            leave();
            finish();
        }
    }

    /** An interrupt of a waiting thread cancels that thread's own call, so none is sent to it here, or cleared. */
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
    private synchronized void leave() {
        runner = null;
        boolean unused = Thread.interrupted();
    }
}
