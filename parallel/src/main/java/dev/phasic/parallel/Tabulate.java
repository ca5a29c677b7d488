package dev.phasic.parallel;

import dev.phasic.parallel.internal.Sizes;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes an array or a list from a function of the index, in parallel. Each method gives the same result as the
 * sequential loop, and calls the function once for each index.
 *
 * <pre>{@code
 * double[] roots = Tabulate.doubles(1_000_000, Math::sqrt);
 * List<Tree> forest = Tabulate.list(100, 1, i -> train(i)); // each is worth a task
 * }</pre>
 *
 * <p>Up to 1,024 elements are made on the calling thread. Give a costly function a {@linkplain Parallel grain}. A
 * negative length, or a grain that is not positive, is refused with an {@link IllegalArgumentException}.
 */
public final class Tabulate {
    private Tabulate() {}

    /** Returns the array of the function's values from 0 to {@code length - 1}. */
    public static int[] ints(int length, IntUnaryOperator element) {
        return ints(length, Parallel.DEFAULT_GRAIN, element);
    }

    /** Returns the array of the function's values, where {@code grain} of them are enough work for a task. */
    public static int[] ints(int length, int grain, IntUnaryOperator element) {
        int[] elements = new int[checked(length, grain, element)];
        Parallel.forEachGrain(0, length, grain, (from, to) -> {
            for (int i = from; i < to; i++) {
                elements[i] = element.applyAsInt(i);
            }
        });
        return elements;
    }

    /** Returns the array of the function's values from 0 to {@code length - 1}. */
    public static long[] longs(int length, IntToLongFunction element) {
        return longs(length, Parallel.DEFAULT_GRAIN, element);
    }

    /** Returns the array of the function's values, where {@code grain} of them are enough work for a task. */
    public static long[] longs(int length, int grain, IntToLongFunction element) {
        long[] elements = new long[checked(length, grain, element)];
        Parallel.forEachGrain(0, length, grain, (from, to) -> {
            for (int i = from; i < to; i++) {
                elements[i] = element.applyAsLong(i);
            }
        });
        return elements;
    }

    /** Returns the array of the function's values from 0 to {@code length - 1}. */
    public static double[] doubles(int length, IntToDoubleFunction element) {
        return doubles(length, Parallel.DEFAULT_GRAIN, element);
    }

    /** Returns the array of the function's values, where {@code grain} of them are enough work for a task. */
    public static double[] doubles(int length, int grain, IntToDoubleFunction element) {
        double[] elements = new double[checked(length, grain, element)];
        Parallel.forEachGrain(0, length, grain, (from, to) -> {
            for (int i = from; i < to; i++) {
                elements[i] = element.applyAsDouble(i);
            }
        });
        return elements;
    }

    /** Returns the unmodifiable list of the function's values from 0 to {@code length - 1}, which may be null. */
    public static <T extends @Nullable Object> List<T> list(int length, IntFunction<? extends T> element) {
        return list(length, Parallel.DEFAULT_GRAIN, element);
    }

    /** Returns the list of the function's values, where {@code grain} of them are enough work for a task. */
    @SuppressWarnings("unchecked") // The array never leaves the list.
    public static <T extends @Nullable Object> List<T> list(int length, int grain, IntFunction<? extends T> element) {
        Object[] elements = new Object[checked(length, grain, element)];
        Parallel.forEach(0, length, grain, i -> elements[i] = element.apply(i));
        return Collections.unmodifiableList(Arrays.asList((T[]) elements));
    }

    private static int checked(int length, int grain, Object element) {
        Objects.requireNonNull(element, "element");
        Sizes.checkedGrain(grain);
        return Sizes.checked(length);
    }
}
