package dev.phasic.graphs;

import dev.phasic.algorithms.internal.Numbered;
import dev.phasic.graphs.internal.Edges;
import dev.phasic.graphs.internal.forest.ForestSteps;
import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.LongNumbering;
import dev.phasic.hashtable.Numbering;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Sort;
import dev.phasic.parallel.Tabulate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spanning forests in parallel, in nearly linear work. Each equals the sequential scan that keeps every edge that joins
 * two trees, and is returned as the indices of its edges, ascending. The direction of edges is ignored.
 */
public final class SpanningForest {
    private SpanningForest() {}

    /** Returns the forest of a scan in input order. */
    public static int[] of(EdgeList edges) {
        return ForestSteps.forest(edges.arrays);
    }

    /**
     * Returns the forest of a scan in input order, where vertices are identified by arbitrary longs.
     *
     * @throws IllegalArgumentException if the lengths differ
     */
    public static int[] of(long[] from, long[] to) {
        EdgeList.checkLengths(from.length, to.length, "ends");
        long[] ends = Tabulate.longs(
                Math.multiplyExact(2, from.length), i -> i < from.length ? from[i] : to[i - from.length]);
        var vertices = new LongNumbering();
        return ofNumberedEnds(vertices.numberAll(ends), vertices.size());
    }

    /**
     * Returns the forest of a scan in input order, where objects that are {@code equals} are the same vertex.
     *
     * @throws IllegalArgumentException if the sizes differ
     */
    public static <K extends @Nullable Object> int[] of(List<K> from, List<K> to) {
        Numbered vertices = Numbered.of(startsThenEnds(from, to));
        return ofNumberedEnds(vertices.numbers(), vertices.count());
    }

    /**
     * Returns the forest of a scan in input order, where keys that the strategy considers equal are the same vertex.
     * Use this for keys without a good {@code hashCode}, such as arrays.
     *
     * @throws IllegalArgumentException if the sizes differ
     * @throws NullPointerException if a key is null
     */
    public static <K> int[] of(List<K> from, List<K> to, KeyStrategy<? super K> strategy) {
        var vertices = new Numbering<>(strategy);
        return ofNumberedEnds(vertices.numberAll(startsThenEnds(from, to)), vertices.size());
    }

    /** Returns the minimum spanning forest: the result of scanning the edges by weight, with ties broken by index. */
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

    private static <K extends @Nullable Object> List<K> startsThenEnds(List<K> from, List<K> to) {
        List<K> ends = new ArrayList<>(from);
        int starts = ends.size();
        ends.addAll(to);
        EdgeList.checkLengths(starts, ends.size() - starts, "ends");
        return ends;
    }

    /** Returns the forest, given an array of every edge's start vertex followed by every edge's end vertex. */
    private static int[] ofNumberedEnds(int[] numbers, int vertexCount) {
        int edges = numbers.length / 2;
        return ForestSteps.forest(
                new Edges(vertexCount, Arrays.copyOf(numbers, edges), Arrays.copyOfRange(numbers, edges, 2 * edges)));
    }
}
