package dev.phasic.algorithms.internal;

import dev.phasic.parallel.Tabulate;
import java.util.Arrays;

/** Counts how often each small number occurs, a batch at a time. */
public final class Tally {
    private long[] counts = new long[0];

    /** Counts a batch of numbers, all less than {@code bound}. */
    public void add(int[] numbers, int bound) {
        if (bound > counts.length) {
            counts = Arrays.copyOf(counts, (int) Math.min(Integer.MAX_VALUE - 8, 2L * bound));
        }
        KeyOwners.forEach(Tabulate.ints(numbers.length, i -> i), numbers, (number, index) -> counts[number]++);
    }

    public long count(int number) {
        return counts[number];
    }
}
