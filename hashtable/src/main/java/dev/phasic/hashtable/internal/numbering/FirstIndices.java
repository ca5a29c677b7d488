package dev.phasic.hashtable.internal.numbering;

import dev.phasic.parallel.Blocks;

/**
 * Finds where each new number first occurs in the result of a numbering. New numbers are given out in order, so a first
 * occurrence is a new number that is larger than every number before it.
 */
public final class FirstIndices {
    private static final int GRAIN = 1 << 14;

    private FirstIndices() {}

    public static int[] of(int[] numbers, int oldSize) {
        if (oldSize < 0) {
            throw new IllegalArgumentException("the old size is negative: " + oldSize);
        }
        Blocks blocks = Blocks.of(numbers.length, GRAIN);
        int[] sizeBefore = new int[blocks.count() + 1];
        blocks.forEach((block, from, to) -> sizeBefore[block + 1] = largest(numbers, from, to) + 1);
        sizeBefore[0] = oldSize;
        for (int block = 1; block < sizeBefore.length; block++) {
            sizeBefore[block] = Math.max(sizeBefore[block], sizeBefore[block - 1]);
        }

        int newKeys = sizeBefore[blocks.count()] - oldSize;
        if (newKeys > numbers.length) {
            throw skipped(oldSize + newKeys - 1);
        }
        int[] firsts = new int[newKeys];
        blocks.forEach((block, from, to) -> {
            for (int i = from, next = sizeBefore[block]; i < to; i++) {
                if (numbers[i] > next) {
                    throw skipped(numbers[i]);
                } else if (numbers[i] == next) {
                    firsts[next++ - oldSize] = i;
                }
            }
        });
        return firsts;
    }

    private static IllegalArgumentException skipped(int number) {
        return new IllegalArgumentException(
                "these are not a numbering's numbers: " + number + " comes before a lower new one has occurred");
    }

    private static int largest(int[] numbers, int from, int to) {
        int largest = -1;
        for (int i = from; i < to; i++) {
            largest = Math.max(largest, numbers[i]);
        }
        return largest;
    }
}
