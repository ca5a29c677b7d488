package dev.phasic.algorithms.internal;

import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.Callbacks;
import dev.phasic.parallel.internal.Failures;
import dev.phasic.parallel.internal.RadixPartition;
import dev.phasic.parallel.internal.WordSource;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The indices of a sequence grouped by key, with the groups numbered in first-seen order.
 *
 * <p>A group's <em>leader</em> is the place of its first member. Values are carried to their places, folded into the
 * leaders bucket by bucket, and read back from there, so that every step works in cache.
 */
public final class Groups {
    private final RadixPartition partition;
    private final int[] leaders;
    private final int[] offsets;

    /** What to do with a group, given the index and the place of its first member. */
    private interface GroupConsumer {
        void accept(int group, int index, int place);
    }

    private Groups(int length, WordSource keys) {
        var buckets = new KeyBuckets(length, keys);
        partition = buckets.partition;
        int[] found = new int[length];
        buckets.scan(true, table -> (run, from, to, base) -> table.findLeaders(run, from, to, base, found));
        leaders = found;
        offsets = partition.blocks().offsets((from, to) -> {
            int count = 0;
            for (int place = from; place < to; place++) {
                count += found[place] == place ? 1 : 0;
            }
            return count;
        });
    }

    public static Groups of(int length, WordSource keys) {
        return new Groups(length, keys);
    }

    public int count() {
        return offsets[offsets.length - 1];
    }

    /** Returns the index of each group's first member, which is ascending. */
    public int[] firsts() {
        int[] firsts = new int[count()];
        forEachGroup((group, index, place) -> firsts[group] = index);
        return firsts;
    }

    /** Returns the group of each index. */
    public int[] numbers() {
        int[] byPlace = new int[leaders.length];
        forEachGroup((group, index, place) -> byPlace[place] = group);
        forEachRun((words, from, to, base) -> {
            for (int place = base + from; place < base + to; place++) {
                byPlace[place] = byPlace[leaders[place]];
            }
        });
        int[] numbers = new int[leaders.length];
        partition.forEachBlock((block, from, places) -> {
            for (int i = 0; i < places.length; i++) {
                numbers[from + i] = byPlace[from + places[i]];
            }
        });
        return numbers;
    }

    /** Returns the size of each group. */
    public int[] sizes() {
        int[] byPlace = new int[leaders.length];
        forEachRun((words, from, to, base) -> {
            for (int place = base + from; place < base + to; place++) {
                byPlace[leaders[place]]++;
            }
        });
        int[] sizes = new int[count()];
        forEachGroup((group, index, place) -> sizes[group] = byPlace[place]);
        return sizes;
    }

    /** Returns each group's values, folded left in input order. */
    public long[] fold(WordSource values, LongBinaryOperator operator) {
        return Callbacks.get(leaders.length, () -> foldByBucket(values, operator));
    }

    private long[] foldByBucket(WordSource values, LongBinaryOperator operator) {
        long[] byPlace = new long[leaders.length];
        partition.forEachBlock((block, from, places) -> {
            long[] inOrder = new long[places.length];
            values.read(from, from + places.length, inOrder);
            for (int i = 0; i < places.length; i++) {
                byPlace[from + places[i]] = inOrder[i];
            }
        });
        Throwable[] failures = new Throwable[partition.buckets()];
        int[] failedAt = new int[failures.length];
        partition.forEachBucket(bucket -> partition.forEachRun(bucket, (words, from, to, base) -> {
            int place = failures[bucket] == null ? base + from : base + to;
            try {
                for (; place < base + to; place++) {
                    int leader = leaders[place];
                    if (leader != place) {
                        byPlace[leader] = operator.applyAsLong(byPlace[leader], byPlace[place]);
                    }
                }
            } catch (Throwable thrown) {
                failures[bucket] = thrown;
                failedAt[bucket] = place;
            }
        }));
        rethrowFirst(failures, failedAt);
        long[] folded = new long[count()];
        forEachGroup((group, index, place) -> folded[group] = byPlace[place]);
        return folded;
    }

    /** Returns each group's values, folded left in input order. */
    public double[] fold(IntToDoubleFunction values, DoubleBinaryOperator operator) {
        WordSource bits = (from, to, words) -> {
            for (int i = from; i < to; i++) {
                words[i - from] = Double.doubleToRawLongBits(values.applyAsDouble(i));
            }
        };
        long[] foldedBits = fold(
                bits,
                (a, b) -> Double.doubleToRawLongBits(
                        operator.applyAsDouble(Double.longBitsToDouble(a), Double.longBitsToDouble(b))));
        return Tabulate.doubles(foldedBits.length, i -> Double.longBitsToDouble(foldedBits[i]));
    }

    /** Each bucket stopped at its own first failure. The sequential loop would throw the earliest of them. */
    private void rethrowFirst(@Nullable Throwable[] failures, int[] failedAt) {
        var byPlace = new Int2ObjectOpenHashMap<Throwable>();
        for (int bucket = 0; bucket < failures.length; bucket++) {
            if (failures[bucket] != null) {
                byPlace.put(failedAt[bucket], failures[bucket]);
            }
        }
        if (!byPlace.isEmpty()) {
            partition.forEachBlock((block, from, places) -> {
                for (int place : places) {
                    Failures.rethrowIfAny(byPlace.get(from + place));
                }
            });
        }
    }

    private void forEachGroup(GroupConsumer consumer) {
        partition.forEachBlock((block, from, places) -> {
            int group = offsets[block];
            for (int i = 0; i < places.length; i++) {
                int place = from + places[i];
                if (leaders[place] == place) {
                    consumer.accept(group++, from + i, place);
                }
            }
        });
    }

    private void forEachRun(RadixPartition.RunConsumer consumer) {
        partition.forEachBucket(bucket -> partition.forEachRun(bucket, consumer));
    }
}
