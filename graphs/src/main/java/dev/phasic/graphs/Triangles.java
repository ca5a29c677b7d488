package dev.phasic.graphs;

import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.graphs.internal.SimpleLists;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Tabulate;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Triangle counts in parallel. Each edge is followed only towards its end of higher degree, so m edges take O(m√m) work
 * at worst, and about linear work if the graph is sparse, even if some vertices have a very high degree.
 */
public final class Triangles {
    private static final int VERTICES_PER_TASK = 16;

    private Triangles() {}

    /**
     * Returns the number of triangles through each vertex, as the sequential count does. They add up to three times the
     * number of triangles. Direction, loops and repeated edges are ignored.
     */
    public static long[] of(Graph graph) {
        int n = graph.vertexCount();
        // Order the vertices by the logarithm of their degree. That is precise enough, and fits in a byte, so the array
        // takes a quarter of the cache space that the degrees would.
        byte[] ranks = new byte[n];
        Parallel.forEach(
                0, n, v -> ranks[v] = (byte) -Long.numberOfLeadingZeros((long) graph.degree(v) + graph.in.degree(v)));
        Adjacency up = SimpleLists.of(
                graph.out, graph.in, (v, u) -> ((long) ranks[u] << 32) + u > ((long) ranks[v] << 32) + v);
        var counts = new AtomicLongArray(n);
        Parallel.forEachWith(
                n, VERTICES_PER_TASK, () -> new long[n / Long.SIZE + 1], (marks, v) -> countFrom(v, up, marks, counts));
        return Tabulate.longs(n, counts::getPlain);
    }

    /**
     * Counts the triangles in which {@code v} is the first vertex in the degree order. {@code up} lists each vertex's
     * later neighbours. {@code marks} is scratch space with one bit per vertex, all zero before and after the call.
     */
    private static void countFrom(int v, Adjacency up, long[] marks, AtomicLongArray counts) {
        int[] starts = up.starts();
        int[] above = up.neighbours();
        if (up.degree(v) < 2) {
            return;
        }
        for (int arc = starts[v]; arc < starts[v + 1]; arc++) {
            marks[above[arc] >>> 6] |= 1L << above[arc];
        }
        long throughV = 0;
        for (int arc = starts[v]; arc < starts[v + 1]; arc++) {
            int u = above[arc];
            int throughU = 0;
            for (int next = starts[u], end = starts[u + 1]; next < end; next++) {
                if ((marks[above[next] >>> 6] & (1L << above[next])) != 0) {
                    counts.incrementAndGet(above[next]);
                    throughU++;
                }
            }
            if (throughU > 0) {
                counts.addAndGet(u, throughU);
                throughV += throughU;
            }
        }
        if (throughV > 0) {
            counts.addAndGet(v, throughV);
        }
        for (int arc = starts[v]; arc < starts[v + 1]; arc++) {
            marks[above[arc] >>> 6] = 0;
        }
    }
}
