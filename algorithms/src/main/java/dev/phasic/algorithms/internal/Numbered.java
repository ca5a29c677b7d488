package dev.phasic.algorithms.internal;

import dev.phasic.hashtable.LongNumbering;
import dev.phasic.hashtable.Numbering;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.Callbacks;
import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sequence whose keys have been numbered in first-seen order.
 *
 * @param numbers the number of the key at each index
 * @param firsts the index at which each number first occurs
 */
@SuppressWarnings("ArrayRecordComponent")
public record Numbered(int[] numbers, int[] firsts) {
    public static Numbered of(long[] keys) {
        int[] numbers = new LongNumbering().numberAll(keys);
        return new Numbered(numbers, Numbering.firstIndices(numbers, 0));
    }

    public static Numbered of(int[] keys) {
        return of(Tabulate.longs(keys.length, i -> keys[i]));
    }

    /** Numbers objects by {@code equals}. They may be null, and the list must allow random access. */
    public static Numbered of(List<? extends @Nullable Object> keys) {
        return Callbacks.callInParallelIfSafe(keys.size(), () -> EqualObjects.number(keys));
    }

    /** Returns the number of different keys. */
    public int count() {
        return firsts.length;
    }

    /**
     * Calls the step with the key's number and the index, for each occurrence of a key after its first. It has the
     * effect of the sequential loop if steps for different keys commute, and throws what that loop would.
     */
    public void forEachRepeat(IntIntBiConsumer step) {
        boolean[] isFirst = new boolean[numbers.length];
        Parallel.forEach(0, firsts.length, number -> isFirst[firsts[number]] = true);
        int[] repeats = Pack.indices(numbers.length, i -> !isFirst[i]);
        Callbacks.runInParallelIfSafe(repeats.length, () -> KeyOwners.forEach(repeats, numbers, step));
    }
}
