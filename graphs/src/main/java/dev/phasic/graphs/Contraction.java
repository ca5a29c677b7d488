package dev.phasic.graphs;

import dev.phasic.algorithms.internal.Groups;
import dev.phasic.graphs.internal.Ends;
import dev.phasic.graphs.internal.ParallelEdges;
import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.internal.Grain;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;

/**
 * Edge contraction in parallel, in expected linear work.
 *
 * <pre>{@code
 * EdgeList coarse = Contraction.of(edges, Matching.labels(edges), Double::sum);
 * }</pre>
 */
public final class Contraction {
    private static final int GRAIN = 1 << 13;

    /** Up to here the plain loop is done before the passes would be. */
    private static final int FEW_EDGES = 1 << 9;

    private Contraction() {}

    /**
     * Replaces each vertex by its label, drops loops, and merges the edges on the same two labels, as the sequential
     * loop does. A merged edge has the first one's place and direction, and the weights folded left in input order, so
     * any combiner works. The result is weighted, and has the same number of vertices, or more if a label needs them.
     *
     * @throws IllegalArgumentException if there is not one label for each vertex, or a label is negative
     */
    public static EdgeList of(EdgeList edges, int[] labels, DoubleBinaryOperator combiner) {
        return Grain.covers(FEW_EDGES, edges.edgeCount())
                ? oneByOne(edges, labels, combiner)
                : of(edges, labels, combiner, ParallelEdges::byPartition);
    }

    private static EdgeList oneByOne(EdgeList edges, int[] labels, DoubleBinaryOperator combiner) {
        int vertexCount = vertexCount(edges, labels);
        var places = new Long2IntOpenHashMap(edges.edgeCount());
        var from = new IntArrayList(edges.edgeCount());
        var to = new IntArrayList(edges.edgeCount());
        var weights = new DoubleArrayList(edges.edgeCount());
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            int a = labels[edges.from(edge)];
            int b = labels[edges.to(edge)];
            long ends = WordKind.pair(Math.min(a, b), Math.max(a, b));
            int place = places.getOrDefault(ends, -1);
            if (place >= 0) {
                weights.set(place, combiner.applyAsDouble(weights.getDouble(place), edges.weight(edge)));
            } else if (a != b) {
                places.put(ends, from.size());
                from.add(a);
                to.add(b);
                weights.add(edges.weight(edge));
            }
        }
        return new EdgeList(vertexCount, from.toIntArray(), to.toIntArray(), weights.toDoubleArray());
    }

    static EdgeList of(EdgeList edges, int[] labels, DoubleBinaryOperator combiner, Function<Ends, Groups> grouping) {
        int vertexCount = vertexCount(edges, labels);
        var relabelled = new Ends(vertexCount, relabel(edges.ends.from(), labels), relabel(edges.ends.to(), labels));
        int[] proper = Pack.indices(
                edges.edgeCount(), edge -> relabelled.from()[edge] != relabelled.to()[edge]);
        Ends loopless = relabelled.select(proper);

        Groups groups = grouping.apply(loopless);
        Ends merged = loopless.select(groups.firsts());
        return new EdgeList(
                vertexCount, merged.from(), merged.to(), groups.fold(i -> edges.weight(proper[i]), combiner));
    }

    private static int[] relabel(int[] vertices, int[] labels) {
        int[] relabelled = new int[vertices.length];
        Parallel.forEachRange(0, vertices.length, GRAIN, (from, to) -> {
            for (int i = from; i < to; i++) {
                relabelled[i] = labels[vertices[i]];
            }
        });
        return relabelled;
    }

    private static int vertexCount(EdgeList edges, int[] labels) {
        if (labels.length != edges.vertexCount()) {
            throw new IllegalArgumentException(
                    "there are " + edges.vertexCount() + " vertices but " + labels.length + " labels");
        }
        return (int) Reduce.longs(
                labels.length,
                vertex -> {
                    if (labels[vertex] < 0 || labels[vertex] >= EdgeList.MAX_VERTICES) {
                        throw new IllegalArgumentException(
                                "vertex " + vertex + " has the label " + labels[vertex] + ", which cannot be a vertex");
                    }
                    return labels[vertex] + 1L;
                },
                labels.length,
                Math::max);
    }
}
