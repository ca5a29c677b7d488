package dev.phasic.algorithms.internal.search;

import dev.phasic.algorithms.SearchLevel;
import dev.phasic.hashtable.Numbering;
import dev.phasic.parallel.Find;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.concurrent.CancellationException;

/**
 * Breadth-first search of a state space, a slice of a level at a time. A numbering gives each new state the number that
 * the queue search would, so the states by number are that search's queue.
 */
public final class LevelSearch<A> {
    private static final int GOAL_TESTS_PER_TASK = 256;

    private final States<A> states;
    private final SearchOptions options;
    private final TransitionLog transitions;
    private final IntArrayList levelStarts = new IntArrayList();
    private int[] parents = {};
    private int size;
    private int goal = -1;
    private boolean isCut;

    private LevelSearch(States<A> states, SearchOptions options) {
        this.states = states;
        this.options = options;
        transitions = new TransitionLog(options.keepsTransitions());
    }

    public static <A> SearchTree run(States<A> states, A starts, SearchOptions options) {
        return new LevelSearch<>(states, options).from(starts);
    }

    private SearchTree from(A starts) {
        admit(starts, states.numberAll(starts));
        Arrays.setAll(parents, start -> start);
        var slicer = new Slicer<>(states);
        for (int first = 0, end = size; first < end; first = end, end = size) {
            int depth = levelStarts.size();
            levelStarts.add(first);
            if (!isCut) {
                options.listener().accept(new SearchLevel(depth, end - first, end, transitions.count()));
            }
            isCut |= depth == options.maxDepth();
            for (int next = first; next < end && !isCut; ) {
                Slice<A> slice = slicer.next(next, end);
                follow(slice);
                next = slice.nextParent();
            }
        }
        parents = Arrays.copyOf(parents, size);
        return new SearchTree(parents, levelStarts.toIntArray(), goal, !isCut, transitions.finish());
    }

    private void follow(Slice<A> slice) {
        int known = size;
        int[] numbers;
        try {
            numbers = states.numberAll(slice.successors());
        } catch (RuntimeException refusal) {
            followUpTo(refusal, slice);
            return;
        }
        int[] firsts = admit(slice.successors(), numbers);
        int kept = size - known;
        slice.writeParents(kept, state -> firsts[state], parents, known);
        // The queue search stops just after it meets the goal, or just before the first state beyond the limit.
        transitions.add(slice, numbers, goal >= 0 ? firsts[kept - 1] + 1 : isCut ? firsts[kept] : numbers.length);
        if (goal < 0 && size < options.limit()) {
            slice.<RuntimeException>rethrowFailure();
        }
        isCut |= slice.failure() != null;
    }

    /**
     * Follows in halves a slice that the numbering refused, as it does a bad key or one too many. The search may end
     * before that state, and then must not fail, wherever the slice happened to end.
     */
    private void followUpTo(RuntimeException refusal, Slice<A> slice) {
        int half = slice.length() / 2;
        if (refusal instanceof CancellationException || (half == 0 && size < options.limit())) {
            throw refusal;
        } else if (half == 0) {
            isCut = true;
            return;
        }
        follow(slice.part(0, half, states));
        if (!isCut) {
            follow(slice.part(half, slice.length(), states));
        }
    }

    /**
     * Keeps the new ones among some numbered states, up to the goal or the limit. Returns where each new one first
     * stood.
     */
    private int[] admit(A given, int[] numbers) {
        int[] firsts = Numbering.firstIndices(numbers, size);
        int allowed = Math.min(firsts.length, options.limit() - size);
        int passed = Find.first(allowed, GOAL_TESTS_PER_TASK, state -> states.isGoal(given, firsts[state]));
        goal = passed < 0 ? -1 : size + passed;
        isCut = passed >= 0 || allowed < firsts.length;
        size += passed < 0 ? allowed : passed + 1;
        parents = IntArrays.grow(parents, size);
        return firsts;
    }
}
