package dev.phasic.algorithms.internal;

import dev.phasic.parallel.internal.Prefetch;

/**
 * Finds in a union-find's array. A child holds its parent plus one, and a root anything that is not positive, so a
 * fresh array is all roots.
 */
public final class ParentArray {
    private ParentArray() {}

    /** Returns an element's root, and halves the path to it. */
    public static int find(int[] up, int element) {
        // Racing finds only ever write an ancestor, and whichever write lands is right.
        int node = element;
        for (int parent = up[node]; parent > 0; parent = up[node]) {
            int grandparent = up[parent - 1];
            if (grandparent <= 0) {
                return parent - 1;
            }
            up[node] = grandparent;
            node = grandparent - 1;
        }
        return node;
    }

    /** Fetches the first steps from some elements into cache, all at once. Finding a few hundred is then faster. */
    public static void prefetch(int[] up, int[] elements, int count) {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum += up[elements[i]];
        }
        for (int i = 0; i < count; i++) {
            sum += up[Math.max(1, up[elements[i]]) - 1];
        }
        Prefetch.keep(sum);
    }

    /** Puts a root under an element of another tree. */
    public static void link(int[] up, int root, int parent) {
        up[root] = parent + 1;
    }
}
