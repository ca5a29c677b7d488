package dev.phasic.graphs.internal.contraction;

import dev.phasic.algorithms.internal.Groups;
import dev.phasic.graphs.internal.Edges;
import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Grain;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;

/**
 * Relabels edges, drops the loops, and merges those that have become parallel.
 *
 * @param vertexCount more than any label
 */
@SuppressWarnings("ArrayRecordComponent")
public record EdgeContraction(int[] labels, int vertexCount, DoubleBinaryOperator combiner) {
    private static final int GRAIN = 1 << 13;

    /** Up to here the plain loop is done before the passes would be. */
    private static final int FEW_EDGES = 1 << 9;

    /** Contracts the edges, and groups the parallel ones by partition. */
    public Edges apply(Edges edges) {
        return Grain.covers(FEW_EDGES, edges.count()) ? oneByOne(edges) : apply(edges, EdgeContraction::byPartition);
    }

    /** Contracts the edges, given a way to group those with the same {@link #pairOf pair} of ends. */
    public Edges apply(Edges edges, Function<Edges, Groups> grouping) {
        var relabelled = new Edges(vertexCount, relabel(edges.from()), relabel(edges.to()));
        int[] proper = Pack.indices(
                edges.count(), edge -> relabelled.from()[edge] != relabelled.to()[edge]);
        Edges loopless = relabelled.select(proper);
        Groups groups = grouping.apply(loopless);
        Edges merged = loopless.select(groups.firsts());
        return new Edges(vertexCount, merged.from(), merged.to(), groups.fold(i -> edges.weight(proper[i]), combiner));
    }

    /** Returns an edge's two ends as a word that is the same for either direction. */
    public static long pairOf(Edges edges, int edge) {
        int a = edges.from()[edge];
        int b = edges.to()[edge];
        return WordKind.pair(Math.min(a, b), Math.max(a, b));
    }

    private static Groups byPartition(Edges edges) {
        return Groups.of(edges.count(), (from, to, words) -> {
            for (int edge = from; edge < to; edge++) {
                words[edge - from] = pairOf(edges, edge);
            }
        });
    }

    private int[] relabel(int[] vertices) {
        int[] relabelled = new int[vertices.length];
        Parallel.forEachRange(0, vertices.length, GRAIN, (from, to) -> {
            for (int i = from; i < to; i++) {
                relabelled[i] = labels[vertices[i]];
            }
        });
        return relabelled;
    }

    private Edges oneByOne(Edges edges) {
        var places = new Long2IntOpenHashMap(edges.count());
        var from = new IntArrayList(edges.count());
        var to = new IntArrayList(edges.count());
        var weights = new DoubleArrayList(edges.count());
        for (int edge = 0; edge < edges.count(); edge++) {
            int a = labels[edges.from()[edge]];
            int b = labels[edges.to()[edge]];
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
        return new Edges(vertexCount, from.toIntArray(), to.toIntArray(), weights.toDoubleArray());
    }
}
