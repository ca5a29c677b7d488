package dev.phasic.hashtable.internal;

import org.jspecify.annotations.Nullable;

/**
 * One array of slots under prioritised linear probing: what the arrays of words and of references have in common.
 *
 * @param <S> the concrete class
 */
abstract class Slots<S extends Slots<S>> {
    /*
     * Follows Figure 1 of Shun and Blelloch, "Phase-Concurrent Hash Tables for Determinism" (SPAA 2014).
     *
     * Invariant: every slot between a key's home and its place holds a key of higher priority. One set of keys
     * therefore has one layout.
     *
     * While inserts run, a slot's priority only rises. An insert swaps its key with the first of lower priority and
     * carries that one on, so a key can briefly be both in a slot and in a thread's hand; the two copies then meet and
     * merge. While deletes run, a slot's priority only falls. A delete copies a later key over its own and goes on to
     * delete the original, so keys only move towards their homes, and a scan that runs backwards cannot miss one.
     *
     * Slots are read with acquire and written by compare-and-set, so each thread sees the slots as the paper's
     * sequentially consistent proof has them. Between phases the caller's own synchronisation publishes the array.
     *
     * The gate keeps one slot empty, so every scan ends. Deletes compare positions, so they count them from the home
     * of the key without wrapping, and wrap only to index the array. That is right for a cluster of any length.
     */

    /** Random keys at half load stray this far from home less than once in 10^10 tries. */
    private static final int LONG_PROBE = 128;

    final int capacity;
    final Gate gate;

    /** The copy that will replace this array, published so that writers waiting at the gate can help with it. */
    volatile @Nullable Copy<S> copy;

    private volatile boolean crowded;

    Slots(int capacity, Gate gate) {
        this.capacity = capacity;
        this.gate = gate;
    }

    /** Returns an empty array for the same kind of key. */
    abstract S emptyLike(int capacity, Gate gate);

    /** Puts the keys of a range of slots into the target, whose gate has counted them already. */
    abstract void copyTo(S target, int from, int to);

    /**
     * Tells whether some key was put far from its home. Inserts only push keys further, so for an array that has seen
     * no deletes this is a function of the keys, not of their order.
     */
    final boolean isCrowded() {
        return crowded;
    }

    final void notePlacement(int home, int slot) {
        if (distance(home, slot) > LONG_PROBE && !crowded) {
            crowded = true;
        }
    }

    /** Maps the top bits of a scrambled hash onto the slots, so that hashes that are near have homes that are near. */
    final int home(long scrambled) {
        return home(scrambled, capacity);
    }

    static int home(long scrambled, int capacity) {
        return (int) (((scrambled >>> 32) * capacity) >>> 32);
    }

    final int next(int slot) {
        return slot + 1 == capacity ? 0 : slot + 1;
    }

    final int wrap(int position) {
        return position >= capacity ? position - capacity : position < 0 ? position + capacity : position;
    }

    /** Returns how many steps forward lead from one slot to another. */
    final int distance(int from, int to) {
        int steps = to - from;
        return steps + ((steps >> 31) & capacity);
    }

    /** Returns the unwrapped home of the key found at an unwrapped position. */
    final int homeBefore(int position, long scrambled) {
        return position - distance(home(scrambled), wrap(position));
    }
}
