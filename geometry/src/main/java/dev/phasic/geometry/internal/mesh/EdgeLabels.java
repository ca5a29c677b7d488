package dev.phasic.geometry.internal.mesh;

import dev.phasic.hashtable.WordKind;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;

/**
 * Records two facts about the input segments that each edge is part of: their marker, and whether an odd number of them
 * are sides of rings.
 *
 * <p>A label is a long. The high 32 bits hold the marker, bits 1 to 31 hold the index of the segment that gave the
 * marker, and bit 0 holds the parity of ring sides. Labels of 0 are not stored, so the map is empty for the usual input
 * with no markers and no rings.
 */
public final class EdgeLabels {
    private final Long2LongOpenHashMap labels = new Long2LongOpenHashMap();

    /** Returns the label of the input's segment with this index. */
    public static long label(int segment, int marker, boolean isRingSide) {
        return (marker == 0 ? 0 : (long) marker << Integer.SIZE | (long) segment << 1) | (isRingSide ? 1 : 0);
    }

    /** Returns a label that holds only a marker, for an edge that inherits it from another edge. */
    public static long label(int marker) {
        return label(0, marker, false);
    }

    /** Returns a key for an edge that is the same in both directions. */
    public static long key(int a, int b) {
        return WordKind.pair(Math.min(a, b), Math.max(a, b));
    }

    /**
     * Adds a segment's label to an edge. If segments overlap, the edge gets the marker of the earliest one that has a
     * marker.
     */
    public void add(int a, int b, long label) {
        if (label != 0) {
            labels.mergeLong(key(a, b), label, (one, other) -> (earlier(one, other) & ~1) | ((one ^ other) & 1));
        }
    }

    private static long earlier(long one, long other) {
        if (markerOf(one) == 0 || markerOf(other) == 0) {
            return markerOf(one) == 0 ? other : one;
        }
        return (int) one >>> 1 <= (int) other >>> 1 ? one : other;
    }

    private static int markerOf(long label) {
        return (int) (label >> Integer.SIZE);
    }

    /** Removes an edge's label and returns it, or returns 0 if it had none. */
    public long remove(int a, int b) {
        return labels.remove(key(a, b));
    }

    public int marker(int a, int b) {
        return markerOf(labels.get(key(a, b)));
    }

    /** Returns whether the edge separates the inside of the rings from the outside. */
    public boolean isOutline(int a, int b) {
        return (labels.get(key(a, b)) & 1) != 0;
    }

    public boolean isEmpty() {
        return labels.isEmpty();
    }
}
