package dev.phasic.hashtable.baseline;

import dev.phasic.hashtable.internal.Backoff;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Atomic access to the cells of a long array, and a spin lock in such a cell. */
final class Cells {
    static final long EMPTY = 0;

    private static final VarHandle CELL = MethodHandles.arrayElementVarHandle(long[].class);

    private Cells() {}

    static long read(long[] cells, int at) {
        return (long) CELL.getVolatile(cells, at);
    }

    /** Writes a cell after all earlier writes, but without waiting for other threads to see it. */
    static void release(long[] cells, int at, long value) {
        CELL.setRelease(cells, at, value);
    }

    static void write(long[] cells, int at, long value) {
        CELL.setVolatile(cells, at, value);
    }

    static boolean swap(long[] cells, int at, long expected, long value) {
        return CELL.compareAndSet(cells, at, expected, value);
    }

    static void add(long[] cells, int at, long delta) {
        long unused = (long) CELL.getAndAdd(cells, at, delta);
    }

    static void lock(long[] cells, int at) {
        if (!swap(cells, at, 0, 1)) {
            var backoff = new Backoff();
            while (read(cells, at) != 0 || !swap(cells, at, 0, 1)) {
                backoff.pause();
            }
        }
    }

    static void unlock(long[] cells, int at) {
        release(cells, at, 0);
    }
}
