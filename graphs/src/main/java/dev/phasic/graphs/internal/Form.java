package dev.phasic.graphs.internal;

import dev.phasic.algorithms.internal.ArrayBoard;
import dev.phasic.algorithms.internal.Board;
import dev.phasic.algorithms.internal.TableBoard;
import dev.phasic.parallel.internal.Pools;

/** How a greedy scan of edges settles those that a parallel filter could not rule out. All forms give one result. */
public enum Form {
    /** One thread takes them in order. */
    IN_ORDER,

    /** Deterministic reservations, in an array with a cell for each vertex. */
    ARRAY,

    /** Deterministic reservations, in a deterministic table. */
    TABLE;

    /** Reservations do several times the work of the plain loop. */
    private static final int THREADS_THAT_REPAY_RESERVATIONS = 8;

    /** Returns the form for the threads of the current pool that can run at once. */
    public static Form fastest() {
        return Math.min(Pools.threads(), Pools.CORES) < THREADS_THAT_REPAY_RESERVATIONS ? IN_ORDER : ARRAY;
    }

    Board board(int vertexCount) {
        return this == TABLE ? new TableBoard() : new ArrayBoard(this == ARRAY ? vertexCount : 0);
    }
}
