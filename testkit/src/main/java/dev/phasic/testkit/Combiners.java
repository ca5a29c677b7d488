package dev.phasic.testkit;

import dev.phasic.parallel.IndexedRandom;
import dev.phasic.testkit.snapshot.Snapshot;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.stream.LongStream;

/**
 * Asserts that a map's combiner is commutative and associative, on every pair and triple of some samples.
 *
 * <pre>{@code
 * Combiners.assertCommutativeAndAssociative(Double::sum, List.of(0.1, 0.2, 0.3)); // fails
 * }</pre>
 *
 * <p>Results are compared as {@link Determinism} compares them. A failure is an {@link AssertionError} with the values.
 */
public final class Combiners {
    private static final int RANDOM_SAMPLES = 8;

    private Combiners() {}

    /**
     * Checks a combiner of objects, in time cubic in the number of samples.
     *
     * @throws IllegalArgumentException if there are fewer than two samples
     */
    public static <T> void assertCommutativeAndAssociative(BinaryOperator<T> combiner, List<? extends T> samples) {
        if (samples.size() < 2) {
            throw new IllegalArgumentException("at least two samples are needed, but there are " + samples.size());
        }
        for (T a : samples) {
            for (T b : samples) {
                assertSame("commutative", combiner.apply(a, b), combiner.apply(b, a), call(a, b), call(b, a));
            }
        }
        for (T a : samples) {
            for (T b : samples) {
                for (T c : samples) {
                    assertSame(
                            "associative",
                            combiner.apply(combiner.apply(a, b), c),
                            combiner.apply(a, combiner.apply(b, c)),
                            call(call(a, b), c),
                            call(a, call(b, c)));
                }
            }
        }
    }

    /** Checks a combiner of longs on small, extreme and seeded random values. */
    public static void assertCommutativeAndAssociativeOnLongs(LongBinaryOperator combiner) {
        assertCommutativeAndAssociative(
                combiner::applyAsLong,
                samples(Long.MIN_VALUE, Long.MAX_VALUE).boxed().toList());
    }

    /** Checks a combiner of ints on small, extreme and seeded random values. */
    public static void assertCommutativeAndAssociativeOnInts(IntBinaryOperator combiner) {
        assertCommutativeAndAssociative(
                combiner::applyAsInt,
                samples(Integer.MIN_VALUE, Integer.MAX_VALUE)
                        .mapToObj(value -> (int) value)
                        .toList());
    }

    private static LongStream samples(long least, long greatest) {
        return LongStream.concat(
                LongStream.of(0, 1, 2, 7, -1, least, greatest),
                LongStream.range(0, RANDOM_SAMPLES).map(IndexedRandom.of(0)::longAt));
    }

    private static String call(Object left, Object right) {
        return "f(" + left + ", " + right + ")";
    }

    private static void assertSame(String law, Object left, Object right, String leftCall, String rightCall) {
        if (Snapshot.of(left).firstDifference("", Snapshot.of(right)).isPresent()) {
            throw new AssertionError("The combiner is not " + law + ": " + leftCall + " = " + left + ", but "
                    + rightCall + " = " + right);
        }
    }
}
