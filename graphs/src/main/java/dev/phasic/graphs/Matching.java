package dev.phasic.graphs;

import dev.phasic.graphs.internal.matching.MatchingSteps;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Tabulate;

/** Greedy maximal matching in parallel, in linear work. */
public final class Matching {
    private Matching() {}

    /**
     * Returns the indices of the matched edges, ascending. It equals the sequential scan that keeps an edge if it is
     * not a loop and neither of its ends is matched yet.
     */
    public static int[] greedy(EdgeList edges) {
        return MatchingSteps.matching(edges.arrays);
    }

    /**
     * Returns labels for {@link Contraction}. Both ends of each edge of the {@linkplain #greedy greedy matching} are
     * labelled with the smaller of the two, and every other vertex is labelled with itself.
     */
    public static int[] labels(EdgeList edges) {
        int[] matched = greedy(edges);
        int[] labels = Tabulate.ints(edges.vertexCount(), vertex -> vertex);
        Parallel.forEach(0, matched.length, i -> {
            int a = edges.from(matched[i]);
            int b = edges.to(matched[i]);
            labels[Math.max(a, b)] = Math.min(a, b);
        });
        return labels;
    }
}
