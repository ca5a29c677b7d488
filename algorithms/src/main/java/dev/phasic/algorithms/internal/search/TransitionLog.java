package dev.phasic.algorithms.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Counts a search's transitions, and keeps them if asked. */
final class TransitionLog {
    private static final int MAX_KEPT = Integer.MAX_VALUE - 8;

    private final boolean keeps;
    private final IntArrayList sources = new IntArrayList();
    private final IntArrayList targets = new IntArrayList();
    private long count;

    TransitionLog(boolean keeps) {
        this.keeps = keeps;
    }

    /**
     * Counts a slice's transitions. If transitions are kept, it also records those to the slice's first {@code length}
     * successors, whose state numbers are in {@code numbers}.
     */
    void add(Slice<?> slice, int[] numbers, int length) {
        count += slice.given();
        if (!keeps) {
            return;
        } else if (length > MAX_KEPT - targets.size()) {
            throw new IllegalStateException("there are more than " + MAX_KEPT + " transitions, which no array holds");
        }
        int[] parents = new int[length];
        slice.writeParents(length, successor -> successor, parents, 0);
        sources.addElements(sources.size(), parents);
        targets.addElements(targets.size(), numbers, 0, length);
    }

    long count() {
        return count;
    }

    SearchTree.@Nullable Transitions finish() {
        return keeps ? new SearchTree.Transitions(sources.toIntArray(), targets.toIntArray()) : null;
    }
}
