package dev.phasic.algorithms.internal.search;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a search found, in terms of its states' numbers.
 *
 * @param levelStarts the number of the first state at each depth
 * @param keptTransitions the transitions, if they were asked for
 */
@SuppressWarnings("ArrayRecordComponent")
public record SearchTree(
        int[] parents,
        int[] levelStarts,
        int goal,
        boolean isComplete,
        @Nullable Transitions keptTransitions) {
    /** The two ends of each transition. */
    public record Transitions(int[] sources, int[] targets) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Transitions that
                    && Arrays.equals(sources, that.sources)
                    && Arrays.equals(targets, that.targets);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(targets);
        }
    }

    public int size() {
        return parents.length;
    }

    public Transitions transitions() {
        if (keptTransitions == null) {
            throw new IllegalStateException("the transitions were not kept: call keepTransitions() before exploring");
        }
        return keptTransitions;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SearchTree that
                && Arrays.equals(parents, that.parents)
                && goal == that.goal
                && isComplete == that.isComplete
                && Objects.equals(keptTransitions, that.keptTransitions);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(parents);
    }
}
