package dev.phasic.algorithms.internal.reservations;

import dev.phasic.parallel.PriorityWrites;
import dev.phasic.parallel.internal.Prefetch;
import java.util.Arrays;

/**
 * Reservations as priority writes to an array. Marks are negative, and each round's are lower than all earlier ones,
 * so none is cleared. Cells that are not reserved may hold positive numbers of the caller's.
 */
public final class ReservationArray {
    private final int[] cells;
    private final int mask;
    private int lowest;

    /** Takes a cell for each resource, none of them negative. */
    public ReservationArray(int[] cells) {
        this(cells, -1);
    }

    private ReservationArray(int[] cells, int mask) {
        this.cells = cells;
        this.mask = mask;
    }

    /**
     * Returns an array that stays in cache, because resources share its cells. Sharing one only makes an iteration lose
     * a round that it could have won.
     */
    public static ReservationArray compact(int resources, int maxRound) {
        int count = Integer.highestOneBit(16 * maxRound);
        return resources <= count
                ? new ReservationArray(new int[resources])
                : new ReservationArray(new int[count], count - 1);
    }

    /** Forgets all reservations, for a round of this many iterations. */
    public void startRound(int size) {
        if (lowest < Integer.MIN_VALUE + size) {
            Arrays.setAll(cells, cell -> Math.max(0, cells[cell]));
            lowest = 0;
        }
        lowest -= size;
    }

    public void reserve(int resource, int position) {
        PriorityWrites.writeMin(cells, resource & mask, lowest + position);
    }

    public boolean holds(int resource, int position) {
        return cells[resource & mask] == lowest + position;
    }

    /** Tells whether a position lower than this one asked for the resource in this round. */
    public boolean isReservedBefore(int resource, int position) {
        return cells[resource & mask] < lowest + position;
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

    /** Tells whether the request for {@code resources[request]} won, once all of the round are made. */
    public boolean won(int[] resources, int request) {
        return holds(resources[request], request >> 1);
    }
}
