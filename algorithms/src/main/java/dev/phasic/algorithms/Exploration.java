package dev.phasic.algorithms;

import dev.phasic.algorithms.internal.search.SearchTree;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The states that a search of a {@link StateSpace} found. It is immutable. A method that takes a state's number throws
 * {@link IndexOutOfBoundsException} if no state has it.
 *
 * @param <S> the type of state
 */
public final class Exploration<S> extends AbstractExploration {
    private final List<S> states;

    Exploration(SearchTree tree, List<S> states) {
        super(tree);
        this.states = states;
    }

    /** Returns the state with the given number. */
    public S state(int number) {
        return states.get(checked(number));
    }

    /** Returns the unmodifiable list of all the states, by number. */
    public List<S> states() {
        return states;
    }

    /** Returns the states on a shortest path from a start to the state with the given number, including both ends. */
    public List<S> pathTo(int number) {
        return Arrays.stream(numbersTo(number)).mapToObj(states::get).toList();
    }

    /**
     * Returns whether the other exploration has equal states, and the same parents, goal, completeness and transitions.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Exploration<?> that
                && tree.equals(that.tree)
                && Arrays.deepEquals(states.toArray(), that.states.toArray());
    }

    @Override
    public int hashCode() {
        return tree.hashCode();
    }
}
