package dev.phasic.algorithms;

import dev.phasic.algorithms.internal.Numbered;
import dev.phasic.algorithms.internal.semisort.FirstOccurrences;
import dev.phasic.hashtable.DeterministicIntSet;
import dev.phasic.hashtable.DeterministicLongSet;
import dev.phasic.hashtable.DeterministicSet;
import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.Callbacks;
import dev.phasic.parallel.internal.WordSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Removes duplicates in parallel, in expected linear work. The input is not changed.
 *
 * <pre>{@code
 * Distinct.of(new long[] {7, 3, 7, 1, 3}); // [7, 3, 1]
 * }</pre>
 */
public final class Distinct {
    /** A list of up to this many objects is deduplicated sequentially. */
    private static final int FEW_OBJECTS = 1 << 13;

    private Distinct() {}

    /**
     * Returns the first occurrence of each value, in input order, as the sequential loop does. It needs 13 bytes of
     * working memory for each value.
     */
    public static long[] of(long[] values) {
        return Callbacks.callInParallelIfSafe(
                values.length,
                () -> FirstOccurrences.of(values.length, WordSource.of(values)).pack(values));
    }

    /** Returns the first occurrence of each value, in input order, as the sequential loop does. */
    public static int[] of(int[] values) {
        return Callbacks.callInParallelIfSafe(
                values.length,
                () -> FirstOccurrences.of(values.length, WordSource.of(values)).pack(values));
    }

    /**
     * Returns the first occurrence of each value by {@code equals}, in input order, as the sequential loop does. Null
     * is a value like any other. The list is unmodifiable.
     */
    public static <T extends @Nullable Object> List<T> of(List<T> values) {
        List<T> list = Arguments.snapshot(values);
        if (list.size() <= Parallel.grain(FEW_OBJECTS)) {
            return Collections.unmodifiableList(new ArrayList<>(new LinkedHashSet<>(list)));
        }
        int[] kept = Numbered.of(list).firsts();
        return Tabulate.list(kept.length, i -> list.get(kept[i]));
    }

    /**
     * Returns each value once, in the order of a {@link DeterministicLongSet}. That order is a function of the set of
     * values, so it is the same for any permutation of the input.
     */
    public static long[] inTableOrder(long[] values) {
        var set = new DeterministicLongSet();
        set.insertAll(values);
        return set.elements();
    }

    /** Returns each value once, in the order of a {@link DeterministicIntSet}: a function of the set of values. */
    public static int[] inTableOrder(int[] values) {
        var set = new DeterministicIntSet();
        set.insertAll(values);
        return set.elements();
    }

    /**
     * Returns each value once, in the order of a {@link DeterministicSet}: a function of the set of values.
     *
     * @throws NullPointerException if a value is null
     */
    public static <T> List<T> inTableOrder(List<? extends T> values, KeyStrategy<T> strategy) {
        var set = new DeterministicSet<>(strategy);
        set.insertAll(values);
        return set.elements();
    }
}
