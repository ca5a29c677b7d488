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
        // Each round scans all remaining vertices. A vertex of degree d remains for at most d + 1 rounds, so the scans
        // add up to linear work.
        for (int[] remaining = Tabulate.ints(cores.length, vertex -> vertex); remaining.length > 0; ) {
            remaining = peelLeast(graph, remaining, degrees, cores);
        }
        return cores;
    }

    /**
     * Removes the vertices of the least degree k, and then repeatedly every vertex whose degree drops to k. Records k
     * as their core number, and returns the vertices that remain.
     */
    private static int[] peelLeast(Graph graph, int[] remaining, AtomicIntegerArray degrees, int[] cores) {
        int k = degrees.get(remaining[Find.min(remaining.length, i -> degrees.getPlain(remaining[i]))]);
        Frontier removed = Frontier.of(graph, Pack.ints(remaining, i -> degrees.getPlain(remaining[i]) == k));
        while (!removed.isEmpty()) {
            int[] vertices = removed.vertices();
            Parallel.forEach(0, vertices.length, i -> cores[vertices[i]] = k);
            removed =
                    removed.expand((from, to, weight) -> degrees.getPlain(to) > k && degrees.decrementAndGet(to) == k);
        }
        return Pack.ints(remaining, i -> degrees.getPlain(remaining[i]) > k);
    }
}
