package dev.phasic.geometry.internal.mesh;

import dev.phasic.hashtable.WordKind;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;

/**
 * What the input said about the segments that an edge is part of: a marker, and whether an odd number of them are sides
 * of rings. A label holds the two in one word, with the index of the segment that gave the marker between them. Most
 * inputs say nothing, and then nothing is stored.
 */
public final class EdgeLabels {
    private final Long2LongOpenHashMap labels = new Long2LongOpenHashMap();

    /** Returns the label of the input's segment with this index. */
    public static long label(int segment, int marker, boolean isRingSide) {
        return (marker == 0 ? 0 : (long) marker << Integer.SIZE | (long) segment << 1) | (isRingSide ? 1 : 0);
    }

    /** Returns the label of an edge that takes over a marker. */
    public static long label(int marker) {
        return label(0, marker, false);
    }

    /** Returns a word for an edge that is the same in either direction. */
    public static long key(int a, int b) {
        return WordKind.pair(Math.min(a, b), Math.max(a, b));
    }

    /** Adds a segment's label to an edge. Of overlapping segments, the first with a marker gives it. */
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

    /** Takes an edge's label away, and returns it. */
    public long remove(int a, int b) {
        return labels.remove(key(a, b));
    }

    public int marker(int a, int b) {
        return markerOf(labels.get(key(a, b)));
    }

    /** Tells whether the edge parts the inside of the rings from the outside. */
    public boolean isOutline(int a, int b) {
        return (labels.get(key(a, b)) & 1) != 0;
    }

    public boolean isEmpty() {
        return labels.isEmpty();
    }
}
