package dev.phasic.graphs.internal.paper;

import dev.phasic.algorithms.internal.reservations.ReservationStore;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.PhaseTable;
import dev.phasic.hashtable.internal.Tables;
import dev.phasic.parallel.internal.WordSource;

/** Reservations in a deterministic table, whose size follows the round and not the range of the resources. */
final class ReservationTable implements ReservationStore {
    private static final int RECENT_BITS = 9;

    private final Tables tables;
    private boolean[] lost = {};

    /** Every request but the lowest for a resource meets a lower one in the table, so nobody has to look it up. */
    private final WordKind lowestRequest = WordKind.pairs((a, b) -> {
        if (a != b) {
            lost[Math.max(a, b)] = true;
        }
        return Math.min(a, b);
    });

    private PhaseTable table;

    ReservationTable(Tables tables) {
        this.tables = tables;
        table = tables.create(lowestRequest, 0);
    }

    @Override
    public void startRound(int size) {
        lost = new boolean[2 * size];
        table = tables.create(lowestRequest, 2 * size);
    }

    /** A request that repeats a recent one has lost already, as most for a popular resource have. */
    @Override
    public void reserveAll(int[] resources, int from, int to) {
        int[] recent = new int[from == to ? 0 : 1 << RECENT_BITS];
        long[] open = new long[2 * (to - from)];
        int count = 0;
        for (int request = 2 * from; request < 2 * to; request++) {
            int key = resources[request] + 1;
            int at = (key * 0x9e3779b9) >>> -RECENT_BITS;
            boolean repeated = recent[at] == key;
            recent[at] = key;
            lost[request] = repeated;
            open[count] = WordKind.pair(key, request);
            count += repeated ? 0 : 1;
        }
        table.insertAll(count, WordSource.of(open));
    }

    @Override
    public boolean won(int[] resources, int request) {
        return !lost[request];
    }
}
