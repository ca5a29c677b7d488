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
     * As in Loop, a caller never runs unrelated work. But if it only waited for the thread that took its second action,
     * an uneven recursion would leave it idle. So it leapfrogs (Wagner and Calder, 1993): it takes forks that were made
     * beneath that action, which it would have had to run itself had nobody taken the action.
     */

    private static final int SPINS_BEFORE_PARKING = 1 << 10;
    private static final long PARK_NANOS = 50_000;
    private static final long LONGEST_PARK_NANOS = 2_000_000;

    /**
     * A recursion this deep has forked plenty, and goes on sequentially. A stack that overflowed inside the pool's code
     * could leave the pool locked.
     */
    private static final int MAX_DEPTH = 100;

    private static final ThreadLocal<Place> PLACE = ThreadLocal.withInitial(Place::new);

    /** Where a thread is in a recursion. */
    private static final class Place {
        /** The innermost fork that it took from another thread. */
        @Nullable
        Fork taken;

        int depth;
    }

    private final Thread owner = Thread.currentThread();
    private final @Nullable Cancellation scope;
    private final AtomicBoolean claimed = new AtomicBoolean();

    /** The unfinished forks that the thread which took this one has made in it, the oldest and so the largest first. */
    private final Deque<Fork> beneath = new ConcurrentLinkedDeque<>();

    private Runnable action;
    private @Nullable Throwable failure;
    private volatile boolean finished;

    private Fork(Runnable action, @Nullable Cancellation scope) {
        this.action = action;
        this.scope = scope;
    }

    /** Runs two actions as a loop runs two iterations. */
    public static void both(Runnable first, Runnable second) {
        Place place = PLACE.get();
        place.depth++;
        try {
            if (place.depth > MAX_DEPTH) {
                Cancellation.check();
                first.run();
                second.run();
            } else if (Pools.currentPlan() != null || Parallel.threads() == 1 || Callbacks.mustStayOnThread()) {
                // A test's schedule orders only the tasks of a loop.
                Loop.run(2, task -> (task == 0 ? first : second).run());
            } else {
                new Fork(second, Cancellation.check()).runBeside(first, place.taken);
            }
        } finally {
            place.depth--;
        }
    }

    private void runBeside(Runnable first, @Nullable Fork outer) {
        Runnable second = action;
        boolean isMine;
        try {
            offer(outer);
            first.run();
        } finally {
            isMine = takeBackOrAwait();
            if (outer != null) {
                outer.beneath.removeLastOccurrence(this);
            }
        }
        if (isMine) {
            second.run();
        }
        Failures.rethrowIfAny(failure);
    }

    private void offer(@Nullable Fork outer) {
        if (outer != null) {
            outer.beneath.addLast(this);
        }
        try {
            fork();
        } catch (RejectedExecutionException noThread) {
            // The owner takes the action back.
            quietlyComplete();
        }
    }

    /** Tells whether no thread had taken the action. If one had, this returns when it has finished. */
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
            if (runOneBeneath()) {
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

    private boolean runOneBeneath() {
        for (Fork fork : beneath) {
            if (fork.tryRun() || fork.runOneBeneath()) {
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
            runInOwnersPlace();
        } catch (Throwable thrown) {
            failure = thrown;
        }
        finished = true;
        LockSupport.unpark(owner);
        return true;
    }

    private void runInOwnersPlace() {
        Place place = PLACE.get();
        Fork outer = place.taken;
        Cancellation outerScope = Cancellation.enter(scope);
        try {
            place.taken = this;
            Cancellation.check(scope);
            action.run();
        } finally {
            place.taken = outer;
            Cancellation.enter(outerScope);
        }
    }
}
