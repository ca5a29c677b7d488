package dev.phasic.testkit.jvm;

import dev.phasic.testkit.snapshot.Difference;
import dev.phasic.testkit.snapshot.Snapshot;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a computation in one JVM.
 *
 * @param result the result, or null if the computation failed
 * @param failure after a failure, its stack trace or how the JVM ended
 * @param repeats false if the computation ran more than once in that JVM and gave different results
 */
record Outcome(@Nullable Snapshot result, String failure, boolean repeats) implements Serializable {
    static Outcome failed(String failure) {
        return new Outcome(null, failure, true);
    }

    /** Compares two outcomes. Any two failures count as equal, since their texts may hold times and addresses. */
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
