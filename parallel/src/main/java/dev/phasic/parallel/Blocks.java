package dev.phasic.parallel;

import dev.phasic.parallel.internal.Loop;
import dev.phasic.parallel.internal.Sizes;
import java.util.function.IntBinaryOperator;

/**
 * A split of the indices from 0 into equal blocks, for an algorithm that makes several passes over the same blocks or
 * keeps some state for each block. There are at most 1,024 blocks, so a sequential pass over them costs next to
 * nothing.
 *
 * <pre>{@code
 * Blocks blocks = Blocks.of(lines.size(), 1024);
 * int[] starts = blocks.offsets((from, to) -> countWords(lines, from, to));
 * String[] words = new String[starts[blocks.count()]];
 * blocks.forEach((block, from, to) -> copyWords(lines, from, to, words, starts[block]));
 * }</pre>
 *
 * <p>A negative length, or a {@linkplain Parallel grain} that is not positive, is refused with an {@link
 * IllegalArgumentException}.
 */
public final class Blocks {
    private static final int MAX_COUNT = 1024;

    private final int length;
    private final int size;

    /** What to do with one block. */
    @FunctionalInterface
    public interface Body {
        /** Takes a block's number, and its indices from {@code from} up to, but not including, {@code to}. */
        void accept(int block, int from, int to);
    }

    private Blocks(int length, int size) {
        this.length = length;
        this.size = size;
    }

    /**
     * Splits {@code length} indices into blocks of about {@code grain} or more. A test's schedule may cut them smaller,
     * so no result may depend on the split.
     */
    public static Blocks of(int length, int grain) {
        return exactly(length, Parallel.grain(grain));
    }

    /**
     * Splits {@code length} indices into blocks that depend only on the two arguments, even under a test's schedule.
     * Use it where the split affects the result, as it does in a sum of doubles.
     */
    public static Blocks exactly(int length, int grain) {
        return new Blocks(Sizes.checked(length), Math.max(Sizes.checkedGrain(grain), Sizes.ceilDiv(length, MAX_COUNT)));
    }

    /** Returns the number of blocks, none of which is empty. */
    public int count() {
        return Sizes.ceilDiv(length, size);
    }

    /** Returns the length of the longest block. Only the last can be shorter. */
    public int size() {
        return Math.min(size, length);
    }

    /** Returns a block's first index, or the length for any block after the last. */
    public int start(int block) {
        return (int) Math.min(length, (long) block * size);
    }

    /** Runs the body on every block, as a {@linkplain Parallel parallel loop} with a task for each. */
    public void forEach(Body body) {
        Loop.run(count(), block -> body.accept(block, start(block), start(block + 1)));
    }

    /**
     * Counts each block's output in parallel, by {@code counter.applyAsInt(from, to)}.
     *
     * @return where each block's output starts, followed by the total
     * @throws ArithmeticException if the total does not fit an int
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
