package dev.phasic.graphs.internal;

import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Bits;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The sampling of Afforest (Sutton, Ben-Nun and Barak, 2018). Once some edges are united, most graphs have one giant
 * tree, and two bits rule out an edge within it at a fraction of the cost of two finds. It decides only speed.
 */
public final class GiantComponent {
    private static final int SAMPLES = 63;
    private static final int FEW_EDGES = 1 << 13;
    private static final int NONE = -1;

    private final Edges edges;
    private final IntUnaryOperator find;
    private @Nullable Bits members;
    private long nextLook;

    /** Takes the function that gives a vertex's root. */
    public GiantComponent(Edges edges, IntUnaryOperator find) {
        this.edges = edges;
        this.find = find;
        nextLook = Math.max(Parallel.grain(FEW_EDGES), edges.vertexCount());
    }

    /** Returns the edge at which it is worth looking again: after one for each vertex, and then at each doubling. */
    public int nextLook() {
        return (int) Math.min(edges.count(), nextLook);
    }

    /** Looks for a tree that holds a third of the coming edges, if it is time to. No union may run meanwhile. */
    public void lookAt(int edge) {
        if (edge < nextLook || edge >= edges.count()) {
            return;
        }
        nextLook = 2L * edge;
        IndexedRandom random = IndexedRandom.of(edge);
        int[] sample = IntStream.range(0, SAMPLES)
                .map(i -> sharedRoot(edge + random.intAt(i, nextLook() - edge)))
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

    /** Returns 1 if both ends of an edge are known to lie in the tree, and 0 otherwise. */
    public int contains(int edge) {
        return members == null ? 0 : members.get(edges.from()[edge]) & members.get(edges.to()[edge]);
    }
}
