package dev.phasic.algorithms;

import dev.phasic.algorithms.internal.search.SearchTree;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The states that a search of a {@link LongStateSpace} found. It is immutable. A method that takes a state's number
 * throws {@link IndexOutOfBoundsException} if no state has it.
 */
public final class LongExploration extends AbstractExploration {
    private final long[] states;

    LongExploration(SearchTree tree, long[] states) {
        super(tree);
        this.states = states;
    }

    /** Returns the state with the given number. */
    public long state(int number) {
        return states[checked(number)];
    }

    /** Returns a copy of all the states, by number. */
    public long[] states() {
        return states.clone();
    }

    /** Returns the states on a shortest path from a start to the state with the given number, including both ends. */
    public long[] pathTo(int number) {
        return Arrays.stream(numbersTo(number)).mapToLong(this::state).toArray();
    }

    /** Returns whether the other exploration has the same states, parents, goal, completeness and transitions. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LongExploration that && tree.equals(that.tree) && Arrays.equals(states, that.states);
    }

    @Override
    public int hashCode() {
        return 31 * tree.hashCode() + Arrays.hashCode(states);
    }
}
