package dev.phasic.parallel.internal;

import java.util.function.IntBinaryOperator;

/** A split of the indices from 0 into equal blocks, for algorithms that make several passes over the same blocks. */
public final class Blocks {
    /** Enough to balance hundreds of threads, and few enough that a sequential pass over them costs nothing. */
    private static final int MAX_COUNT = 1024;

    private final int length;
    private final int size;

    /** What to do with one block. */
    @FunctionalInterface
    public interface Body {
        void accept(int block, int from, int to);
    }

    private Blocks(int length, int size) {
        this.length = length;
        this.size = size;
    }

    /** Splits {@code length} indices into blocks of about {@code grain} or more. No result may depend on the split. */
    public static Blocks of(int length, int grain) {
        return exactly(length, Grain.of(checkedGrain(grain)));
    }

    /** Splits by the arguments alone, even under a test's plan, so the split may shape a result. */
    public static Blocks exactly(int length, int grain) {
        return new Blocks(checked(length), Math.max(checkedGrain(grain), ceilDiv(length, MAX_COUNT)));
    }

    /** Returns a length, and refuses a negative one. */
    public static int checked(int length) {
        if (length < 0) {
            throw new IllegalArgumentException("the length is negative: " + length);
        }
        return length;
    }

    /** Returns a grain, and refuses one that is not positive. */
    public static int checkedGrain(int grain) {
        if (grain < 1) {
            throw new IllegalArgumentException("the grain must be positive, but is " + grain);
        }
        return grain;
    }

    /** Divides a number that is not negative, rounding up. */
    public static int ceilDiv(long dividend, int divisor) {
        return (int) ((dividend + divisor - 1) / divisor);
    }

    public int count() {
        return ceilDiv(length, size);
    }

    /** Returns the length of the longest block. */
    public int size() {
        return Math.min(size, length);
    }

    /** Returns a block's first index, or the length for the block after the last. */
    public int start(int block) {
        return (int) Math.min(length, (long) block * size);
    }

    /** Runs the body on every block, in parallel. */
    public void forEach(Body body) {
        Loop.run(count(), block -> body.accept(block, start(block), start(block + 1)));
    }

    /**
     * Counts each block's output in parallel, by {@code counter.applyAsInt(from, to)}.
     *
     * @return where each block's output starts, followed by the total
     */
    public int[] offsets(IntBinaryOperator counter) {
        int[] offsets = new int[count() + 1];
        forEach((block, from, to) -> offsets[block + 1] = counter.applyAsInt(from, to));
        for (int block = 1; block < offsets.length; block++) {
            offsets[block] = Math.addExact(offsets[block], offsets[block - 1]);
        }
        return offsets;
    }
}
