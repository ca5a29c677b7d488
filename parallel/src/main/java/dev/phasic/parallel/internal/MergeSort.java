package dev.phasic.parallel.internal;

import dev.phasic.parallel.Blocks;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A stable sort by a comparator. Blocks are sorted on their own, and then neighbouring runs are merged in rounds. Each
 * block of a round's output is one task, so the last merge is as parallel as the first.
 */
public final class MergeSort<T extends @Nullable Object> {
    private static final int GRAIN = 1 << 14;

    private final Comparator<? super T> order;
    private final Blocks blocks;
    private T[] source;
    private T[] target;

    private MergeSort(T[] items, Comparator<? super T> order) {
        this.order = order;
        blocks = Blocks.of(items.length, GRAIN);
        source = items;
        target = blocks.count() > 1 ? items.clone() : items;
    }

    /** Returns the sorted items, either in the given array or in a new one. The given array is overwritten. */
    public static <T extends @Nullable Object> T[] of(T[] items, Comparator<? super T> order) {
        var sort = new MergeSort<T>(items, order);
        sort.blocks.forEach((block, from, to) -> Arrays.sort(items, from, to, order));
        for (int run = 1; run < sort.blocks.count(); run *= 2) {
            sort.mergeRuns(run);
        }
        return sort.source;
    }

    private void mergeRuns(int blocksPerRun) {
        int[] fromLeft = new int[blocks.count()];
        blocks.forEach((block, from, to) -> {
            int first = block & -(2 * blocksPerRun);
            fromLeft[block] = leftEnd(
                    blocks.start(first),
                    blocks.start(first + blocksPerRun),
                    blocks.start(first + 2 * blocksPerRun),
                    to);
        });
        blocks.forEach((block, from, to) -> {
            int first = block & -(2 * blocksPerRun);
            int middle = blocks.start(first + blocksPerRun);
            int left = block == first ? from : fromLeft[block - 1];
            merge(left, fromLeft[block], middle + (from - left), middle + (to - fromLeft[block]), from);
        });
        T[] merged = target;
        target = source;
        source = merged;
    }

    /**
     * Returns the index of the first unused item of the left run, at the point where merging the runs {@code [start,
     * middle)} and {@code [middle, end)} has filled the output up to the index {@code reached}.
     */
    private int leftEnd(int start, int middle, int end, int reached) {
        int low = Math.max(start, reached - (end - middle));
        int high = Math.min(middle, reached);
        while (low < high) {
            int left = (low + high) >>> 1;
            if (order.compare(source[left], source[middle + (reached - left) - 1]) <= 0) {
                low = left + 1;
            } else {
                high = left;
            }
        }
        return low;
    }

    private void merge(int leftStart, int leftEnd, int rightStart, int rightEnd, int start) {
        if (leftStart > leftEnd || rightStart > rightEnd) {
            throw new IllegalArgumentException("the comparator contradicts itself");
        }
        T[] in = source;
        T[] out = target;
        int left = leftStart;
        int right = rightStart;
        int at = start;
        while (left < leftEnd && right < rightEnd) {
            out[at++] = order.compare(in[left], in[right]) <= 0 ? in[left++] : in[right++];
        }
        System.arraycopy(in, left, out, at, leftEnd - left);
        System.arraycopy(in, right, out, at + leftEnd - left, rightEnd - right);
    }
}
