package dev.phasic.parallel;

import dev.phasic.parallel.internal.Cancellation;
import dev.phasic.parallel.internal.Sizes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * Parallel reductions of the terms numbered from 0 to {@code length - 1}, in linear work.
 *
 * <pre>{@code
 * double total = Reduce.doubles(prices.length, i -> prices[i], 0, Double::sum);
 * }</pre>
 *
 * <p>With an associative operator the result equals the sequential fold; the operator need not be commutative. With any
 * other operator the result is still deterministic, because the way the terms are grouped depends only on how many
 * there are. So a sum of doubles has the same bits on any number of threads. {@link ExactSum} also gives the same bits
 * in any order.
 *
 * <p>Up to 2,048 terms are combined on the calling thread, however costly each is. Give a {@linkplain Parallel grain}
 * if a term takes more than about a tenth of a microsecond: 1 for a simulation run or a model fit. The grouping then
 * depends on the grain too, so keep it a constant. A negative length, or a grain that is not positive, is refused with
 * an {@link IllegalArgumentException}.
 */
public final class Reduce {
    private static final int TERMS_PER_BLOCK = 2048;

    private Reduce() {}

    /** Combines the terms with an operator whose neutral element is {@code identity}. */
    public static long longs(int length, IntToLongFunction term, long identity, LongBinaryOperator operator) {
        return longs(length, TERMS_PER_BLOCK, term, identity, operator);
    }

    /** Combines the terms, where {@code grain} of them are enough work for a task. */
    public static long longs(
            int length, int grain, IntToLongFunction term, long identity, LongBinaryOperator operator) {
        Objects.requireNonNull(term, "term");
        Objects.requireNonNull(operator, "operator");
        return overBlocks(length, grain, identity, operator::applyAsLong, (from, to) -> {
            long result = identity;
            for (int i = from; i < to; i++) {
                result = operator.applyAsLong(result, term.applyAsLong(i));
            }
            return result;
        });
    }

    /** Combines the terms with an operator whose neutral element is {@code identity}. */
    public static double doubles(int length, IntToDoubleFunction term, double identity, DoubleBinaryOperator operator) {
        return doubles(length, TERMS_PER_BLOCK, term, identity, operator);
    }

    /** Combines the terms, where {@code grain} of them are enough work for a task. */
    public static double doubles(
            int length, int grain, IntToDoubleFunction term, double identity, DoubleBinaryOperator operator) {
        Objects.requireNonNull(term, "term");
        Objects.requireNonNull(operator, "operator");
        return overBlocks(length, grain, identity, operator::applyAsDouble, (from, to) -> {
            double result = identity;
            for (int i = from; i < to; i++) {
                result = operator.applyAsDouble(result, term.applyAsDouble(i));
            }
            return result;
        });
    }

    /** Combines the terms with an operator that changes neither argument, and whose neutral element is given. */
    public static <T> T objects(int length, IntFunction<? extends T> term, T identity, BinaryOperator<T> operator) {
        return objects(length, TERMS_PER_BLOCK, term, identity, operator);
    }

    /** Combines the terms, where {@code grain} of them are enough work for a task. */
    public static <T> T objects(
            int length, int grain, IntFunction<? extends T> term, T identity, BinaryOperator<T> operator) {
        Objects.requireNonNull(term, "term");
        Objects.requireNonNull(operator, "operator");
        return overBlocks(length, grain, identity, operator, (from, to) -> {
            T result = identity;
            for (int i = from; i < to; i++) {
                result = operator.apply(result, term.apply(i));
            }
            return result;
        });
    }

    /**
     * Collects the indices into a mutable accumulator, as {@link java.util.stream.IntStream#collect} does. Each block
     * of indices fills an accumulator of its own, in order. Neighbours are then merged, the right one into the left
     * one, in a tree that depends on the length and the grain alone. There are at most 1,024 blocks.
     *
     * <pre>{@code
     * double[] perHour = Reduce.collect(
     *         sales.size(),
     *         () -> new double[24],
     *         (sums, i) -> sums[sales.get(i).hour()] += sales.get(i).amount(),
     *         (sums, more) -> Arrays.setAll(sums, hour -> sums[hour] + more[hour]));
     * }</pre>
     *
     * @param merge adds its second argument to its first
     */
    public static <A> A collect(int length, Supplier<A> empty, ObjIntConsumer<A> add, BiConsumer<A, A> merge) {
        return collect(length, TERMS_PER_BLOCK, empty, add, merge);
    }

    /** Collects the indices, where {@code grain} of them are enough work for a task and for an accumulator. */
    public static <A> A collect(
            int length, int grain, Supplier<A> empty, ObjIntConsumer<A> add, BiConsumer<A, A> merge) {
        Objects.requireNonNull(empty, "empty");
        Objects.requireNonNull(add, "add");
        Objects.requireNonNull(merge, "merge");
        Fold<A> fill = (from, to) -> {
            A part = Objects.requireNonNull(empty.get(), "the accumulator is null");
            for (int i = from; i < to; i++) {
                add.accept(part, i);
            }
            return part;
        };
        Blocks blocks = Blocks.exactly(length, grain);
        if (blocks.count() <= 1) {
            Cancellation.check();
            return fill.over(0, length);
        }
        var tree = new MergeTree<>(blocks.count(), merge);
        blocks.forEach((block, from, to) -> tree.add(block, fill.over(from, to)));
        return tree.root();
    }

    /**
     * Returns the sum of each bucket's terms, added in index order from 0. The sums have the same bits as those of the
     * sequential loop. The functions run in parallel, once for each index, while one thread makes the additions.
     *
     * <pre>{@code
     * double[] perRegion = Reduce.byBucket(sales.size(), 12, i -> sales.get(i).region(), i -> sales.get(i).amount());
     * }</pre>
     *
     * @throws IllegalArgumentException if an index's bucket is not from 0 to {@code buckets - 1}
     */
    public static double[] byBucket(int length, int buckets, IntUnaryOperator bucketOfIndex, IntToDoubleFunction term) {
        return byBucket(length, TERMS_PER_BLOCK, buckets, bucketOfIndex, term);
    }

    /** Returns the same sums, where {@code grain} indices are enough work for a task. */
    public static double[] byBucket(
            int length, int grain, int buckets, IntUnaryOperator bucketOfIndex, IntToDoubleFunction term) {
        return new BucketSums(buckets, bucketOfIndex, term).of(Sizes.checked(length), Sizes.checkedGrain(grain));
    }

    private static <T> T overBlocks(int length, int grain, T identity, BinaryOperator<T> operator, Fold<T> fold) {
        Blocks blocks = Blocks.exactly(length, grain);
        if (blocks.count() <= 1) {
            Cancellation.check();
            return fold.over(0, length);
        }
        List<T> partial = new ArrayList<>(Collections.nCopies(blocks.count(), identity));
        blocks.forEach((block, from, to) -> partial.set(block, fold.over(from, to)));
        return partial.stream().reduce(operator).orElseThrow();
    }

    private interface Fold<T> {
        T over(int from, int to);
    }
}
