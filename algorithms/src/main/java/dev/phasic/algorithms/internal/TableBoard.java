package dev.phasic.algorithms.internal;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.internal.WordKind;
import dev.phasic.hashtable.internal.WordTable;
import dev.phasic.parallel.Pack;
import java.util.Arrays;

/**
 * The paper's board: a deterministic table, whose size follows the round and not the range of the resources. An
 * iteration reserves up to two, and the table takes a round's reservations in bulk.
 */
public final class TableBoard implements Board {
    private static final int NONE = 0;

    /** Two cells for each position. A cell holds a resource plus one, or {@link #NONE}. */
    private int[] requests = {};

    private boolean[] lost = {};
    private int cells;

    /** Every request but the lowest for a resource meets a lower one in the table, so nobody has to look it up. */
    private final WordKind lowestCell = WordKind.pairs((a, b) -> {
        if (a != b) {
            lost[Math.max(a, b)] = true;
        }
        return Math.min(a, b);
    });

    @Override
    public void startRound(int size) {
        cells = 2 * size;
        if (requests.length < cells) {
            requests = new int[cells];
            lost = new boolean[cells];
        }
        Arrays.fill(requests, 0, cells, NONE);
    }

    @Override
    public void reserve(int resource, int position) {
        requests[2 * position + (requests[2 * position] == NONE ? 0 : 1)] = resource + 1;
    }

    @Override
    public void close() {
        int[] open = Pack.indices(cells, this::mayWin);
        new WordTable(lowestCell, TableOptions.fixed(open.length)).insertAll(open.length, (from, to, words) -> {
            for (int i = from; i < to; i++) {
                words[i - from] = WordKind.pair(requests[open[i]], open[i]);
            }
        });
    }

    /** A request that the position before also made has lost already, as most for a popular resource have. */
    private boolean mayWin(int cell) {
        int own = cell & -2;
        int request = requests[cell];
        lost[cell] = request == NONE || (own > 0 && (requests[own - 1] == request || requests[own - 2] == request));
        return !lost[cell];
    }

    @Override
    public boolean holds(int resource, int position) {
        return !lost[2 * position + (requests[2 * position] == resource + 1 ? 0 : 1)];
    }
}
