package dev.phasic.algorithms.internal;

/** Where the iterations of one round post their reservations. The lowest position wins. */
public interface Board {
    /** Forgets all reservations, for a round of this many iterations. */
    void startRound(int size);

    void reserve(int resource, int position);

    /** Ends the reservations of a range of positions, on the thread that made them. */
    default void post(int from, int to) {}

    boolean holds(int resource, int position);
}
