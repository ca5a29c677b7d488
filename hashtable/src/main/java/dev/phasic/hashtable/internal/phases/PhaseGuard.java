package dev.phasic.hashtable.internal.phases;

import dev.phasic.hashtable.PhasePolicy;
import dev.phasic.hashtable.PhaseViolationException;
import dev.phasic.hashtable.internal.Backoff;
import dev.phasic.hashtable.internal.phases.Operation.Phase;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Stops operations of different phases from overlapping on a table, as far as its {@link PhasePolicy} asks. It uses the
 * room synchronisation of Blelloch, Cheng and Gibbons.
 *
 * <p>One phase is open at a time, and an operation of that phase only has to take a lane. An operation of another phase
 * takes a lock, closes the open phase, and checks the lanes for operations that are still running. If it finds any, it
 * either throws or waits for them, depending on the policy. It then opens its own phase. Waiting cannot deadlock,
 * because a thread that holds a lane never runs unrelated tasks, and can finish without any other thread.
 */
@SuppressWarnings("EnumOrdinal")
public final class PhaseGuard {
    private static final PhaseGuard TRUSTING = new PhaseGuard(PhasePolicy.TRUSTED);
    private static final Operation[] OPERATIONS = Operation.values();

    /**
     * How many times in a row running threads may take the lock ahead of those queued for it. Strict fairness would be
     * slow, because waking a queued thread takes as long as hundreds of operations.
     */
    private static final int MAX_OVERTAKES = 1 << 12;

    private final PhasePolicy policy;
    private final Lanes<PhaseLane> lanes = new Lanes<>(PhaseLane::new);
    private final ReentrantLock phaseChangeLock = new ReentrantLock(true);
    private volatile @Nullable Phase openPhase;

    /** Written under the lock. A stale read only lets one more thread overtake, or one fewer. */
    private int overtakes;

    private PhaseGuard(PhasePolicy policy) {
        this.policy = policy;
    }

    public static PhaseGuard of(PhasePolicy policy) {
        return policy == PhasePolicy.TRUSTED ? TRUSTING : new PhaseGuard(policy);
    }

    /** Starts an operation. Returns the lane to close when it ends, or null if the policy is {@code TRUSTED}. */
    public @Nullable Lane enter(Operation operation) {
        return this == TRUSTING ? null : admit(operation);
    }

    private Lane admit(Operation operation) {
        Lane lane = lanes.enter(operation.ordinal() + 1);
        if (openPhase == operation.phase) {
            return lane;
        }
        lane.close();
        lockPhaseChange();
        try {
            if (openPhase != operation.phase) {
                openPhase = null;
                var backoff = new Backoff();
                lanes.forEach(other -> awaitOtherPhase(other, operation, backoff));
                openPhase = operation.phase;
            }
            return lanes.enter(operation.ordinal() + 1);
        } finally {
            phaseChangeLock.unlock();
        }
    }

    @SuppressWarnings("LockNotBeforeTry")
    private void lockPhaseChange() {
        if (overtakes < MAX_OVERTAKES && phaseChangeLock.tryLock()) {
            overtakes++;
        } else {
            phaseChangeLock.lock();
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
