package dev.phasic.parallel;

/** Parallel prefix sums, in place and in linear work. Each gives the same result as the sequential loop. */
public final class Scan {
    private static final int GRAIN = 1 << 14;

    private Scan() {}

    /**
     * Replaces each value by the sum of those before it: {@code [3, 1, 4]} becomes {@code [0, 3, 4]}.
     *
     * @return the sum of all values
     * @throws ArithmeticException if that sum does not fit an int. The array is then unchanged
     */
    public static int exclusive(int[] values) {
        Blocks blocks = Blocks.of(values.length, GRAIN);
        long[] offsets = new long[blocks.count()];
        blocks.forEach((block, from, to) -> {
            long sum = 0;
            for (int i = from; i < to; i++) {
                sum += values[i];
            }
            offsets[block] = sum;
        });
        long total = scan(offsets, 0, offsets.length, 0);
        if (total != (int) total) {
            throw new ArithmeticException("the values add up to " + total + ", which does not fit an int");
        }
        blocks.forEach((block, from, to) -> {
            int sum = (int) offsets[block];
            for (int i = from; i < to; i++) {
                int value = values[i];
                values[i] = sum;
                sum += value;
            }
        });
        return (int) total;
    }

    /**
     * Replaces each value by the sum of those before it. Sums wrap around, as {@code +} does.
     *
     * @return the sum of all values
     */
    public static long exclusive(long[] values) {
        Blocks blocks = Blocks.of(values.length, GRAIN);
        long[] offsets = new long[blocks.count()];
        blocks.forEach((block, from, to) -> offsets[block] = sum(values, from, to));
        long total = scan(offsets, 0, offsets.length, 0);
        blocks.forEach((block, from, to) -> scan(values, from, to, offsets[block]));
        return total;
    }

    private static long sum(long[] values, int from, int to) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum;
    }

    private static long scan(long[] values, int from, int to, long start) {
        long sum = start;
        for (int i = from; i < to; i++) {
            long value = values[i];
            values[i] = sum;
            sum += value;
        }
        return sum;
    }
}
