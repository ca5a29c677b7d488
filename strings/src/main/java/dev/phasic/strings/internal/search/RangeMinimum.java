package dev.phasic.strings.internal.search;

import dev.phasic.parallel.Parallel;
import java.util.ArrayList;
import java.util.List;

/** A tree of minima over an array, with 32 children to a node. Each query takes logarithmic time. */
public final class RangeMinimum {
    private static final int SHIFT = 5;
    private static final int FAN = 1 << SHIFT;

    private final int[][] levels;

    public RangeMinimum(int[] values) {
        List<int[]> built = new ArrayList<>(List.of(values));
        while (built.get(built.size() - 1).length > FAN) {
            int[] below = built.get(built.size() - 1);
            int[] above = new int[(below.length + FAN - 1) / FAN];
            Parallel.forEach(
                    0,
                    above.length,
                    node -> above[node] = least(below, FAN * node, Math.min(below.length, FAN * node + FAN)));
            built.add(above);
        }
        levels = built.toArray(int[][]::new);
    }

    /** Returns the least value of a range that is not empty. */
    public int least(int from, int to) {
        int least = Integer.MAX_VALUE;
        for (int level = 0, low = from, high = to; ; level++) {
            if (high - low <= 2 * FAN) {
                return Math.min(least, least(levels[level], low, high));
            }
            least = Math.min(least, least(levels[level], low, (low | (FAN - 1)) + 1));
            least = Math.min(least, least(levels[level], high & -FAN, high));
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
     * Returns the nearest index from {@code start} on, in steps of 1 or -1, whose value is under the bound. There must
     * be one.
     */
    public int nearestBelow(int start, int step, int bound) {
        int firstChild = step > 0 ? 0 : FAN - 1;
        int level = 0;
        int node = start;
        while (levels[level][node] >= bound) {
            node += step;
            if ((node & (FAN - 1)) == firstChild) {
                node >>= SHIFT;
                level++;
            }
        }
        while (level > 0) {
            node = FAN * node + firstChild;
            level--;
            while (levels[level][node] >= bound) {
                node += step;
            }
        }
        return node;
    }
}
