package dev.phasic.testkit.jvm;

import dev.phasic.testkit.snapshot.Difference;
import dev.phasic.testkit.snapshot.Snapshot;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a computation came to in one JVM.
 *
 * @param result null if it failed
 * @param failure if so, a stack trace, or how the JVM ended
 * @param repeats false if it was run twice in that JVM, and the two results differed
 */
record Outcome(@Nullable Snapshot result, String failure, boolean repeats) implements Serializable {
    static Outcome failed(String failure) {
        return new Outcome(null, failure, true);
    }

    /** Two failures count as one outcome, since their texts may hold times and addresses. */
    Optional<Difference> differenceFrom(Outcome other) {
        if (result != null && other.result != null) {
            return result.firstDifference("result", other.result);
        }
        return result == null && other.result == null
                ? Optional.empty()
                : Optional.of(new Difference("result", describe(), other.describe()));
    }

    boolean differsFrom(Outcome other) {
        return differenceFrom(other).isPresent();
    }

    private String describe() {
        return result == null ? "a failure: " + failure : result.toString();
    }
}
