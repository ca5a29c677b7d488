package dev.phasic.algorithms;

import dev.phasic.algorithms.internal.ParentArray;

/**
 * Disjoint sets of the numbers from 0, with union by size and path halving: nearly constant amortised time, and four
 * bytes an element.
 *
 * <p>It is phase-concurrent. Any number of threads may find at once; or {@linkplain #link link} different roots at
 * once; or one may {@linkplain #union unite}. The roots are a function of the unions and links made, since finds never
 * change them.
 */
public final class UnionFind {
    /** A {@link ParentArray}, in which a root holds one less the size of its set. */
    private final int[] up;

    /**
     * Makes a set for each element.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public UnionFind(int elements) {
        if (elements < 0) {
            throw new IllegalArgumentException("the number of elements is negative: " + elements);
        }
        up = new int[elements];
    }

    /** Returns the root of the element's set. */
    public int find(int element) {
        return ParentArray.find(up, element);
    }

    /** Fetches the first steps from some elements into cache, all at once. Finding a few hundred is then faster. */
    public void prefetch(int[] elements, int count) {
        ParentArray.prefetch(up, elements, count);
    }

    /** Joins the sets of two elements, and tells whether they were apart. */
    public boolean union(int first, int second) {
        int a = find(first);
        int b = find(second);
        if (a == b) {
            return false;
        }
        int larger = up[a] <= up[b] ? a : b;
        int smaller = a ^ b ^ larger;
        up[larger] += up[smaller] - 1;
        link(smaller, larger);
        return true;
    }

    /**
     * Puts a root under an element of another set, as a commit of {@link Reservations} does. Links that run at once
     * must not form a cycle. Sizes are not kept up, so later finds take logarithmic amortised time.
     */
    public void link(int root, int parent) {
        ParentArray.link(up, root, parent);
    }
}
