package dev.phasic.parallel;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiConsumer;

/**
 * Merges numbered parts in a fixed binary tree, as they arrive in any order. Of two neighbours, the one that comes
 * second merges the right into the left and goes on up. So the merges run in parallel, and few parts are alive at once.
 */
final class MergeTree<A> {
    private final int count;
    private final BiConsumer<A, A> merge;

    /** The subtree that waits for its neighbour, by the first part of the right one of the two. The root is at 0. */
    private final AtomicReferenceArray<A> waiting;

    MergeTree(int count, BiConsumer<A, A> merge) {
        this.count = count;
        this.merge = merge;
        waiting = new AtomicReferenceArray<>(count);
    }

    /** Adds a part. Threads may call it at once. */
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
