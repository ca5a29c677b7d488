package dev.phasic.vectors.internal;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.Numbering;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Partition;
import dev.phasic.parallel.Tabulate;

/**
 * The groups of identical rows. Only the first row of each group is in the graph, because many identical rows would
 * fill each other's link lists and every search beam, leaving no room for other rows.
 */
final class DuplicateRows {
    static final int NONE = -1;

    private final int[] next;
    private final boolean[] isFirst;

    DuplicateRows(Rows rows) {
        var numbering = new Numbering<>(KeyStrategy.of(float[].class));
        int[] numbers = numbering.numberAll(Tabulate.list(rows.size(), rows::get));
        int[] sorted = Partition.of(numbers.length, numbering.size(), row -> numbers[row])
                .indices();
        next = new int[sorted.length];
        isFirst = new boolean[sorted.length];
        Parallel.forEach(0, sorted.length, at -> {
            int row = sorted[at];
            isFirst[row] = at == 0 || numbers[sorted[at - 1]] != numbers[row];
            next[row] = at + 1 < sorted.length && numbers[sorted[at + 1]] == numbers[row] ? sorted[at + 1] : NONE;
        });
    }

    boolean isFirst(int row) {
        return isFirst[row];
    }

    /** Returns the next row that equals this one, or {@link #NONE}. */
    int next(int row) {
        return next[row];
    }
}
