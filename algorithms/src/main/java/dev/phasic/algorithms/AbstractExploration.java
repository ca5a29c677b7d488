package dev.phasic.algorithms;

import dev.phasic.algorithms.internal.search.SearchTree;
import java.util.Arrays;

/** The queries that {@link Exploration} and {@link LongExploration} share, which deal only in state numbers. */
abstract class AbstractExploration {
    final SearchTree tree;

    AbstractExploration(SearchTree tree) {
        this.tree = tree;
    }

    /** Returns the number of states. They are numbered from 0, in the order in which they were first met. */
    public int size() {
        return tree.size();
    }

    /** Returns the number of the state that first produced this one as a successor. A start is its own parent. */
    public int parent(int state) {
        return tree.parents()[checked(state)];
    }

    /** Returns the fewest steps from a start to a state. It takes time in proportion to the logarithm of the depth. */
    public int depth(int state) {
        int level = Arrays.binarySearch(tree.levelStarts(), checked(state));
        return level < 0 ? ~level - 1 : level;
    }

    /** Returns the number of the state that passed the goal test, which is the last one, or -1 if none did. */
    public int goal() {
        return tree.goal();
    }

    /**
     * Returns whether the search ran out of states to expand, and so found every reachable state. It is false if a
     * goal, the limit on states or the maximum depth stopped the search.
     */
    public boolean isComplete() {
        return tree.isComplete();
    }

    /**
     * Returns the number of each transition's source state, in the order in which the sequential search produces the
     * transitions. Repeated transitions and self-loops are kept. The array is not a copy.
     *
     * <pre>{@code
     * EdgeList edges = EdgeList.of(found.size(), found.transitionSources(), found.transitionTargets());
     * }</pre>
     *
     * @throws IllegalStateException unless the space was asked to keep its transitions
     */
    public int[] transitionSources() {
        return tree.transitions().sources();
    }

    /**
     * Returns the number of the state that each transition leads to. The array is not a copy.
     *
     * @throws IllegalStateException unless the space was asked to keep its transitions
     */
    public int[] transitionTargets() {
        return tree.transitions().targets();
    }

    /** Returns the numbers of the states on the way from a start to this one. */
    final int[] numbersTo(int state) {
        int[] path = new int[depth(state) + 1];
        for (int step = path.length - 1, at = state; step >= 0; step--, at = parent(at)) {
            path[step] = at;
        }
        return path;
    }

    final int checked(int state) {
        if (state < 0 || state >= size()) {
            throw new IndexOutOfBoundsException("there is no state " + state + " among " + size()
                    + (state == -1 && goal() < 0 ? ": the search found no goal" : ""));
        }
        return state;
    }

    /** Describes the number of states and levels, and how the search ended. */
    @Override
    public String toString() {
        return size() + " states in " + tree.levelStarts().length + " levels, "
                + (goal() >= 0 ? "ending in a goal" : isComplete() ? "complete" : "cut short");
    }
}
