package dev.phasic.parallel.internal;

import dev.phasic.parallel.Scan;
import org.jspecify.annotations.Nullable;

/**
 * Ints sorted stably into buckets: bucket {@code b} is {@code items[starts[b]..starts[b + 1])}.
 *
 * @param values the doubles that were carried along with the items, or an empty array
 */
@SuppressWarnings("ArrayRecordComponent")
public record CountingSort(int[] starts, int[] items, double[] values) {
    private static final int ITEMS_PER_GROUP = 1 << 16;

    /** Sorts words that each hold a bucket in their top half and an item in their bottom half. */
    public static CountingSort of(int length, int buckets, WordSource source) {
        return of(length, buckets, source, null);
    }

    /**
     * Sorts words of the same layout. If {@code carried} is not null, it supplies the bits of a double for each word,
     * and those doubles are sorted along with the items.
     */
    public static CountingSort of(int length, int buckets, WordSource source, @Nullable WordSource carried) {
        // Shift the bucket number to the top of the word, where RadixPartition reads it. Its highest bits select a
        // group of buckets, and one task then sorts each group.
        int bucketBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, buckets - 1));
        int groupBits = Math.min(bucketBits, RadixPartition.bitsFor(length, ITEMS_PER_GROUP));
        int shift = Long.SIZE - bucketBits;
        WordSource shifted = (from, to, words) -> {
            source.read(from, to, words);
            for (int i = 0; i < to - from; i++) {
                words[i] = (words[i] >>> Integer.SIZE << shift) | (words[i] & 0xffff_ffffL);
            }
        };
        RadixPartition groups = carried == null
                ? RadixPartition.of(length, groupBits, shifted)
                : RadixPartition.withValues(length, groupBits, shifted, carried);
        int[] groupStarts = new int[groups.buckets()];
        Loop.run(groupStarts.length, group -> groupStarts[group] = groups.size(group));
        Scan.exclusive(groupStarts);

        var sorted = new CountingSort(new int[buckets + 1], new int[length], new double[carried == null ? 0 : length]);
        long perGroup = 1L << (bucketBits - groupBits);
        Loop.run(groupStarts.length, group -> {
            int first = (int) Math.min(buckets, group * perGroup);
            int end = (int) Math.min(buckets, first + perGroup);
            sorted.sortGroup(groups, group, shift, first, end, groupStarts[group]);
        });
        sorted.starts[buckets] = length;
        return sorted;
    }

    private void sortGroup(RadixPartition groups, int group, int shift, int first, int end, int offset) {
        int[] cursors = new int[end - first];
        groups.forEachRun(group, (words, from, to, base) -> {
            for (int i = from; i < to; i++) {
                cursors[(int) (words[i] >>> shift) - first]++;
            }
        });
        for (int bucket = first, next = offset; bucket < end; bucket++) {
            starts[bucket] = next;
            next += cursors[bucket - first];
            cursors[bucket - first] = starts[bucket];
        }
        groups.forEachRun(group, (words, from, to, base) -> {
            long[] carried = values.length == 0 ? null : groups.values(base);
            for (int i = from; i < to; i++) {
                int place = cursors[(int) (words[i] >>> shift) - first]++;
                items[place] = (int) words[i];
                if (carried != null) {
                    values[place] = Double.longBitsToDouble(carried[i]);
                }
            }
        });
    }
}
