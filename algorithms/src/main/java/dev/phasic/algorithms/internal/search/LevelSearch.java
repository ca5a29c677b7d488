package dev.phasic.algorithms.internal.search;

import dev.phasic.algorithms.SearchLevel;
import dev.phasic.hashtable.Numbering;
import dev.phasic.parallel.Find;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.concurrent.CancellationException;

/**
 * Breadth-first search of a state space. Each level is expanded in {@link Slice}s of bounded size. New states are
 * numbered in first-seen order, which gives each the number that a sequential search with a queue would. The states in
 * order of their numbers are therefore that search's queue.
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
    /** Whether a goal, the limit, the maximum depth or an ignored exception has ended the search early. */
    private boolean isStopped;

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
            if (!isStopped) {
                options.listener().accept(new SearchLevel(depth, end - first, end, transitions.count()));
            }
            isStopped |= depth == options.maxDepth();
            for (int next = first; next < end && !isStopped; ) {
                Slice<A> slice = slicer.next(next, end);
                addSuccessors(slice);
                next = slice.nextParent();
            }
        }
        parents = Arrays.copyOf(parents, size);
        return new SearchTree(parents, levelStarts.toIntArray(), goal, !isStopped, transitions.finish());
    }

    private void addSuccessors(Slice<A> slice) {
        int known = size;
        int[] numbers;
        try {
            numbers = states.numberAll(slice.successors());
        } catch (RuntimeException refusal) {
            retryInHalves(refusal, slice);
            return;
        }
        int[] firsts = admit(slice.successors(), numbers);
        int kept = size - known;
        slice.writeParents(kept, state -> firsts[state], parents, known);
        // The queue search stops just after it meets the goal, or just before the first state beyond the limit.
        transitions.add(slice, numbers, goal >= 0 ? firsts[kept - 1] + 1 : isStopped ? firsts[kept] : numbers.length);
        if (goal < 0 && size < options.limit()) {
            slice.<RuntimeException>rethrowFailure();
        }
        isStopped |= slice.failure() != null;
    }

    /**
     * Handles a slice whose numbering threw, for a bad key or a full table, by adding each half in turn. The sequential
     * search might stop before it reaches the state at fault. In that case this search must not throw either, even
     * though its slice happened to include that state.
     */
    private void retryInHalves(RuntimeException refusal, Slice<A> slice) {
        int half = slice.length() / 2;
        if (refusal instanceof CancellationException || (half == 0 && size < options.limit())) {
            throw refusal;
        } else if (half == 0) {
            isStopped = true;
            return;
        }
        addSuccessors(slice.part(0, half, states));
        if (!isStopped) {
            addSuccessors(slice.part(half, slice.length(), states));
        }
    }

    /**
     * Adds the states that have just received new numbers, stopping at the goal or the limit. Returns the index in
     * {@code numbers} of the first occurrence of each new state.
     */
    private int[] admit(A given, int[] numbers) {
        int[] firsts = Numbering.firstIndices(numbers, size);
        int allowed = Math.min(firsts.length, options.limit() - size);
        int passed = Find.first(allowed, GOAL_TESTS_PER_TASK, state -> states.isGoal(given, firsts[state]));
        goal = passed < 0 ? -1 : size + passed;
        isStopped = passed >= 0 || allowed < firsts.length;
        size += passed < 0 ? allowed : passed + 1;
        parents = IntArrays.grow(parents, size);
        return firsts;
    }
}
