package dev.phasic.graphs;

import dev.phasic.algorithms.internal.Groups;
import dev.phasic.algorithms.internal.ObjectKeys;
import dev.phasic.graphs.internal.Edges;
import dev.phasic.graphs.internal.forest.ForestSteps;
import dev.phasic.graphs.internal.paper.PaperForest;
import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.internal.Tables;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Sort;
import dev.phasic.parallel.internal.Callbacks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spanning forests in parallel, in nearly linear work. Each equals the sequential scan that keeps every edge that joins
 * two trees, and is returned as the indices of its edges, ascending. Edges have no direction here.
 */
public final class SpanningForest {
    private SpanningForest() {}

    /** Returns the forest of a scan in input order. */
    public static int[] of(EdgeList edges) {
        return ForestSteps.forest(edges.arrays);
    }

    /**
     * Returns the forest of a scan in input order, where any long names a vertex.
     *
     * @throws IllegalArgumentException if the lengths differ
     */
    public static int[] of(long[] from, long[] to) {
        EdgeList.checkLengths(from.length, to.length, "ends");
        return of(Groups.of(Math.multiplyExact(2, from.length), (first, end, words) -> {
            for (int i = first; i < end; i++) {
                words[i - first] = i < from.length ? from[i] : to[i - from.length];
            }
        }));
    }

    /**
     * Returns the forest of a scan in input order, where objects that are {@code equals} name one vertex.
     *
     * @throws IllegalArgumentException if the sizes differ
     */
    public static <K extends @Nullable Object> int[] of(List<K> from, List<K> to) {
        List<K> ends = new ArrayList<>(from);
        int starts = ends.size();
        ends.addAll(to);
        EdgeList.checkLengths(starts, ends.size() - starts, "ends");
        return of(ObjectKeys.groups(ends));
    }

    /**
     * Returns the forest of a scan in input order, where keys that the strategy calls equal name one vertex. It runs in
     * deterministic tables, and so serves keys without a good {@code hashCode}, such as arrays.
     *
     * @throws IllegalArgumentException if the sizes differ
     * @throws NullPointerException if a key is null
     */
    public static <K> int[] of(List<K> from, List<K> to, KeyStrategy<? super K> strategy) {
        List<K> starts = List.copyOf(from);
        List<K> ends = List.copyOf(to);
        EdgeList.checkLengths(starts.size(), ends.size(), "ends");
        return Callbacks.get(starts.size(), () -> PaperForest.of(starts, ends, strategy, Tables.DETERMINISTIC));
    }

    /** Returns the forest of least weight: that of a scan by weight and then index. */
    public static int[] minimum(EdgeList edges) {
        double[] weights = edges.arrays.weights();
        if (weights == null) {
            return of(edges);
        }
        int[] byWeight = Sort.indices(weights);
        int[] ranks = ForestSteps.forest(edges.arrays.select(byWeight));
        boolean[] kept = new boolean[edges.edgeCount()];
        Parallel.forEach(0, ranks.length, i -> kept[byWeight[ranks[i]]] = true);
        return Pack.indices(kept);
    }

    /** Takes the groups of all the starts followed by all the ends. */
    private static int[] of(Groups vertices) {
        int[] numbers = vertices.numbers();
        int edges = numbers.length / 2;
        return ForestSteps.forest(new Edges(
                vertices.count(), Arrays.copyOf(numbers, edges), Arrays.copyOfRange(numbers, edges, 2 * edges)));
    }
}
