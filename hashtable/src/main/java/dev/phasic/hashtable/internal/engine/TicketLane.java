package dev.phasic.hashtable.internal.engine;

import dev.phasic.hashtable.internal.phases.Lane;

/** A lane of a {@link Gate}, with the tickets that its holder may spend. */
@SuppressWarnings("UnusedVariable")
public final class TicketLane extends Lane implements Slots.Count {
    /** How many empty slots the holder may fill. */
    long tickets;

    /** How often the lane has been entered to delete. */
    long deletes;

    private long after1, after2, after3, after4, after5, after6, after7;

    /** Tells whether the holder may fill an empty slot. */
    public boolean hasTicket() {
        return tickets > 0;
    }

    @Override
    public void add(int keys) {
        tickets -= keys;
    }
}
