package dev.phasic.algorithms.internal;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.PhaseTable;
import dev.phasic.hashtable.internal.Tables;
import dev.phasic.parallel.internal.WordSource;

/**
 * The paper's board: a deterministic table, whose size follows the round and not the range of the resources. An
 * iteration reserves up to two, and the table takes the reservations of a range of positions in bulk.
 */
public final class TableBoard implements Board {
    private static final int NONE = 0;
    private static final int RECENT_BITS = 9;

    /** Two cells for each position. A cell holds a resource plus one, or {@link #NONE}. */
    private int[] requests = {};

    private boolean[] lost = {};

    /** Every request but the lowest for a resource meets a lower one in the table, so nobody has to look it up. */
    private final WordKind lowestCell = WordKind.pairs((a, b) -> {
        if (a != b) {
            lost[Math.max(a, b)] = true;
        }
        return Math.min(a, b);
    });

    private PhaseTable table = Tables.fixed(lowestCell, 0);

    @Override
    public void startRound(int size) {
        requests = new int[2 * size];
        lost = new boolean[2 * size];
        table = Tables.fixed(lowestCell, 2 * size);
    }

    @Override
    public void reserve(int resource, int position) {
        requests[2 * position + (requests[2 * position] == NONE ? 0 : 1)] = resource + 1;
    }

    /** A request that repeats a recent one has lost already, as most for a popular resource have. */
    @Override
    public void post(int from, int to) {
        int[] recent = new int[1 << RECENT_BITS];
        long[] open = new long[2 * (to - from)];
        int count = 0;
        for (int cell = 2 * from; cell < 2 * to; cell++) {
            int request = requests[cell];
            int at = (request * 0x9e3779b9) >>> -RECENT_BITS;
            boolean repeated = recent[at] == request || request == NONE;
            recent[at] = request;
            lost[cell] = repeated;
            open[count] = WordKind.pair(request, cell);
            count += repeated ? 0 : 1;
        }
        table.insertAll(count, WordSource.of(open));
    }

    @Override
    public boolean holds(int resource, int position) {
        return !lost[2 * position + (requests[2 * position] == resource + 1 ? 0 : 1)];
    }
}
