package dev.phasic.hashtable.internal.phases;

import dev.phasic.hashtable.PhasePolicy;
import dev.phasic.hashtable.PhaseViolationException;
import dev.phasic.hashtable.internal.Backoff;
import dev.phasic.hashtable.internal.phases.Operation.Phase;
import java.util.concurrent.locks.ReentrantLock;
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

    /** Waking a thread takes as long as hundreds of operations, so running ones may overtake the queue this often. */
    private static final int MAX_OVERTAKES = 1 << 12;

    private final PhasePolicy policy;
    private final Lanes<PhaseLane> lanes = new Lanes<>(PhaseLane::new);
    private final ReentrantLock turn = new ReentrantLock(true);
    private volatile @Nullable Phase open;

    /** Written under the lock. A stale read only lets one more thread overtake, or one fewer. */
    private int overtakes;

    private PhaseGuard(PhasePolicy policy) {
        this.policy = policy;
    }

    public static PhaseGuard of(PhasePolicy policy) {
        return policy == PhasePolicy.TRUSTED ? TRUSTING : new PhaseGuard(policy);
    }

    /** Starts an operation, and returns what to close at its end, if anything. */
    public @Nullable Lane enter(Operation operation) {
        return this == TRUSTING ? null : admit(operation);
    }

    private Lane admit(Operation operation) {
        Lane lane = lanes.enter(operation.ordinal() + 1);
        if (open == operation.phase) {
            return lane;
        }
        lane.close();
        takeTurn();
        try {
            if (open != operation.phase) {
                open = null;
                var backoff = new Backoff();
                lanes.forEach(other -> awaitOtherPhase(other, operation, backoff));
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

    private void awaitOtherPhase(Lane lane, Operation operation, Backoff backoff) {
        for (int mark; (mark = lane.mark()) != Lane.FREE && OPERATIONS[mark - 1].phase != operation.phase; ) {
            if (policy == PhasePolicy.CHECKED) {
                throw new PhaseViolationException(operation.label + " was called while " + OPERATIONS[mark - 1].label
                        + " was running on the same table: let one phase end before the next starts,"
                        + " or use PhasePolicy.AUTOMATIC");
            }
            backoff.pause();
        }
    }
}
