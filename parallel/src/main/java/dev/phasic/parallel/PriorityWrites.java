package dev.phasic.parallel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Atomic writes that keep the smallest or the largest value.
 *
 * <p>Writes of one kind commute, so the array ends as after the sequential loop. The boolean that each returns does
 * depend on the schedule: use it only for work that may be repeated, such as an insert into a set. A call that does not
 * change the element only reads it, so many threads can write to one element cheaply.
 */
public final class PriorityWrites {
    private static final VarHandle INTS = MethodHandles.arrayElementVarHandle(int[].class);
    private static final VarHandle LONGS = MethodHandles.arrayElementVarHandle(long[].class);

    private PriorityWrites() {}

    /** Stores the value if it is smaller than the element, and returns whether it did. */
    public static boolean writeMin(int[] array, int index, int value) {
        for (int seen; value < (seen = (int) INTS.getVolatile(array, index)); ) {
            if (INTS.compareAndSet(array, index, seen, value)) {
                return true;
            }
        }
        return false;
    }

    /** Stores the value if it is smaller than the element, and returns whether it did. */
    public static boolean writeMin(long[] array, int index, long value) {
        for (long seen; value < (seen = (long) LONGS.getVolatile(array, index)); ) {
            if (LONGS.compareAndSet(array, index, seen, value)) {
                return true;
            }
        }
        return false;
    }

    /** Stores the value if it is larger than the element, and returns whether it did. */
    public static boolean writeMax(int[] array, int index, int value) {
        for (int seen; value > (seen = (int) INTS.getVolatile(array, index)); ) {
            if (INTS.compareAndSet(array, index, seen, value)) {
                return true;
            }
        }
        return false;
    }

    /** Stores the value if it is larger than the element, and returns whether it did. */
    public static boolean writeMax(long[] array, int index, long value) {
        for (long seen; value > (seen = (long) LONGS.getVolatile(array, index)); ) {
            if (LONGS.compareAndSet(array, index, seen, value)) {
                return true;
            }
        }
        return false;
    }
}
