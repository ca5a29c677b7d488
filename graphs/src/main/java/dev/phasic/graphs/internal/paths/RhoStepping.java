package dev.phasic.graphs.internal.paths;

import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.graphs.internal.frontier.ArcBatch;
import dev.phasic.graphs.internal.frontier.EdgeMap;
import dev.phasic.graphs.internal.frontier.Visitor;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Prefetch;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;

/**
 * Shortest distances by the rho-stepping of Dong, Gu, Sun and Zhang (2021): each step relaxes the arcs of about the rho
 * nearest open vertices. Rho adapts: it grows while few vertices are reopened, and shrinks when many are. If the
 * repeated relaxations ever outnumber the graph's arcs, rho is fixed at 1, which is Dijkstra's algorithm. So on any
 * input, the number of relaxations is linear in the number of arcs.
 *
 * <p>Floating-point addition is monotone, so any order of relaxations ends with exactly Dijkstra's distances. A vertex
 * is <em>open</em> until its arcs have been relaxed from its current distance, and then <em>closed</em>. A closed
 * vertex is marked by negating its entry in the array of distances.
 */
public final class RhoStepping implements Visitor {
    private static final VarHandle DOUBLES = MethodHandles.arrayElementVarHandle(double[].class);
    private static final int MIN_RHO = 1 << 4;
    private static final int MAX_RHO = 1 << 18;

    /** Rho shrinks if a step reopens more than one vertex per this many vertices that it takes from the queue. */
    private static final int TAKEN_PER_REOPENED = 8;

    private static final int GRAIN = 1 << 15;

    private final Adjacency graph;
    private final int minRho = Parallel.grain(MIN_RHO);
    private final double[] weights;
    private final double[] distances;
    private final LongAdder reopened = new LongAdder();
    private final LongAdder wastedArcs = new LongAdder();

    private RhoStepping(Adjacency graph) {
        this.graph = graph;
        weights = Objects.requireNonNull(graph.weights());
        distances = new double[graph.vertexCount()];
        Parallel.forEachRange(
                0, distances.length, GRAIN, (from, to) -> Arrays.fill(distances, from, to, Double.POSITIVE_INFINITY));
    }

    /** Returns each vertex's distance from the source. The graph must have weights, none of them negative. */
    public static double[] distances(Adjacency graph, int source) {
        return new RhoStepping(graph).from(source);
    }

    private double[] from(int source) {
        var queue = new QuickHeap();
        var frontier = new EdgeMap(graph, this);
        distances[source] = 0;
        frontier.set(new int[] {source}, 1);
        for (int rho = minRho; frontier.size() > 0; ) {
            int taken = frontier.size();
            frontier.step();
            rho = nextRho(rho, taken);
            queue.addAll(frontier.vertices(), keysOf(frontier.vertices(), frontier.size()), frontier.size());
            QuickHeap.Bucket nearest = queue.takeNearest(rho);
            frontier.set(nearest.vertices, nearest.size);
        }
        Parallel.forEach(0, distances.length, GRAIN, vertex -> distances[vertex] = Math.abs(distances[vertex]));
        return distances;
    }

    /**
     * Returns the vertices' queue keys. The distances are read in a separate loop so that their cache misses overlap.
     */
    private long[] keysOf(int[] vertices, int count) {
        long[] keys = new long[count];
        Parallel.forEachRange(0, count, GRAIN / 8, (from, to) -> {
            for (int i = from; i < to; i++) {
                keys[i] = Double.doubleToRawLongBits(distances[vertices[i]]);
            }
        });
        return keys;
    }

    private int nextRho(int rho, int taken) {
        if (wastedArcs.sum() > weights.length) {
            return 1;
        }
        return TAKEN_PER_REOPENED * reopened.sumThenReset() > taken
                ? Math.max(minRho, rho - rho / 4 - 1)
                : Math.min(MAX_RHO, Math.max(rho, Math.min(2 * taken, rho + rho / 4 + 1)));
    }

    private static boolean isOpen(double distance) {
        return Double.doubleToRawLongBits(distance) >= 0;
    }

    private void noteReopened(int vertex) {
        reopened.increment();
        wastedArcs.add(graph.degree(vertex));
    }

    @Override
    public boolean enter(int vertex) {
        double distance = distances[vertex];
        distances[vertex] = -Math.abs(distance);
        return isOpen(distance);
    }

    @Override
    public boolean follow(int source, int arc, int target) {
        double candidate = Math.abs(distances[source]) + weights[arc];
        double earlier = distances[target];
        if (candidate >= Math.abs(earlier)) {
            return false;
        } else if (!isOpen(earlier)) {
            noteReopened(target);
        }
        distances[target] = candidate;
        return true;
    }

    /** A vertex may be in the frontier twice. If two threads both close it, its arcs are relaxed twice. */
    @Override
    public void enterAll(int[] vertices, int[] degrees, int from, int to) {
        Prefetch.doubles(distances, vertices, from, to);
        for (int at = from; at < to; at++) {
            double distance = distances[vertices[at]];
            distances[vertices[at]] = -Math.abs(distance);
            degrees[at] &= ~(int) (Double.doubleToRawLongBits(distance) >> 63);
        }
    }

    @Override
    public int followAll(ArcBatch batch, int count) {
        int[] targets = batch.targets;
        double[] candidates = batch.values;
        for (int i = 0; i < count; i++) {
            candidates[i] = Math.abs(distances[batch.sources[i]]) + weights[batch.arcs[i]];
        }
        Prefetch.doubles(distances, targets, 0, count);
        int shorter = 0;
        for (int i = 0; i < count; i++) {
            double candidate = candidates[i];
            int target = targets[i];
            candidates[shorter] = candidate;
            targets[shorter] = target;
            shorter += isLess(candidate, distances[target]);
        }
        int found = 0;
        for (int i = 0; i < shorter; i++) {
            int target = targets[i];
            double candidate = candidates[i];
            double earlier = writeMinDistance(target, candidate);
            int won = isLess(candidate, earlier);
            targets[found] = target;
            found += won;
            if (!isOpen(earlier) && won == 1) {
                noteReopened(target);
            }
        }
        return found;
    }

    /**
     * Returns 1 if the candidate is less than the absolute value of the distance, and 0 otherwise. It avoids a branch
     * by subtracting the raw bits, which for non-negative doubles sort in the same order as the values.
     */
    private static int isLess(double candidate, double distance) {
        return (int) ((Double.doubleToRawLongBits(candidate) - Double.doubleToRawLongBits(Math.abs(distance))) >>> 63);
    }

    /**
     * Atomically lowers a vertex's distance to the candidate if that is shorter, which opens the vertex. Returns the
     * previous entry, which is negative if the vertex was closed.
     */
    private double writeMinDistance(int vertex, double candidate) {
        double earlier = distances[vertex];
        while (candidate < Math.abs(earlier) && !DOUBLES.compareAndSet(distances, vertex, earlier, candidate)) {
            earlier = distances[vertex];
        }
        return earlier;
    }
}
