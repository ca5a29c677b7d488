package dev.phasic.algorithms.internal.search;

import dev.phasic.algorithms.SearchLevel;
import java.util.Objects;
import java.util.function.Consumer;

/** The options of a state search that do not depend on the type of its states. */
public record SearchOptions(int limit, int maxDepth, boolean keepsTransitions, Consumer<? super SearchLevel> listener) {
    public static final SearchOptions NONE =
            new SearchOptions(Integer.MAX_VALUE, Integer.MAX_VALUE, false, level -> {});

    public SearchOptions withLimit(long states) {
        if (states < 1) {
            throw new IllegalArgumentException("the limit must be at least 1 state, but is " + states);
        }
        return new SearchOptions((int) Math.min(Integer.MAX_VALUE, states), maxDepth, keepsTransitions, listener);
    }

    public SearchOptions withMaxDepth(int depth) {
        if (depth < 0) {
            throw new IllegalArgumentException("the depth is negative: " + depth);
        }
        return new SearchOptions(limit, depth, keepsTransitions, listener);
    }

    public SearchOptions withTransitions() {
        return new SearchOptions(limit, maxDepth, true, listener);
    }

    public SearchOptions withListener(Consumer<? super SearchLevel> changed) {
        return new SearchOptions(limit, maxDepth, keepsTransitions, Objects.requireNonNull(changed, "listener"));
    }
}
