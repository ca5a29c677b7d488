package dev.phasic.hashtable.internal;

import static dev.phasic.hashtable.Interleavings.exploreDeeply;
import static dev.phasic.hashtable.Interleavings.race;
import static dev.phasic.hashtable.Interleavings.require;

import dev.phasic.hashtable.PhasePolicy;
import dev.phasic.hashtable.PhaseViolationException;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.hashtable.internal.phases.PhaseGuard;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("model-check")
class GuardModelCheckTest {
    @Test
    void roomsAdmitEveryoneAndOnePhaseAtATime() {
        exploreDeeply(() -> {
            var rooms = PhaseGuard.of(PhasePolicy.AUTOMATIC);
            var balance = new AtomicInteger();
            rooms.enter(Operation.INSERT).close();
            race(() -> visit(rooms, balance, 1), () -> visit(rooms, balance, -1), () -> visit(rooms, balance, 1));
        });
    }

    @Test
    void theCheckerLetsNoOverlapIn() {
        exploreDeeply(() -> {
            var checker = PhaseGuard.of(PhasePolicy.CHECKED);
            var balance = new AtomicInteger();
            checker.enter(Operation.INSERT).close();
            race(() -> visitUnlessRefused(checker, balance, 1), () -> visitUnlessRefused(checker, balance, -1));
        });
    }

    @Test
    void theCheckerNeverRefusesOnePhase() {
        exploreDeeply(() -> {
            var checker = PhaseGuard.of(PhasePolicy.CHECKED);
            var balance = new AtomicInteger();
            checker.enter(Operation.DELETE).close();
            race(() -> visit(checker, balance, 1), () -> visit(checker, balance, 1));
        });
    }

    /** The balance is positive while inserts are inside, and negative while deletes are. */
    private static void visit(PhaseGuard guard, AtomicInteger balance, int sign) {
        Lane lane = guard.enter(sign > 0 ? Operation.INSERT : Operation.DELETE);
        require(sign * balance.getAndAdd(sign) >= 0, "two phases are inside");
        balance.addAndGet(-sign);
        lane.close();
    }

    private static void visitUnlessRefused(PhaseGuard guard, AtomicInteger balance, int sign) {
        try {
            visit(guard, balance, sign);
        } catch (PhaseViolationException refused) {
            require(refused.getMessage() != null, "the refusal gives no reason");
        }
    }
}
