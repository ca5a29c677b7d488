package dev.phasic.parallel;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiConsumer;

/**
 * Merges numbered parts in a fixed binary tree, although they arrive in any order. Of two sibling subtrees, the first
 * to be complete is stored. The thread that completes the second merges the right one into the left one, and continues
 * with their parent. So the merges run in parallel, and few parts are in memory at once.
 */
final class MergeTree<A> {
    private final int count;
    private final BiConsumer<A, A> merge;

    /**
     * The subtrees that wait for their siblings. Two siblings share one element, whose index is the number of the first
     * part in the right sibling. Element 0 receives the root.
     */
    private final AtomicReferenceArray<A> waiting;

    MergeTree(int count, BiConsumer<A, A> merge) {
        this.count = count;
        this.merge = merge;
        waiting = new AtomicReferenceArray<>(count);
    }

    /** Adds a part. Several threads may call this at the same time. */
    void add(int number, A part) {
        A subtree = part;
        for (int width = 1; width < count; width *= 2) {
            int border = (number & -width) | width;
            if (border < count) {
                A neighbour = waiting.getAndSet(border, subtree);
                if (neighbour == null) {
                    return;
                }
                waiting.lazySet(border, null);
                boolean isLeft = number < border;
                A left = isLeft ? subtree : neighbour;
                merge.accept(left, isLeft ? neighbour : subtree);
                subtree = left;
            }
        }
        waiting.set(0, subtree);
    }

    /** Returns the merge of all the parts, once each has been added. */
    A root() {
        return waiting.get(0);
    }
}
