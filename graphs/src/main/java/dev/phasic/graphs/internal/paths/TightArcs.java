package dev.phasic.graphs.internal.paths;

import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Scan;
import dev.phasic.parallel.internal.Prefetch;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * The subgraph of the arcs that lie on a shortest path: those whose target's distance equals their source's distance
 * plus their weight.
 */
public final class TightArcs {
    private static final int GRAIN = 1 << 12;
    private static final int BATCH = 1 << 5;

    private TightArcs() {}

    /** Returns the subgraph, and refuses a graph in which a distance is too large for a double. */
    public static Adjacency of(Adjacency graph, double[] distances) {
        Blocks blocks = Blocks.of(graph.vertexCount(), GRAIN);
        int[] starts = new int[graph.vertexCount() + 1];
        int[][] parts = new int[blocks.count()][];
        blocks.forEach((block, from, to) -> parts[block] = collect(graph, distances, from, to, starts));
        int[] neighbours = new int[Scan.exclusive(starts)];
        Parallel.forEach(0, parts.length, 1, block -> {
            int first = starts[blocks.start(block)];
            System.arraycopy(parts[block], 0, neighbours, first, starts[blocks.start(block + 1)] - first);
        });
        return new Adjacency(starts, neighbours, null);
    }

    private static int[] collect(Adjacency graph, double[] distances, int from, int to, int[] degrees) {
        int[] targets = new int[2 * (to - from)];
        int count = 0;
        for (int vertex = from; vertex < to; vertex++) {
            if ((vertex - from) % BATCH == 0) {
                int end = graph.starts()[Math.min(to, vertex + BATCH)];
                Prefetch.doubles(distances, graph.neighbours(), graph.starts()[vertex], end);
            }
            if (distances[vertex] == Double.POSITIVE_INFINITY) {
                continue;
            }
            int first = count;
            targets = IntArrays.grow(targets, count + graph.degree(vertex), count);
            for (int arc = graph.starts()[vertex]; arc < graph.starts()[vertex + 1]; arc++) {
                int target = graph.neighbours()[arc];
                if (distances[target] == Double.POSITIVE_INFINITY) {
                    throw new IllegalArgumentException("the weights along a path add up to more than a double holds");
                }
                long slack = Double.doubleToRawLongBits(distances[vertex] + graph.weight(arc))
                        - Double.doubleToRawLongBits(distances[target]);
                targets[count] = target;
                count += (int) ((slack - 1) >>> 63);
            }
            degrees[vertex] = count - first;
        }
        return targets;
    }
}
