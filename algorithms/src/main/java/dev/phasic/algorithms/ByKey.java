package dev.phasic.algorithms;

import dev.phasic.algorithms.internal.Numbered;
import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.parallel.Partition;
import dev.phasic.parallel.Tabulate;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Counts, numbers, groups and reduces by key in parallel, in expected linear work.
 *
 * <pre>{@code
 * Keyed<long[], double[]> totals = ByKey.reduce(accounts, amounts, Double::sum);
 * }</pre>
 *
 * <p>Each method equals the sequential loop: keys come in first-seen order, and each key's values are folded left in
 * input order. So any operator works, the addition of doubles included; in return, one thread folds all the values of
 * one key. If the operator throws, the exception is the one that the loop would meet first. Objects are compared by
 * {@code equals}, and may be null. Lists of results are unmodifiable. Different numbers of keys and values are refused
 * with an {@link IllegalArgumentException}.
 */
public final class ByKey {
    private ByKey() {}

    /** Returns how often each key occurs. */
    public static Keyed<long[], int[]> count(long[] keys) {
        Numbered numbered = Numbered.of(keys);
        return new Keyed<>(atFirsts(keys, numbered), counts(numbered));
    }

    /** Returns how often each key occurs. */
    public static Keyed<int[], int[]> count(int[] keys) {
        Numbered numbered = Numbered.of(keys);
        return new Keyed<>(atFirsts(keys, numbered), counts(numbered));
    }

    /** Returns how often each key occurs. */
    public static <K extends @Nullable Object> Keyed<List<K>, int[]> count(List<K> keys) {
        List<K> list = Arguments.snapshot(keys);
        Numbered numbered = Numbered.of(list);
        return new Keyed<>(atFirsts(list, numbered), counts(numbered));
    }

    /**
     * Gives the keys dense numbers: returns the distinct keys, and for each element the index of its key among them.
     *
     * <pre>{@code
     * ByKey.number(new long[] {70, 30, 70, 10}); // keys [70, 30, 10], values [0, 1, 0, 2]
     * }</pre>
     */
    public static Keyed<long[], int[]> number(long[] keys) {
        Numbered numbered = Numbered.of(keys);
        return new Keyed<>(atFirsts(keys, numbered), numbered.numbers());
    }

    /** Returns the distinct keys, and for each element the index of its key among them. */
    public static Keyed<int[], int[]> number(int[] keys) {
        Numbered numbered = Numbered.of(keys);
        return new Keyed<>(atFirsts(keys, numbered), numbered.numbers());
    }

    /** Returns the distinct keys, and for each element the index of its key among them. */
    public static <K extends @Nullable Object> Keyed<List<K>, int[]> number(List<K> keys) {
        List<K> list = Arguments.snapshot(keys);
        Numbered numbered = Numbered.of(list);
        return new Keyed<>(atFirsts(list, numbered), numbered.numbers());
    }

    /**
     * Returns the distinct keys, and a partition whose bucket {@code k} has the indices of key {@code k}, ascending.
     *
     * <pre>{@code
     * ByKey.group(new long[] {70, 30, 70, 10}); // keys [70, 30, 10], values [[0, 2], [1], [3]]
     * }</pre>
     */
    public static Keyed<long[], Partition> group(long[] keys) {
        Keyed<long[], int[]> numbered = number(keys);
        return grouped(numbered, numbered.keys().length);
    }

    /** Returns the distinct keys, and a partition whose bucket {@code k} has the indices of key {@code k}. */
    public static Keyed<int[], Partition> group(int[] keys) {
        Keyed<int[], int[]> numbered = number(keys);
        return grouped(numbered, numbered.keys().length);
    }

    /** Returns the distinct keys, and a partition whose bucket {@code k} has the indices of key {@code k}. */
    public static <K extends @Nullable Object> Keyed<List<K>, Partition> group(List<K> keys) {
        Keyed<List<K>, int[]> numbered = number(keys);
        return grouped(numbered, numbered.keys().size());
    }

    private static <K> Keyed<K, Partition> grouped(Keyed<K, int[]> numbered, int count) {
        int[] numbers = numbered.values();
        return new Keyed<>(numbered.keys(), Partition.of(numbers.length, count, i -> numbers[i]));
    }

    /** Returns each key's values, folded by the operator. */
    public static Keyed<long[], long[]> reduce(long[] keys, long[] values, LongBinaryOperator operator) {
        Arguments.sameLength(keys.length, values.length);
        Numbered numbered = Numbered.of(keys);
        long[] folded = atFirsts(values, numbered);
        numbered.forEachRepeat((key, i) -> folded[key] = operator.applyAsLong(folded[key], values[i]));
        return new Keyed<>(atFirsts(keys, numbered), folded);
    }

    /** Returns each key's values, folded by the operator. */
    public static Keyed<int[], int[]> reduce(int[] keys, int[] values, IntBinaryOperator operator) {
        Arguments.sameLength(keys.length, values.length);
        Numbered numbered = Numbered.of(keys);
        int[] folded = atFirsts(values, numbered);
        numbered.forEachRepeat((key, i) -> folded[key] = operator.applyAsInt(folded[key], values[i]));
        return new Keyed<>(atFirsts(keys, numbered), folded);
    }

    /** Returns each key's values, folded by the operator. */
    public static Keyed<long[], double[]> reduce(long[] keys, double[] values, DoubleBinaryOperator operator) {
        Arguments.sameLength(keys.length, values.length);
        Numbered numbered = Numbered.of(keys);
        return new Keyed<>(atFirsts(keys, numbered), fold(numbered, values, operator));
    }

    /** Returns each key's values, folded by the operator. */
    public static Keyed<int[], double[]> reduce(int[] keys, double[] values, DoubleBinaryOperator operator) {
        Arguments.sameLength(keys.length, values.length);
        Numbered numbered = Numbered.of(keys);
        return new Keyed<>(atFirsts(keys, numbered), fold(numbered, values, operator));
    }

    /** Returns each key's values, folded by the operator. */
    public static <K extends @Nullable Object, V extends @Nullable Object> Keyed<List<K>, List<V>> reduce(
            List<K> keys, List<V> values, BinaryOperator<V> operator) {
        List<K> list = Arguments.snapshot(keys);
        List<V> terms = Arguments.snapshot(values);
        Arguments.sameLength(list.size(), terms.size());
        Numbered numbered = Numbered.of(list);
        List<V> folded = Arguments.snapshot(atFirsts(terms, numbered));
        numbered.forEachRepeat((key, i) -> folded.set(key, operator.apply(folded.get(key), terms.get(i))));
        return new Keyed<>(atFirsts(list, numbered), Collections.unmodifiableList(folded));
    }

    private static int[] counts(Numbered numbered) {
        int[] counts = Tabulate.ints(numbered.count(), key -> 1);
        numbered.forEachRepeat((key, i) -> counts[key]++);
        return counts;
    }

    private static double[] fold(Numbered numbered, double[] values, DoubleBinaryOperator operator) {
        double[] folded = Tabulate.doubles(numbered.count(), key -> values[numbered.firsts()[key]]);
        numbered.forEachRepeat((key, i) -> folded[key] = operator.applyAsDouble(folded[key], values[i]));
        return folded;
    }

    /** Returns the item at the index of the first occurrence of each key. */
    private static long[] atFirsts(long[] items, Numbered numbered) {
        int[] firsts = numbered.firsts();
        return Tabulate.longs(firsts.length, i -> items[firsts[i]]);
    }

    private static int[] atFirsts(int[] items, Numbered numbered) {
        int[] firsts = numbered.firsts();
        return Tabulate.ints(firsts.length, i -> items[firsts[i]]);
    }

    private static <K extends @Nullable Object> List<K> atFirsts(List<K> items, Numbered numbered) {
        int[] firsts = numbered.firsts();
        return Tabulate.list(firsts.length, i -> items.get(firsts[i]));
    }
}
