package dev.phasic.algorithms.internal.reservations;

import dev.phasic.parallel.PriorityWrites;
import dev.phasic.parallel.internal.Prefetch;
import java.util.Arrays;

/**
 * The reservations of a round, as priority writes to an array with a cell for each resource. An iteration writes the
 * round's base plus its own position, and the lowest value wins. These values are negative, and lower in each round
 * than in all earlier rounds, so old reservations need not be cleared. The caller may keep positive numbers of its own
 * in cells that it does not reserve.
 */
public final class ReservationArray {
    private final int[] cells;
    private final int mask;
    private int roundBase;

    /** Uses the given array, which has a cell for each resource and must hold no negative value. */
    public ReservationArray(int[] cells) {
        this(cells, -1);
    }

    private ReservationArray(int[] cells, int mask) {
        this.cells = cells;
        this.mask = mask;
    }

    /**
     * Returns an array that is small enough to stay in cache, because several resources may share a cell. Sharing is
     * safe: at worst an iteration loses a round that it could have won.
     */
    public static ReservationArray compact(int resources, int maxRound) {
        int count = Integer.highestOneBit(16 * maxRound);
        return resources <= count
                ? new ReservationArray(new int[resources])
                : new ReservationArray(new int[count], count - 1);
    }

    /** Forgets all reservations, for a round of this many iterations. */
    public void startRound(int size) {
        if (roundBase < Integer.MIN_VALUE + size) {
            Arrays.setAll(cells, cell -> Math.max(0, cells[cell]));
            roundBase = 0;
        }
        roundBase -= size;
    }

    public void reserve(int resource, int position) {
        PriorityWrites.writeMin(cells, resource & mask, roundBase + position);
    }

    public boolean holds(int resource, int position) {
        return cells[resource & mask] == roundBase + position;
    }

    /** Returns whether a position lower than this one asked for the resource in this round. */
    public boolean isReservedBefore(int resource, int position) {
        return cells[resource & mask] < roundBase + position;
    }

    /**
     * Makes the requests of the positions from {@code from} up to {@code to}. The iteration at position {@code p} asks
     * for {@code resources[2p]} and {@code resources[2p + 1]}.
     */
    public void reserveAll(int[] resources, int from, int to) {
        int sum = 0;
        for (int request = 2 * from; request < 2 * to; request++) {
            sum += cells[resources[request] & mask];
        }
        Prefetch.keep(sum);
        for (int request = 2 * from; request < 2 * to; request++) {
            reserve(resources[request], request >> 1);
        }
    }

    /** Returns whether the request for {@code resources[request]} won. Call it after all of the round's requests. */
    public boolean won(int[] resources, int request) {
        return holds(resources[request], request >> 1);
    }
}
