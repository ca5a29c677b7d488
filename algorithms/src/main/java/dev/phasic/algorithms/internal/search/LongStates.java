package dev.phasic.algorithms.internal.search;

import dev.phasic.algorithms.LongStateSpace;
import dev.phasic.hashtable.LongNumbering;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;

/** The states of a {@link LongStateSpace}. */
public final class LongStates implements States<long[]> {
    private final LongNumbering numbering = new LongNumbering();
    private final LongStateSpace.Successors successors;
    private final LongPredicate goal;
    private final boolean keepsRepeats;

    public LongStates(LongStateSpace.Successors successors, LongPredicate goal, boolean keepsRepeats) {
        this.keepsRepeats = keepsRepeats;
        this.successors = successors;
        this.goal = goal;
    }

    @Override
    public Batch<long[]> batch(int from, int to, int expectedSuccessors) {
        return new LongBatch(numbering.keys(from, to), expectedSuccessors);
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

    /** Returns the first {@code count} states. */
    public long[] first(int count) {
        return numbering.keys(0, count);
    }

    /**
     * A batch that drops some repeated successors. When moves commute, states that are close in the queue often have
     * the same successors, or are successors of each other. A small cache of recent states catches many of those
     * repeats, and each one saves a lookup in the large table.
     */
    private final class LongBatch implements Batch<long[]>, LongConsumer {
        private static final int SLOTS_PER_PARENT = 8;
        private static final long MIXER = 0x9e3779b97f4a7c15L;

        private final long[] parents;

        /** Each slot holds a state that has a number, or that was given earlier in this batch. */
        private final long[] recent;

        private long[] kept;
        private int size;
        private long given;

        LongBatch(long[] parents, int expectedSuccessors) {
            this.parents = parents;
            kept = new long[expectedSuccessors];
            recent = new long[SLOTS_PER_PARENT * Integer.highestOneBit(parents.length)];
            Arrays.fill(recent, parents[0]);
            for (long parent : parents) {
                recent[slotOf(parent)] = parent;
            }
        }

        private int slotOf(long state) {
            return (int) ((state * MIXER) >>> Long.numberOfLeadingZeros(recent.length - 1));
        }

        @Override
        public void expand(int index) {
            successors.accept(parents[index], this);
        }

        @Override
        public void accept(long successor) {
            if (size == kept.length) {
                kept = LongArrays.grow(kept, size + 1);
            }
            int slot = slotOf(successor);
            long difference = recent[slot] ^ successor;
            recent[slot] = successor;
            kept[size] = successor;
            // This adds 1 for a new state and 0 for a repeat, without a branch, which the processor could not predict.
            size += keepsRepeats ? 1 : (int) ((difference | -difference) >>> 63);
            given++;
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public long given() {
            return given;
        }

        @Override
        public void copyTo(long[] target, int place) {
            System.arraycopy(kept, 0, target, place, size);
        }
    }
}
