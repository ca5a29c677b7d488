package dev.phasic.hashtable.baseline.internal.shared;

import dev.phasic.hashtable.internal.Backoff;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Atomic access to the cells of a long array, and a spin lock in such a cell. */
public final class Cells {
    public static final long EMPTY = 0;

    private static final VarHandle CELL = MethodHandles.arrayElementVarHandle(long[].class);

    private Cells() {}

    public static long read(long[] cells, int at) {
        return (long) CELL.getVolatile(cells, at);
    }

    /** Writes a cell with release ordering: a thread that sees this write also sees the writer's earlier writes. */
    public static void release(long[] cells, int at, long value) {
        CELL.setRelease(cells, at, value);
    }

    public static void write(long[] cells, int at, long value) {
        CELL.setVolatile(cells, at, value);
    }

    public static boolean compareAndSet(long[] cells, int at, long expected, long value) {
        return CELL.compareAndSet(cells, at, expected, value);
    }

    public static void add(long[] cells, int at, long delta) {
        long unused = (long) CELL.getAndAdd(cells, at, delta);
    }

    public static void lock(long[] cells, int at) {
        if (!compareAndSet(cells, at, 0, 1)) {
            var backoff = new Backoff();
            while (read(cells, at) != 0 || !compareAndSet(cells, at, 0, 1)) {
                backoff.pause();
            }
        }
    }

    public static void unlock(long[] cells, int at) {
        release(cells, at, 0);
    }
}
