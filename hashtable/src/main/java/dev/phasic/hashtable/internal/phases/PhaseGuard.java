package dev.phasic.hashtable.internal.phases;

import dev.phasic.hashtable.PhasePolicy;
import dev.phasic.hashtable.PhaseViolationException;
import dev.phasic.hashtable.internal.phases.Operation.Phase;
import java.lang.invoke.VarHandle;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a table's phases apart as its {@link PhasePolicy} says, by the room synchronisation of Blelloch, Cheng and
 * Gibbons.
 *
 * <p>One phase is open, and an operation of that phase only takes a lane. Any other takes its turn at a lock, shuts
 * the phase, and looks for operations that are still inside. It then throws, or waits for them and opens its own
 * phase. Waiting cannot deadlock: a thread inside never runs unrelated tasks, and needs no other thread to finish.
 */
@SuppressWarnings("EnumOrdinal")
public final class PhaseGuard {
    private static final PhaseGuard TRUSTING = new PhaseGuard(PhasePolicy.TRUSTED);
    private static final Operation[] OPERATIONS = Operation.values();
    private static final int SPINS = 128;

    /**
     * Waking a thread takes as long as hundreds of operations, so running threads may overtake the queue this often.
     */
    private static final int MAX_OVERTAKES = 1 << 12;

    private final PhasePolicy policy;
    private final Lanes lanes = new Lanes();
    private final ReentrantLock turn = new ReentrantLock(true);
    private volatile @Nullable Phase open;
    private volatile @Nullable Thread waiter;

    /** Written under the lock. A stale read only lets one more thread overtake, or one fewer. */
    private int overtakes;

    private PhaseGuard(PhasePolicy policy) {
        this.policy = policy;
    }

    public static PhaseGuard of(PhasePolicy policy) {
        return policy == PhasePolicy.TRUSTED ? TRUSTING : new PhaseGuard(policy);
    }

    /** Starts an operation, and returns what to {@link #leave} with. */
    public @Nullable Lane enter(Operation operation) {
        return this == TRUSTING ? null : admit(operation);
    }

    public void leave(@Nullable Lane lane) {
        if (lane != null) {
            lane.leave();
            if (policy == PhasePolicy.AUTOMATIC) {
                // Either this sees the waiter, or the waiter sees the free lane.
                VarHandle.fullFence();
                LockSupport.unpark(waiter);
            }
        }
    }

    private Lane admit(Operation operation) {
        Lane lane = lanes.enter(operation.ordinal() + 1);
        if (open == operation.phase) {
            return lane;
        }
        leave(lane);
        takeTurn();
        try {
            if (open != operation.phase) {
                open = null;
                awaitOtherPhases(operation);
                open = operation.phase;
            }
            return lanes.enter(operation.ordinal() + 1);
        } finally {
            turn.unlock();
        }
    }

    @SuppressWarnings("LockNotBeforeTry")
    private void takeTurn() {
        if (overtakes < MAX_OVERTAKES && turn.tryLock()) {
            overtakes++;
        } else {
            turn.lock();
            overtakes = 0;
        }
    }

    private void awaitOtherPhases(Operation operation) {
        boolean interrupted = false;
        int spins = 0;
        for (Operation other = runningBeside(operation); other != null; other = runningBeside(operation)) {
            if (policy == PhasePolicy.CHECKED) {
                throw new PhaseViolationException(operation.label + " was called while " + other.label
                        + " was running on the same table: let one phase end before the next starts,"
                        + " or use PhasePolicy.AUTOMATIC");
            } else if (spins++ < SPINS) {
                Thread.onSpinWait();
            } else if (waiter == null) {
                waiter = Thread.currentThread();
            } else {
                LockSupport.park(this);
                interrupted |= Thread.interrupted();
            }
        }
        if (waiter != null) {
            waiter = null;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns a running operation of another phase, or null. */
    private @Nullable Operation runningBeside(Operation operation) {
        for (Lane lane : lanes.all()) {
            int mark = lane == null ? Lane.FREE : lane.mark();
            if (mark != Lane.FREE && OPERATIONS[mark - 1].phase != operation.phase) {
                return OPERATIONS[mark - 1];
            }
        }
        return null;
    }

    /** Runs an operation that is long enough for a lambda not to matter. */
    public void run(Operation operation, Runnable body) {
        Lane lane = enter(operation);
        try {
            body.run();
        } finally {
            leave(lane);
        }
    }

    /** Runs an operation that is long enough for a lambda not to matter, and returns its result. */
    public <T> T get(Operation operation, Supplier<T> body) {
        Lane lane = enter(operation);
        try {
            return body.get();
        } finally {
            leave(lane);
        }
    }
}
