package dev.phasic.algorithms;

import dev.phasic.algorithms.internal.ParentArray;

/**
 * Disjoint sets of the numbers from 0, with union by size and path halving: nearly constant amortised time, and four
 * bytes an element.
 *
 * <p>It is phase-concurrent. At any time, one of three things may happen: any number of threads call {@link #find}, any
 * number {@linkplain #link link} different roots, or one thread calls {@link #union}. The roots are a function of the
 * unions and links made, since finds never change them.
 */
public final class UnionFind {
    /** A {@link ParentArray}, in which a root holds 1 minus the size of its set. */
    private final int[] parents;

    /**
     * Makes a set for each element.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public UnionFind(int elements) {
        if (elements < 0) {
            throw new IllegalArgumentException("the number of elements is negative: " + elements);
        }
        parents = new int[elements];
    }

    /** Returns the root of the element's set. */
    public int find(int element) {
        return ParentArray.find(parents, element);
    }

    /**
     * Loads into cache the first two steps of the paths from the first {@code count} elements to their roots. The cache
     * misses overlap, so for a few hundred elements this makes the finds that follow faster.
     */
    public void prefetch(int[] elements, int count) {
        ParentArray.prefetch(parents, elements, count);
    }

    /** Joins the sets of two elements, and returns whether they were different sets. */
    public boolean union(int first, int second) {
        int a = find(first);
        int b = find(second);
        if (a == b) {
            return false;
        }
        int larger = parents[a] <= parents[b] ? a : b;
        int smaller = a ^ b ^ larger;
        parents[larger] += parents[smaller] - 1;
        link(smaller, larger);
        return true;
    }

    /**
     * Makes a root the child of an element of another set. It suits the commit step of {@link Reservations}. Links that
     * run at once must not form a cycle. The sizes of the sets are not updated, so later finds take logarithmic
     * amortised time.
     */
    public void link(int root, int parent) {
        ParentArray.link(parents, root, parent);
    }
}
