package dev.phasic.algorithms.internal.reservations;

/**
 * Keeps the reservations of a round whose iterations ask for two resources each. The iteration at position {@code p}
 * makes the requests {@code 2p} and {@code 2p + 1}, and the lowest position wins a resource.
 */
public interface ReservationStore {
    /** Forgets all reservations, for a round of this many iterations. */
    void startRound(int size);

    /** Makes the requests of the positions from {@code from} up to {@code to}, for {@code resources[request]}. */
    void reserveAll(int[] resources, int from, int to);

    /** Tells whether a request won. Call it once all the round's requests are made. */
    boolean won(int[] resources, int request);
}
