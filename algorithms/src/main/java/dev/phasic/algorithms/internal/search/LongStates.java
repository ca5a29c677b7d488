package dev.phasic.algorithms.internal.search;

import dev.phasic.algorithms.LongStateSpace;
import dev.phasic.hashtable.LongNumbering;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;

/** States that are longs. */
public final class LongStates implements States<long[]> {
    private final LongNumbering numbering = new LongNumbering();
    private final LongStateSpace.Successors successors;
    private final LongPredicate goal;

    public LongStates(LongStateSpace.Successors successors, LongPredicate goal) {
        this.successors = successors;
        this.goal = goal;
    }

    @Override
    public Batch<long[]> batch(int from, int to, int expectedSuccessors) {
        long[] parents = numbering.keys(from, to);
        var given = new LongArrayList(expectedSuccessors);
        LongConsumer next = given::add;
        return new Batch<>() {
            @Override
            public void expand(int index) {
                successors.accept(parents[index], next);
            }

            @Override
            public int size() {
                return given.size();
            }

            @Override
            public void copyTo(long[] target, int place) {
                given.getElements(0, target, place, given.size());
            }
        };
    }

    @Override
    public long[] newArray(int length) {
        return new long[length];
    }

    @Override
    public int[] numberAll(long[] states) {
        return numbering.numberAll(states);
    }

    @Override
    public boolean isGoal(long[] states, int index) {
        return goal.test(states[index]);
    }

    /** Returns so many of the first states. */
    public long[] first(int count) {
        return numbering.keys(0, count);
    }
}
