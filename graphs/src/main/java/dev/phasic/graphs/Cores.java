package dev.phasic.graphs;

import dev.phasic.parallel.Find;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Tabulate;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Core numbers in parallel, in about linear work. The k-core is what is left when vertices with fewer than k neighbours
 * are removed until there are none.
 */
public final class Cores {
    private Cores() {}

    /**
     * Returns for each vertex the greatest k for which it is in the k-core, as sequential peeling does. Direction,
     * loops and repeated edges are ignored.
     */
    public static int[] of(Graph given) {
        Graph graph = given.simple();
        var degrees = new AtomicIntegerArray(graph.vertexCount());
        Parallel.forEach(0, graph.vertexCount(), vertex -> degrees.setPlain(vertex, graph.degree(vertex)));
        int[] cores = new int[graph.vertexCount()];
        // A vertex is looked at in no more rounds than it has neighbours, so these passes add up to linear work.
        for (int[] left = Tabulate.ints(cores.length, vertex -> vertex); left.length > 0; ) {
            left = peelLeast(graph, left, degrees, cores);
        }
        return cores;
    }

    /** Removes the vertices of least degree and all that then fall to it, and returns the others. */
    private static int[] peelLeast(Graph graph, int[] left, AtomicIntegerArray degrees, int[] cores) {
        int k = degrees.get(left[Find.min(left.length, i -> degrees.getPlain(left[i]))]);
        Frontier removed = Frontier.of(graph, Pack.ints(left, i -> degrees.getPlain(left[i]) == k));
        while (!removed.isEmpty()) {
            int[] vertices = removed.vertices();
            Parallel.forEach(0, vertices.length, i -> cores[vertices[i]] = k);
            removed =
                    removed.expand((from, to, weight) -> degrees.getPlain(to) > k && degrees.decrementAndGet(to) == k);
        }
        return Pack.ints(left, i -> degrees.getPlain(left[i]) > k);
    }
}
