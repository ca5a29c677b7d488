package dev.phasic.geometry.internal.mesh;

import static dev.phasic.geometry.internal.mesh.Triangles.next;

import dev.phasic.hashtable.WordKind;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;

/**
 * What the input said about the segments that an edge is part of: a marker, and whether an odd number of them are sides
 * of rings. A label holds the two in one word. Most inputs say nothing, and then nothing is stored.
 */
public final class EdgeLabels {
    private final Long2LongOpenHashMap labels = new Long2LongOpenHashMap();

    public static long label(int marker, boolean isRingSide) {
        return (long) marker << 1 | (isRingSide ? 1 : 0);
    }

    /** Returns a word for an edge that is the same in either direction. */
    public static long key(int a, int b) {
        return WordKind.pair(Math.min(a, b), Math.max(a, b));
    }

    /** Adds a segment's label to an edge. Of overlapping segments, the first with a marker gives it. */
    public void add(int a, int b, long label) {
        if (label != 0) {
            labels.mergeLong(
                    key(a, b), label, (first, next) -> ((first >> 1 != 0 ? first : next) & ~1) | ((first ^ next) & 1));
        }
    }

    /** Takes an edge's label away, and returns it. */
    public long remove(int a, int b) {
        return labels.remove(key(a, b));
    }

    public int marker(int a, int b) {
        return (int) (labels.get(key(a, b)) >> 1);
    }

    /** Tells whether the edge parts the inside of the rings from the outside. */
    public boolean isOutline(int a, int b) {
        return (labels.get(key(a, b)) & 1) != 0;
    }

    public boolean isEmpty() {
        return labels.isEmpty();
    }
}
