package dev.phasic.graphs;

import dev.phasic.graphs.internal.colouring.ColouringSteps;
import java.util.List;

/**
 * Greedy graph colouring in parallel, in about linear work.
 *
 * <pre>{@code
 * int[] slotOfExam = Colouring.greedy(Graph.undirected(clashes));
 * }</pre>
 */
public final class Colouring {
    private Colouring() {}

    /**
     * Returns each vertex's colour. It equals the sequential scan that gives each vertex in turn the smallest colour,
     * from 0, that no earlier neighbour has. Loops and direction are ignored.
     */
    public static int[] greedy(Graph graph) {
        return ColouringSteps.colours(graph.isDirected() ? List.of(graph.out, graph.in) : List.of(graph.out));
    }
}
