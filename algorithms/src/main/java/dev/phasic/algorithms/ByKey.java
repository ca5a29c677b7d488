package dev.phasic.algorithms;

import dev.phasic.algorithms.internal.Groups;
import dev.phasic.algorithms.internal.ObjectKeys;
import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Partition;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.WordSource;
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

    /**
     * Gives the keys dense numbers: returns the distinct keys, and for each element the place of its key among them.
     *
     * <pre>{@code
     * ByKey.number(new long[] {70, 30, 70, 10}); // keys [70, 30, 10], values [0, 1, 0, 2]
     * }</pre>
     */
    public static Keyed<long[], int[]> number(long[] keys) {
        Groups groups = groups(keys, keys.length);
        return new Keyed<>(distinct(keys, groups), groups.numbers());
    }

    /** Returns the distinct keys, and for each element the place of its key among them. */
    public static Keyed<int[], int[]> number(int[] keys) {
        Groups groups = groups(keys, keys.length);
        return new Keyed<>(distinct(keys, groups), groups.numbers());
    }

    /** Returns the distinct keys, and for each element the place of its key among them. */
    public static <K extends @Nullable Object> Keyed<List<K>, int[]> number(List<K> keys) {
        List<K> list = Arguments.snapshot(keys);
        ObjectKeys.Numbered numbered = ObjectKeys.number(list);
        return new Keyed<>(
                Tabulate.list(numbered.firsts().length, i -> list.get(numbered.firsts()[i])), numbered.numbers());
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
        Groups groups = groups(keys, values.length);
        return new Keyed<>(distinct(keys, groups), groups.fold(WordSource.of(values), operator));
    }

    /** Returns each key's values, folded by the operator. */
    public static Keyed<int[], int[]> reduce(int[] keys, int[] values, IntBinaryOperator operator) {
        Groups groups = groups(keys, values.length);
        long[] wide = groups.fold(WordSource.of(values), (a, b) -> operator.applyAsInt((int) a, (int) b));
        int[] folded = Tabulate.ints(wide.length, i -> (int) wide[i]);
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
        return new Keyed<>(distinct(list, groups), Tabulate.list(firsts.length, i -> running.get((int) firsts[i])));
    }

    private static Groups groups(long[] keys, int values) {
        return Groups.of(Arguments.pairs(keys.length, values), WordSource.of(keys));
    }

    private static Groups groups(int[] keys, int values) {
        return Groups.of(Arguments.pairs(keys.length, values), WordSource.of(keys));
    }

    private static long[] distinct(long[] keys, Groups groups) {
        int[] firsts = groups.firsts();
        return Tabulate.longs(firsts.length, i -> keys[firsts[i]]);
    }

    private static int[] distinct(int[] keys, Groups groups) {
        int[] distinct = groups.firsts();
        Parallel.forEach(0, distinct.length, i -> distinct[i] = keys[distinct[i]]);
        return distinct;
    }

    private static <K extends @Nullable Object> List<K> distinct(List<K> keys, Groups groups) {
        int[] firsts = groups.firsts();
        return Tabulate.list(firsts.length, i -> keys.get(firsts[i]));
    }
}
