package dev.phasic.algorithms.internal.search;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.Numbering;
import dev.phasic.parallel.Parallel;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The states of a {@code StateSpace}. With assertions enabled, it checks that no state changes after the search has
 * received it.
 */
@SuppressWarnings("unchecked") // The arrays hold only states.
public final class ObjectStates<S> implements States<Object[]> {
    private static final boolean CHECKS_MUTATION = ObjectStates.class.desiredAssertionStatus();

    private final KeyStrategy<S> strategy;
    private final Numbering<S> numbering;
    private final BiConsumer<? super S, Consumer<S>> successors;
    private final Predicate<? super S> goal;

    public ObjectStates(
            KeyStrategy<S> strategy, BiConsumer<? super S, Consumer<S>> successors, Predicate<? super S> goal) {
        this.strategy = strategy;
        this.successors = successors;
        this.goal = goal;
        numbering = new Numbering<>(strategy);
    }

    /** Returns the starts in an array, and refuses a null among them. */
    public static Object[] checkedStarts(List<?> starts) {
        Object[] array = starts.toArray();
        for (int i = 0; i < array.length; i++) {
            if (array[i] == null) {
                throw new NullPointerException("start " + i + " is null");
            }
        }
        return array;
    }

    @Override
    public Batch<Object[]> batch(int from, int to, int expectedSuccessors) {
        return new ObjectBatch(from, numbering.keys(from, to), expectedSuccessors);
    }

    @Override
    public Object[] newArray(int length) {
        return new Object[length];
    }

    @Override
    public int[] numberAll(Object[] states) {
        return numbering.numberAll(Arrays.asList((S[]) states));
    }

    @Override
    public boolean isGoal(Object[] states, int index) {
        return goal.test((S) states[index]);
    }

    /** Returns the first {@code count} states. */
    public List<S> first(int count) {
        List<S> states = numbering.keys(0, count);
        if (CHECKS_MUTATION) {
            Parallel.forEach(0, count, number -> requireUnchanged(states.get(number), number));
        }
        return states;
    }

    /**
     * Throws if a state has changed. Its hash is then different, so the numbering no longer finds it under its number.
     */
    private void requireUnchanged(S state, int number) {
        if (numbering.numberOf(state) != number) {
            throw changed(state);
        }
    }

    private static IllegalStateException changed(Object state) {
        return new IllegalStateException("a state was changed after it was given out, and is now "
                + describe(state)
                + ": give each successor as a new object, and leave the old state as it is");
    }

    /** Prints a state, and an array by its elements. */
    private static String describe(Object state) {
        String inBrackets = Arrays.deepToString(new Object[] {state});
        return inBrackets.substring(1, inBrackets.length() - 1);
    }

    private final class ObjectBatch implements Batch<Object[]>, Consumer<S> {
        private final int firstNumber;
        private final List<S> parents;
        private final ObjectArrayList<S> given;

        /** The hash that each successor had when it was given, if that is checked. */
        private final LongArrayList hashes = new LongArrayList();

        private int parent;

        ObjectBatch(int firstNumber, List<S> parents, int expectedSuccessors) {
            this.firstNumber = firstNumber;
            this.parents = parents;
            given = new ObjectArrayList<>(expectedSuccessors);
        }

        @Override
        public void expand(int index) {
            parent = index;
            int first = given.size();
            try {
                successors.accept(parents.get(index), this);
            } finally {
                requireUnchangedFrom(first);
            }
            if (CHECKS_MUTATION) {
                requireUnchanged(parents.get(index), firstNumber + index);
            }
        }

        /**
         * Throws if a successor from index {@code first} on has changed. It first cuts the batch off before that
         * successor, so that the search fails at the point where the sequential search would meet it.
         */
        private void requireUnchangedFrom(int first) {
            for (int i = first; i < hashes.size(); i++) {
                S successor = given.get(i);
                if (strategy.hash(successor, 0) != hashes.getLong(i)) {
                    given.size(i);
                    hashes.size(i);
                    throw changed(successor);
                }
            }
        }

        @Override
        public void accept(S successor) {
            if (successor == null) {
                throw new NullPointerException("the successor function gave null for state " + (firstNumber + parent)
                        + ": " + describe(parents.get(parent)));
            } else if (CHECKS_MUTATION) {
                hashes.add(strategy.hash(successor, 0));
            }
            given.add(successor);
        }

        @Override
        public int size() {
            return given.size();
        }

        @Override
        public void copyTo(Object[] target, int place) {
            requireUnchangedFrom(0);
            given.getElements(0, target, place, given.size());
        }
    }
}
