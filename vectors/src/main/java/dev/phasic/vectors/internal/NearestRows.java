package dev.phasic.vectors.internal;

import dev.phasic.vectors.Neighbours;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;

/**
 * A bounded heap that keeps the nearest of the rows added to it. A row and its distance are packed in a <em>key</em>, a
 * long that sorts by distance and then by row.
 */
final class NearestRows {
    private final int capacity;

    /** A min-heap of the keys' bitwise complements, so that the farthest row is on top. */
    private final LongHeapPriorityQueue heap;

    NearestRows(int capacity) {
        this.capacity = capacity;
        heap = new LongHeapPriorityQueue(Math.min(capacity, 256));
    }

    static long key(float distance, int row) {
        return (long) sortableBits(Float.floatToRawIntBits(distance)) << Integer.SIZE | row;
    }

    static int row(long key) {
        return (int) key;
    }

    static float distance(long key) {
        return Float.intBitsToFloat(sortableBits((int) (key >> Integer.SIZE)));
    }

    /**
     * Converts a float's bits to an int that sorts like the float, by flipping all but the sign bit if it is negative.
     * Applying it again gives back the original bits.
     */
    private static int sortableBits(int bits) {
        return bits ^ ((bits >> 31) >>> 1);
    }

    /** Tells whether a row would be kept, or already is. */
    boolean admits(long key) {
        return heap.size() < capacity || (capacity > 0 && key <= ~heap.firstLong());
    }

    /** Adds a key for which {@link #admits} is true, and drops the farthest row if the heap is full. */
    void add(long key) {
        if (heap.size() == capacity) {
            heap.dequeueLong();
        }
        heap.enqueue(~key);
    }

    void addAll(NearestRows other) {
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

    /** Unpacks the first {@code k} of the ascending keys, or all of them if there are fewer. */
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
