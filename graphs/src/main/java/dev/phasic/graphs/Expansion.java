package dev.phasic.graphs;

import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.graphs.internal.frontier.ArcBatch;
import dev.phasic.graphs.internal.frontier.BottomUpStep;
import dev.phasic.graphs.internal.frontier.EdgeMap;
import dev.phasic.graphs.internal.frontier.Visitor;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Sort;
import dev.phasic.parallel.internal.Bits;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs one step of a {@link Frontier}, as a visitor of the {@link EdgeMap}. It allocates a bit set over all vertices
 * only if the frontier has enough arcs to justify that, so a small frontier is cheap even in a large graph.
 *
 * <p>A step either <em>pushes</em> (the frontier's vertices follow their outgoing arcs) or <em>pulls</em> (the
 * unfinished vertices search their incoming arcs for vertices of the frontier).
 */
final class Expansion implements Visitor {
    /** Pulling is faster once the frontier's arcs, times this factor, outnumber the graph's arcs and vertices. */
    private static final int GRAPH_PER_PULLED_ARC = 20;

    /** A bit set removes duplicate targets faster than a sort once the frontier has one arc per this many vertices. */
    private static final int VERTICES_PER_ARC_FOR_BITS = 256;

    /** A frontier with at most this many arcs always pushes, and removes duplicate targets by sorting. */
    private static final int FEW_ARCS = 1 << 7;

    private static final int GRAIN = 1 << 12;

    private final Adjacency out;
    private final Adjacency in;
    private final Frontier.ArcFunction function;
    private final @Nullable IntPredicate finished;

    Expansion(Graph graph, Frontier.ArcFunction function, @Nullable IntPredicate finished) {
        out = graph.out;
        in = graph.in;
        this.function = function;
        this.finished = finished;
    }

    /**
     * Follows the arcs that leave the given vertices, and returns the next frontier. Both arrays are ascending and
     * distinct.
     */
    int[] from(int[] vertices) {
        long arcs = arcCount(vertices);
        boolean hasManyArcs = arcs > Parallel.grain(FEW_ARCS) && arcs * VERTICES_PER_ARC_FOR_BITS > out.vertexCount();
        long graphSize = (long) out.neighbours().length + out.vertexCount();
        if (hasManyArcs && finished != null && arcs * GRAPH_PER_PULLED_ARC > graphSize) {
            return pull(vertices, finished).toArray();
        }
        var edgeMap = new EdgeMap(out, this);
        edgeMap.set(vertices, vertices.length);
        if (hasManyArcs) {
            return edgeMap.pushToBits().toArray();
        }
        edgeMap.step();
        int[] targets = Arrays.copyOf(edgeMap.vertices(), edgeMap.size());
        return targets.length <= 1 ? targets : sortedDistinct(targets);
    }

    /** Returns the values ascending and once each, in a new array. */
    static int[] sortedDistinct(int[] values) {
        int[] sorted = Sort.ints(values);
        int count = Math.min(1, sorted.length);
        for (int i = 1; i < sorted.length; i++) {
            sorted[count] = sorted[i];
            count += sorted[count] == sorted[count - 1] ? 0 : 1;
        }
        return count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
    }

    private long arcCount(int[] vertices) {
        if (vertices.length <= Parallel.grain(GRAIN)) {
            return out.degreeSum(vertices, 0, vertices.length);
        }
        var arcs = new LongAdder();
        Parallel.forEachRange(0, vertices.length, GRAIN, (from, to) -> arcs.add(out.degreeSum(vertices, from, to)));
        return arcs.sum();
    }

    private Bits pull(int[] vertices, IntPredicate isFinished) {
        var frontier = new Bits(out.vertexCount());
        Parallel.forEachRange(
                0,
                vertices.length,
                GRAIN,
                (from, to) -> frontier.addAscending(Arrays.copyOfRange(vertices, from, to), to - from));
        var found = new Bits(out.vertexCount());
        BottomUpStep.run(in, frontier, Bits.of(out.vertexCount(), isFinished), (arcs, targets, count) -> {
            int unfinished = 0;
            for (int i = 0; i < count; i++) {
                int target = targets[i];
                boolean joins = function.follow(in.neighbours()[arcs[i]], target, in.weight(arcs[i]));
                found.addWord(target / Long.SIZE, (joins ? 1L : 0L) << target);
                arcs[unfinished] = arcs[i];
                targets[unfinished] = target;
                unfinished += isFinished.test(target) ? 0 : 1;
            }
            return unfinished;
        });
        return found;
    }

    @Override
    public boolean enter(int vertex) {
        return true;
    }

    @Override
    public void enterAll(int[] vertices, int[] degrees, int from, int to) {
        // The arcs of every vertex are followed, so no degree needs to be set to zero.
    }

    @Override
    public boolean follow(int source, int arc, int target) {
        return (finished == null || !finished.test(target)) && function.follow(source, target, out.weight(arc));
    }

    @Override
    public int followAll(ArcBatch batch, int count) {
        int unfinished = finished == null ? count : packUnfinished(batch, count, finished);
        int[] targets = batch.targets;
        int found = 0;
        for (int i = 0; i < unfinished; i++) {
            int target = targets[i];
            targets[found] = target;
            found += function.follow(batch.sources[i], target, out.weight(batch.arcs[i])) ? 1 : 0;
        }
        return found;
    }

    /**
     * Moves the arcs whose targets are unfinished to the front of the batch, and returns their number. This is a
     * separate loop because the user's arc function may write atomically, which would stop the cache misses of these
     * tests from overlapping.
     */
    private static int packUnfinished(ArcBatch batch, int count, IntPredicate isFinished) {
        int unfinished = 0;
        for (int i = 0; i < count; i++) {
            int target = batch.targets[i];
            batch.sources[unfinished] = batch.sources[i];
            batch.arcs[unfinished] = batch.arcs[i];
            batch.targets[unfinished] = target;
            unfinished += isFinished.test(target) ? 0 : 1;
        }
        return unfinished;
    }
}
