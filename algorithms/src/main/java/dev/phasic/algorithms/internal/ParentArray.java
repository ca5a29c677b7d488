package dev.phasic.algorithms.internal;

import dev.phasic.parallel.internal.Prefetch;

/**
 * The operations of a union-find forest on a plain array. A child's cell holds its parent's index plus one, and a
 * root's cell holds any value that is not positive. In a new array, therefore, every element is a root.
 */
public final class ParentArray {
    private ParentArray() {}

    /** Returns an element's root, and halves the path to it. */
    public static int find(int[] parents, int element) {
        // Concurrent finds may race on a cell, but each writes an ancestor of the node, so either write is correct.
        int node = element;
        for (int parent = parents[node]; parent > 0; parent = parents[node]) {
            int grandparent = parents[parent - 1];
            if (grandparent <= 0) {
                return parent - 1;
            }
            parents[node] = grandparent;
            node = grandparent - 1;
        }
        return node;
    }

    /**
     * Loads into cache the first two steps of the paths from the first {@code count} elements to their roots. The cache
     * misses overlap, so for a few hundred elements this makes the finds that follow faster.
     */
    public static void prefetch(int[] parents, int[] elements, int count) {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum += parents[elements[i]];
        }
        for (int i = 0; i < count; i++) {
            sum += parents[Math.max(1, parents[elements[i]]) - 1];
        }
        Prefetch.keep(sum);
    }

    /** Makes a root the child of an element of another tree. */
    public static void link(int[] parents, int root, int parent) {
        parents[root] = parent + 1;
    }
}
