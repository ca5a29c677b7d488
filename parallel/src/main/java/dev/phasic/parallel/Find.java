package dev.phasic.parallel;

import dev.phasic.parallel.internal.Cancellation;
import dev.phasic.parallel.internal.DoubleBits;
import dev.phasic.parallel.internal.Failures;
import dev.phasic.parallel.internal.Loop;
import dev.phasic.parallel.internal.RadixSort;
import dev.phasic.parallel.internal.Sizes;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * Parallel searches among the indices from 0 to {@code length - 1}. Each gives the same result as the sequential loop,
 * so a tie goes to the lowest index.
 *
 * <pre>{@code
 * int overdue = Find.first(orders.size(), i -> orders.get(i).isOverdue());
 * int nearest = Find.min(depots.size(), i -> distance(depots.get(i)));
 * int[] topTen = Find.largest(10, pages.size(), i -> score(pages.get(i)));
 * }</pre>
 *
 * <p>A value of NaN is skipped, as if its index were not there. The two zeros are equal. Values are doubles, so longs
 * beyond 2<sup>53</sup> are rounded before they are compared. The function is called at most once for each index.
 *
 * <p>Up to 1,024 indices are searched on the calling thread. Give a costly function a {@linkplain Parallel grain}. A
 * negative length or count, or a grain that is not positive, is refused with an {@link IllegalArgumentException}.
 */
public final class Find {
    private static final int NONE = -1;

    private Find() {}

    /**
     * Returns the lowest index that passes the test, or -1. The search stops soon after finding it, but may test some
     * higher indices. An exception that the test throws for a higher index is ignored.
     */
    public static int first(int length, IntPredicate test) {
        return first(length, Parallel.DEFAULT_GRAIN, test);
    }

    /** Returns the lowest index that passes the test, or -1, where {@code grain} tests are enough work for a task. */
    public static int first(int length, int grain, IntPredicate test) {
        Objects.requireNonNull(test, "test");
        Blocks blocks = Blocks.of(length, grain);
        var lowest = new AtomicInteger(length);
        Throwable[] failures = new Throwable[blocks.count()];
        blocks.forEach((block, from, to) -> {
            int index = from;
            try {
                while (index < to && index < lowest.get()) {
                    for (int end = (int) Math.min(to, (long) index + grain); index < end; index++) {
                        if (test.test(index)) {
                            lowest.accumulateAndGet(index, Math::min);
                            return;
                        }
                    }
                }
            } catch (Throwable thrown) {
                failures[block] = thrown;
                lowest.accumulateAndGet(index, Math::min);
            }
        });
        if (lowest.get() == length) {
            return NONE;
        }
        Failures.rethrowIfAny(failures[lowest.get() / blocks.size()]);
        return lowest.get();
    }

    /** Returns the index of the least value, or -1 if there are no values or all are NaN. */
    public static int min(int length, IntToDoubleFunction value) {
        return min(length, Parallel.DEFAULT_GRAIN, value);
    }

    /** Returns the index of the least value, where {@code grain} values are enough work for a task. */
    public static int min(int length, int grain, IntToDoubleFunction value) {
        return least(length, grain, value, 1);
    }

    /** Returns the index of the greatest value, or -1 if there are no values or all are NaN. */
    public static int max(int length, IntToDoubleFunction value) {
        return max(length, Parallel.DEFAULT_GRAIN, value);
    }

    /** Returns the index of the greatest value, where {@code grain} values are enough work for a task. */
    public static int max(int length, int grain, IntToDoubleFunction value) {
        return least(length, grain, value, -1);
    }

    /** Returns the indices of the {@code count} least values, least first, or of all the values if there are fewer. */
    public static int[] smallest(int count, int length, IntToDoubleFunction value) {
        return smallest(count, length, Parallel.DEFAULT_GRAIN, value);
    }

    /** Returns the indices of the least values, where {@code grain} values are enough work for a task. */
    public static int[] smallest(int count, int length, int grain, IntToDoubleFunction value) {
        return leastIndices(count, length, grain, value, 1);
    }

    /** Returns the indices of the {@code count} greatest values, greatest first, or of all if there are fewer. */
    public static int[] largest(int count, int length, IntToDoubleFunction value) {
        return largest(count, length, Parallel.DEFAULT_GRAIN, value);
    }

    /** Returns the indices of the greatest values, where {@code grain} values are enough work for a task. */
    public static int[] largest(int count, int length, int grain, IntToDoubleFunction value) {
        return leastIndices(count, length, grain, value, -1);
    }

    private record Best(int index, double value) {}

    private static int least(int length, int grain, IntToDoubleFunction value, double sign) {
        Objects.requireNonNull(value, "value");
        if (Sizes.checked(length) <= Parallel.grain(Sizes.checkedGrain(grain))) {
            // A short search is often the body of another loop, as in finding the nearest centre, so avoid allocating
            // an array.
            Cancellation.check();
            return leastIn(0, length, value, sign).index();
        }
        Blocks blocks = Blocks.of(length, grain);
        Best[] best = new Best[blocks.count()];
        blocks.forEach((block, from, to) -> best[block] = leastIn(from, to, value, sign));
        int block = leastIn(0, best.length, i -> best[i].value(), 1).index();
        return block == NONE ? NONE : best[block].index();
    }

    private static Best leastIn(int from, int to, IntToDoubleFunction value, double sign) {
        int index = NONE;
        double least = Double.NaN;
        for (int i = from; i < to; i++) {
            double candidate = sign * value.applyAsDouble(i);
            if (!(candidate >= least) && !Double.isNaN(candidate)) {
                least = candidate;
                index = i;
            }
        }
        return new Best(index, least);
    }

    private static int[] leastIndices(int count, int length, int grain, IntToDoubleFunction value, double sign) {
        Objects.requireNonNull(value, "value");
        if (count < 0) {
            throw new IllegalArgumentException("the count is negative: " + count);
        }
        Blocks blocks = Blocks.of(length, grain);
        Shortlist[] lists = new Shortlist[count == 0 ? 0 : blocks.count()];
        Loop.run(lists.length, block -> {
            lists[block] = new Shortlist(count, blocks.start(block), blocks.start(block + 1), value, sign);
        });
        long[] sortKeys = Gather.longs(
                lists.length,
                1,
                (block, out) -> Arrays.stream(lists[block].sortKeys, 0, lists[block].size)
                        .forEach(out));
        int[] indices = Gather.ints(
                lists.length,
                1,
                (block, out) -> Arrays.stream(lists[block].indices, 0, lists[block].size)
                        .forEach(out));
        int[] order = Sort.indices(sortKeys);
        return Tabulate.ints(Math.min(count, order.length), i -> indices[order[i]]);
    }

    /**
     * The candidates for the least values of one block. Whenever its arrays fill up, it sorts them and keeps only the
     * best {@code count}. After that it admits only values below the worst one kept.
     */
    private static final class Shortlist {
        private static final int SPARE = 16;

        final long[] sortKeys;
        final int[] indices;
        int size;

        Shortlist(int count, int from, int to, IntToDoubleFunction value, double sign) {
            sortKeys = new long[(int) Math.min(to - from, 2L * count + SPARE)];
            indices = new int[sortKeys.length];
            var sorter = new RadixSort();
            double bound = Double.NaN;
            for (int i = from; i < to; i++) {
                double candidate = sign * value.applyAsDouble(i);
                if (!(candidate >= bound) && !Double.isNaN(candidate)) {
                    sortKeys[size] = DoubleBits.sortKeyWithEqualZeros(candidate);
                    indices[size++] = i;
                    bound = size == sortKeys.length && size > count ? keepBest(count, sorter) : bound;
                }
            }
            if (size > count) {
                keepBest(count, sorter);
            }
        }

        /** Keeps the best, and returns the value of the worst of them. */
        private double keepBest(int count, RadixSort sorter) {
            sorter.sort(sortKeys, indices, 0, size);
            size = count;
            return DoubleBits.fromSortKey(sortKeys[count - 1]);
        }
    }
}
