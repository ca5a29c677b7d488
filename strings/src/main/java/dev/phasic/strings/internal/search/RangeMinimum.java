package dev.phasic.strings.internal.search;

import dev.phasic.parallel.Parallel;
import java.util.ArrayList;
import java.util.List;

/**
 * Answers range minimum queries on an array, with a tree in which each node holds the minimum of 32 children. Each
 * query takes logarithmic time.
 */
public final class RangeMinimum {
    private static final int SHIFT = 5;
    private static final int FAN_OUT = 1 << SHIFT;

    private final int[][] levels;

    public RangeMinimum(int[] values) {
        List<int[]> built = new ArrayList<>(List.of(values));
        while (built.get(built.size() - 1).length > FAN_OUT) {
            int[] below = built.get(built.size() - 1);
            int[] above = new int[(below.length + FAN_OUT - 1) / FAN_OUT];
            Parallel.forEach(
                    0,
                    above.length,
                    node -> above[node] =
                            least(below, FAN_OUT * node, Math.min(below.length, FAN_OUT * node + FAN_OUT)));
            built.add(above);
        }
        levels = built.toArray(int[][]::new);
    }

    /** Returns the least value of a range that is not empty. */
    public int least(int from, int to) {
        int least = Integer.MAX_VALUE;
        for (int level = 0, low = from, high = to; ; level++) {
            if (high - low <= 2 * FAN_OUT) {
                return Math.min(least, least(levels[level], low, high));
            }
            least = Math.min(least, least(levels[level], low, (low | (FAN_OUT - 1)) + 1));
            least = Math.min(least, least(levels[level], high & -FAN_OUT, high));
            low = (low >> SHIFT) + 1;
            high >>= SHIFT;
        }
    }

    private static int least(int[] values, int from, int to) {
        int least = Integer.MAX_VALUE;
        for (int i = from; i < to; i++) {
            least = Math.min(least, values[i]);
        }
        return least;
    }

    /**
     * Returns the first index whose value is less than the bound, searching from {@code start} upwards if {@code step}
     * is 1 and downwards if it is -1. There must be one.
     */
    public int nearestBelow(int start, int step, int bound) {
        int firstChild = step > 0 ? 0 : FAN_OUT - 1;
        int level = 0;
        int node = start;
        while (levels[level][node] >= bound) {
            node += step;
            if ((node & (FAN_OUT - 1)) == firstChild) {
                node >>= SHIFT;
                level++;
            }
        }
        while (level > 0) {
            node = FAN_OUT * node + firstChild;
            level--;
            while (levels[level][node] >= bound) {
                node += step;
            }
        }
        return node;
    }
}
