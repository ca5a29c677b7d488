package dev.phasic.graphs.internal.colouring;

import dev.phasic.algorithms.internal.reservations.SpeculativeFor;
import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.parallel.Parallel;
import java.util.BitSet;
import java.util.List;

/**
 * The greedy colouring by reservations. A vertex needs nothing but its earlier neighbours' colours, so its lists are
 * its reservations: it commits once they all have one. A colour is written once, so a vertex may see one from its own
 * round, or miss it and try again.
 */
public final class ColouringSteps implements SpeculativeFor.Steps {
    /** Until the end, colours count from 1, and this stands for none. */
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

    /** Returns the smallest colour that no earlier neighbour has, or none if one of them still waits. */
    private int smallestFree(int vertex) {
        // One bit stands for each colour, and the last for all from there on.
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
        return free < Long.SIZE ? free : smallestOfMany(vertex);
    }

    private int smallestOfMany(int vertex) {
        var taken = new BitSet();
        for (Adjacency list : lists) {
            for (int arc = list.starts()[vertex]; arc < list.starts()[vertex + 1]; arc++) {
                taken.set(list.neighbours()[arc] < vertex ? colours[list.neighbours()[arc]] : NONE);
            }
        }
        return taken.nextClearBit(1);
    }
}
