package dev.phasic.graphs.internal.colouring;

import dev.phasic.algorithms.internal.reservations.SpeculativeFor;
import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.parallel.Parallel;
import java.util.BitSet;
import java.util.List;

/**
 * Greedy colouring in the rounds of deterministic reservations. A vertex depends only on the colours of its smaller
 * neighbours, so nothing has to be reserved: it commits as soon as they all have a colour. Each colour is written only
 * once, so reading during a round is safe. A vertex either sees a neighbour's final colour, or sees none and tries
 * again in the next round.
 */
public final class ColouringSteps implements SpeculativeFor.Steps {
    /** Marks a vertex that has no colour yet. Colours count from 1 during the run, and are lowered by 1 at the end. */
    private static final int NONE = 0;

    private final Adjacency[] lists;
    private final int[] colours;

    private ColouringSteps(List<Adjacency> lists) {
        this.lists = lists.toArray(Adjacency[]::new);
        colours = new int[lists.get(0).vertexCount()];
    }

    /** Returns each vertex's colour, where its neighbours are those in any of the lists. */
    public static int[] colours(List<Adjacency> lists) {
        var steps = new ColouringSteps(lists);
        SpeculativeFor.run(steps.colours.length, SpeculativeFor.cachedRound(steps.colours.length), steps);
        Parallel.forEach(0, steps.colours.length, vertex -> steps.colours[vertex]--);
        return steps.colours;
    }

    @Override
    public int reserve(int[] round, int from, int to) {
        return to;
    }

    @Override
    public int commit(int[] round, int from, int to) {
        int end = from;
        for (int position = from; position < to; position++) {
            int vertex = round[position];
            colours[vertex] = smallestFree(vertex);
            round[end] = vertex;
            end += colours[vertex] == NONE ? 1 : 0;
        }
        return end;
    }

    @Override
    public void runInOrder(int[] vertices, int count) {
        commit(vertices, 0, count);
    }

    /** Returns the smallest colour that no earlier neighbour has, or {@link #NONE} if one of them has no colour yet. */
    private int smallestFree(int vertex) {
        // Bit c is set if a neighbour has colour c. The last bit stands for all colours from 63 up.
        long taken = 0;
        for (Adjacency list : lists) {
            int[] neighbours = list.neighbours();
            for (int arc = list.starts()[vertex], end = list.starts()[vertex + 1];
                    arc < end && neighbours[arc] < vertex;
                    arc++) {
                taken |= 1L << Math.min(colours[neighbours[arc]], Long.SIZE - 1);
            }
        }
        if ((taken & 1L << NONE) != 0) {
            return NONE;
        }
        int free = Long.numberOfTrailingZeros(~taken & ~1L);
        return free < Long.SIZE ? free : smallestFreeByBitSet(vertex);
    }

    /** Returns the smallest free colour in the rare case that a single long cannot hold the colours that are taken. */
    private int smallestFreeByBitSet(int vertex) {
        var taken = new BitSet();
        for (Adjacency list : lists) {
            for (int arc = list.starts()[vertex]; arc < list.starts()[vertex + 1]; arc++) {
                taken.set(list.neighbours()[arc] < vertex ? colours[list.neighbours()[arc]] : NONE);
            }
        }
        return taken.nextClearBit(1);
    }
}
