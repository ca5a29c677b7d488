package dev.phasic.parallel;

import dev.phasic.parallel.internal.Sizes;
import java.util.function.IntPredicate;

/**
 * Parallel filters that keep the order, in linear work. Each gives the same result as the sequential loop, and tests
 * each index once.
 *
 * <pre>{@code
 * int[] winners = Pack.indices(bids.length, i -> bids[i] > reserve);
 * }</pre>
 */
public final class Pack {
    private static final int GRAIN = 1 << 12;

    private Pack() {}

    /** Returns the indices from 0 to {@code length - 1} that pass the test, ascending. */
    public static int[] indices(int length, IntPredicate keepIndex) {
        boolean[] kept = new boolean[Sizes.checked(length)];
        Parallel.forEachRange(0, length, GRAIN, (from, to) -> {
            for (int i = from; i < to; i++) {
                kept[i] = keepIndex.test(i);
            }
        });
        return indices(kept);
    }

    /** Returns the indices of the flags that are set, ascending. */
    public static int[] indices(boolean[] kept) {
        Blocks blocks = Blocks.of(kept.length, 4 * GRAIN);
        int[] offsets = blocks.offsets((from, to) -> {
            int count = 0;
            for (int i = from; i < to; i++) {
                count += kept[i] ? 1 : 0;
            }
            return count;
        });
        int[] indices = new int[offsets[blocks.count()]];
        blocks.forEach((block, from, to) -> {
            // Always store, and advance by 0 or 1: there is no branch to mispredict.
            int end = offsets[block + 1];
            for (int i = from, next = offsets[block]; next < end; i++) {
                indices[next] = i;
                next += kept[i] ? 1 : 0;
            }
        });
        return indices;
    }

    /** Returns the values whose indices pass the test. */
    public static int[] ints(int[] values, IntPredicate keepIndex) {
        int[] packed = indices(values.length, keepIndex);
        Parallel.forEachRange(0, packed.length, GRAIN, (from, to) -> {
            for (int i = from; i < to; i++) {
                packed[i] = values[packed[i]];
            }
        });
        return packed;
    }

    /** Returns the values whose indices pass the test. */
    public static long[] longs(long[] values, IntPredicate keepIndex) {
        int[] indices = indices(values.length, keepIndex);
        long[] packed = new long[indices.length];
        Parallel.forEachRange(0, packed.length, GRAIN, (from, to) -> {
            for (int i = from; i < to; i++) {
                packed[i] = values[indices[i]];
            }
        });
        return packed;
    }
}
