package dev.phasic.parallel.internal;

import dev.phasic.parallel.Parallel;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The second of two actions, which another thread may take while the caller runs the first. */
@SuppressWarnings("serial")
public final class Fork extends RecursiveAction {
    /*
     * As in Loop, a caller never runs unrelated work. But if the caller simply waited for the thread that stole its
     * second action, an unbalanced recursion would leave the caller idle. So it uses leapfrogging (Wagner and Calder,
     * 1993): while it waits, it runs forks that descend from the stolen action. That is safe, because the caller would
     * have run those itself if the action had not been stolen.
     */

    private static final int SPINS_BEFORE_PARKING = 1 << 10;
    private static final long PARK_NANOS = 50_000;
    private static final long LONGEST_PARK_NANOS = 2_000_000;

    /**
     * Beyond this depth a recursion runs sequentially. It has made enough tasks by then, and a stack overflow inside
     * the pool's code could leave the pool locked.
     */
    private static final int MAX_DEPTH = 100;

    private static final ThreadLocal<RecursionState> RECURSION = ThreadLocal.withInitial(RecursionState::new);

    /** Where a thread is in a recursion. */
    private static final class RecursionState {
        /** The innermost fork that this thread stole from another and is now running. */
        @Nullable
        Fork stolen;

        int depth;
    }

    private final Thread owner = Thread.currentThread();
    private final @Nullable Cancellation scope;
    private final AtomicBoolean claimed = new AtomicBoolean();

    /** The unfinished forks that were made while running this stolen one. The oldest, and so the largest, is first. */
    private final Deque<Fork> children = new ConcurrentLinkedDeque<>();

    private Runnable action;
    private @Nullable Throwable failure;
    private volatile boolean finished;

    private Fork(Runnable action, @Nullable Cancellation scope) {
        this.action = action;
        this.scope = scope;
    }

    /** Runs two actions as a loop runs two iterations. */
    public static void both(Runnable first, Runnable second) {
        RecursionState recursion = RECURSION.get();
        recursion.depth++;
        try {
            if (recursion.depth > MAX_DEPTH) {
                Cancellation.check();
                first.run();
                second.run();
            } else if (Pools.currentPlan() != null || Parallel.threads() == 1 || Callbacks.mustStayOnThread()) {
                // Use a loop of two tasks. A test's schedule can reorder only the tasks of a loop, and in the other two
                // cases the loop runs them on this thread.
                Loop.run(2, task -> (task == 0 ? first : second).run());
            } else {
                new Fork(second, Cancellation.check()).runAlongside(first, recursion.stolen);
            }
        } finally {
            recursion.depth--;
        }
    }

    private void runAlongside(Runnable first, @Nullable Fork outer) {
        Runnable second = action;
        boolean isMine;
        try {
            offer(outer);
            first.run();
        } finally {
            isMine = takeBackOrAwait();
            if (outer != null) {
                outer.children.removeLastOccurrence(this);
            }
        }
        if (isMine) {
            second.run();
        }
        Failures.rethrowIfAny(failure);
    }

    private void offer(@Nullable Fork outer) {
        if (outer != null) {
            outer.children.addLast(this);
        }
        try {
            fork();
        } catch (RejectedExecutionException noThread) {
            // The pool refused the task, so the owner will run the action itself.
            quietlyComplete();
        }
    }

    /**
     * Claims the action for its owner and returns true, unless another thread has stolen it. In that case, waits for
     * the action to finish and returns false.
     */
    private boolean takeBackOrAwait() {
        boolean isMine = claimed.compareAndSet(false, true);
        tryUnfork();
        if (!isMine) {
            helpUntilFinished();
        }
        // The task may stay in the pool's queue, where it must not keep the caller's data alive.
        action = () -> {};
        return isMine;
    }

    private void helpUntilFinished() {
        boolean interrupted = false;
        for (long idle = 0; !finished; idle++) {
            if (runOneDescendant()) {
                idle = 0;
            } else if (idle < SPINS_BEFORE_PARKING) {
                Thread.onSpinWait();
            } else {
                // A thread cannot park while it is interrupted, so the interrupt is put aside until the wait ends.
                if (Thread.currentThread().isInterrupted()) {
                    Cancellation.noteInterrupt();
                    interrupted |= Thread.interrupted();
                }
                LockSupport.parkNanos(Math.min(LONGEST_PARK_NANOS, (idle - SPINS_BEFORE_PARKING + 1) * PARK_NANOS));
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean runOneDescendant() {
        for (Fork fork : children) {
            if (fork.tryRun() || fork.runOneDescendant()) {
                return true;
            }
        }
        return false;
    }

    @Override
    protected void compute() {
        tryRun();
    }

    private boolean tryRun() {
        if (claimed.get() || !claimed.compareAndSet(false, true)) {
            return false;
        }
        try {
            runStolen();
        } catch (Throwable thrown) {
            failure = thrown;
        }
        finished = true;
        LockSupport.unpark(owner);
        return true;
    }

    private void runStolen() {
        RecursionState recursion = RECURSION.get();
        Fork outer = recursion.stolen;
        Cancellation outerScope = Cancellation.enter(scope);
        try {
            recursion.stolen = this;
            Cancellation.check(scope);
            action.run();
        } finally {
            recursion.stolen = outer;
            Cancellation.enter(outerScope);
        }
    }
}
