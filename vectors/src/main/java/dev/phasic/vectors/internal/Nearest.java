package dev.phasic.vectors.internal;

import dev.phasic.vectors.Neighbours;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;

/**
 * Keeps the nearest of the rows that it is offered. A row and its distance are packed in a <em>key</em>, a long that
 * sorts by distance and then by row.
 */
final class Nearest {
    private final int room;

    /** The complements of the keys, so that the farthest row is on top. */
    private final LongHeapPriorityQueue heap;

    Nearest(int room) {
        this.room = room;
        heap = new LongHeapPriorityQueue(Math.min(room, 256));
    }

    static long key(float distance, int row) {
        return (long) ordered(Float.floatToRawIntBits(distance)) << Integer.SIZE | row;
    }

    static int row(long key) {
        return (int) key;
    }

    static float distance(long key) {
        return Float.intBitsToFloat(ordered((int) (key >> Integer.SIZE)));
    }

    /** Reverses the order of the negative floats' bits. It is its own inverse. */
    private static int ordered(int bits) {
        return bits ^ ((bits >> 31) >>> 1);
    }

    /** Tells whether a row would be kept, or already is. */
    boolean admits(long key) {
        return heap.size() < room || (room > 0 && key <= ~heap.firstLong());
    }

    /** Keeps a row that it admits. */
    void add(long key) {
        if (heap.size() == room) {
            heap.dequeueLong();
        }
        heap.enqueue(~key);
    }

    void addAll(Nearest other) {
        for (long key : other.drain()) {
            if (admits(key)) {
                add(key);
            }
        }
    }

    /** Removes the keys, and returns them ascending. */
    long[] drain() {
        long[] keys = new long[heap.size()];
        for (int i = keys.length - 1; i >= 0; i--) {
            keys[i] = ~heap.dequeueLong();
        }
        return keys;
    }

    /** Returns up to {@code k} of the first of some ascending keys. */
    static Neighbours neighbours(long[] keys, int k) {
        int count = Math.min(k, keys.length);
        var found = new Neighbours(new int[count], new float[count]);
        for (int i = 0; i < count; i++) {
            found.indices()[i] = row(keys[i]);
            found.distances()[i] = distance(keys[i]);
        }
        return found;
    }
}
