package dev.phasic.graphs.internal;

import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Bits;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Detects the giant component during a union-find by sampling, as in Afforest (Sutton, Ben-Nun and Barak, 2018). After
 * some edges have been united, most graphs have one giant tree. With a bit set of that tree's vertices, an edge inside
 * it can be skipped by reading two bits, which is much cheaper than two finds. This affects only speed, never the
 * result.
 */
public final class GiantComponent {
    private static final int SAMPLES = 63;
    private static final int FEW_EDGES = 1 << 13;
    private static final int NONE = -1;

    private final Edges edges;
    private final IntUnaryOperator find;
    private @Nullable Bits members;
    private long nextSampleEdge;

    /** Creates a detector, where {@code find} returns the current root of a vertex. */
    public GiantComponent(Edges edges, IntUnaryOperator find) {
        this.edges = edges;
        this.find = find;
        nextSampleEdge = Math.max(Parallel.grain(FEW_EDGES), edges.vertexCount());
    }

    /**
     * Returns the index of the edge at which the next sample is due, or the edge count if that is smaller. The first
     * sample is due after as many edges as there are vertices, and each later one after the index has doubled.
     */
    public int nextSampleEdge() {
        return (int) Math.min(edges.count(), nextSampleEdge);
    }

    /**
     * Samples the edges from {@code edge} on, if a sample is due. If one tree contains at least a third of the sampled
     * edges, records its vertices. No union may run during this call.
     */
    public void sampleIfDue(int edge) {
        if (edge < nextSampleEdge || edge >= edges.count()) {
            return;
        }
        nextSampleEdge = 2L * edge;
        IndexedRandom random = IndexedRandom.of(edge);
        int[] sample = IntStream.range(0, SAMPLES)
                .map(i -> sharedRoot(edge + random.intAt(i, nextSampleEdge() - edge)))
                .sorted()
                .toArray();
        int root = sample[SAMPLES * 5 / 6];
        boolean isGiant = root != NONE
                && Arrays.stream(sample).filter(other -> other == root).count() >= SAMPLES / 3;
        members = isGiant ? Bits.of(edges.vertexCount(), vertex -> find.applyAsInt(vertex) == root) : null;
    }

    private int sharedRoot(int edge) {
        int root = find.applyAsInt(edges.from()[edge]);
        return root == find.applyAsInt(edges.to()[edge]) ? root : NONE;
    }

    /** Returns 1 if both ends of an edge are known to lie in the giant tree, and 0 otherwise. */
    public int contains(int edge) {
        return members == null ? 0 : members.get(edges.from()[edge]) & members.get(edges.to()[edge]);
    }
}
