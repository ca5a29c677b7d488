package dev.phasic.algorithms;

import dev.phasic.algorithms.internal.Groups;
import dev.phasic.algorithms.internal.ObjectKeys;
import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Lists;
import dev.phasic.parallel.internal.WordSource;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Counts and reduces by key in parallel, in expected linear work.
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
        Groups groups = groups(keys, keys.length);
        return new Keyed<>(distinct(keys, groups), groups.sizes());
    }

    /** Returns how often each key occurs. */
    public static Keyed<int[], int[]> count(int[] keys) {
        Groups groups = groups(keys, keys.length);
        return new Keyed<>(distinct(keys, groups), groups.sizes());
    }

    /** Returns how often each key occurs. */
    public static <K extends @Nullable Object> Keyed<List<K>, int[]> count(List<K> keys) {
        List<K> list = Arguments.snapshot(keys);
        Groups groups = ObjectKeys.groups(list);
        return new Keyed<>(distinct(list, groups), groups.sizes());
    }

    /** Returns each key's values, folded by the operator. */
    public static Keyed<long[], long[]> reduce(long[] keys, long[] values, LongBinaryOperator operator) {
        Groups groups = groups(keys, values.length);
        return new Keyed<>(distinct(keys, groups), groups.fold(WordSource.of(values), operator));
    }

    /** Returns each key's values, folded by the operator. */
    public static Keyed<int[], int[]> reduce(int[] keys, int[] values, IntBinaryOperator operator) {
        Groups groups = groups(keys, values.length);
        long[] wide = groups.fold(WordSource.of(values), (a, b) -> operator.applyAsInt((int) a, (int) b));
        int[] folded = new int[wide.length];
        Parallel.forEach(0, wide.length, i -> folded[i] = (int) wide[i]);
        return new Keyed<>(distinct(keys, groups), folded);
    }

    /** Returns each key's values, folded by the operator. */
    public static Keyed<long[], double[]> reduce(long[] keys, double[] values, DoubleBinaryOperator operator) {
        Groups groups = groups(keys, values.length);
        return new Keyed<>(distinct(keys, groups), groups.fold(i -> values[i], operator));
    }

    /** Returns each key's values, folded by the operator. */
    public static Keyed<int[], double[]> reduce(int[] keys, double[] values, DoubleBinaryOperator operator) {
        Groups groups = groups(keys, values.length);
        return new Keyed<>(distinct(keys, groups), groups.fold(i -> values[i], operator));
    }

    /** Returns each key's values, folded by the operator. */
    public static <K extends @Nullable Object, V extends @Nullable Object> Keyed<List<K>, List<V>> reduce(
            List<K> keys, List<V> values, BinaryOperator<V> operator) {
        List<K> list = Arguments.snapshot(keys);
        List<V> running = Arguments.snapshot(values);
        Arguments.pairs(list.size(), running.size());
        Groups groups = ObjectKeys.groups(list);
        // Fold the values' indices: a group's running result stays at the index of its first value.
        long[] firsts = groups.fold(WordSource.indices(), (first, next) -> {
            running.set((int) first, operator.apply(running.get((int) first), running.get((int) next)));
            return first;
        });
        return new Keyed<>(distinct(list, groups), Lists.tabulate(firsts.length, i -> running.get((int) firsts[i])));
    }

    private static Groups groups(long[] keys, int values) {
        return Groups.of(Arguments.pairs(keys.length, values), WordSource.of(keys));
    }

    private static Groups groups(int[] keys, int values) {
        return Groups.of(Arguments.pairs(keys.length, values), WordSource.of(keys));
    }

    private static long[] distinct(long[] keys, Groups groups) {
        int[] firsts = groups.firsts();
        long[] distinct = new long[firsts.length];
        Parallel.forEach(0, firsts.length, i -> distinct[i] = keys[firsts[i]]);
        return distinct;
    }

    private static int[] distinct(int[] keys, Groups groups) {
        int[] distinct = groups.firsts();
        Parallel.forEach(0, distinct.length, i -> distinct[i] = keys[distinct[i]]);
        return distinct;
    }

    private static <K extends @Nullable Object> List<K> distinct(List<K> keys, Groups groups) {
        int[] firsts = groups.firsts();
        return Lists.tabulate(firsts.length, i -> keys.get(firsts[i]));
    }
}
