package dev.phasic.spark;

import dev.phasic.algorithms.ByKey;
import dev.phasic.algorithms.Distinct;
import dev.phasic.graphs.Components;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.SpanningForest;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Sort;
import dev.phasic.parallel.Tabulate;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Edges on one executor, in flat arrays. */
final class Edges implements Serializable {
    private static final long serialVersionUID = 1;

    final long[] places;
    final long[] from;
    final long[] to;
    final double[] weights;

    Edges(int count) {
        places = new long[count];
        from = new long[count];
        to = new long[count];
        weights = new double[count];
    }

    static Edges join(List<Edges> parts) {
        var all = new Edges(parts.stream().mapToInt(Edges::count).sum());
        int at = 0;
        for (Edges part : parts) {
            for (int edge = 0; edge < part.count(); edge++) {
                all.set(at++, part, edge);
            }
        }
        return all;
    }

    int count() {
        return places.length;
    }

    Edges select(int[] indices) {
        var selected = new Edges(indices.length);
        Parallel.forEach(0, indices.length, i -> selected.set(i, this, indices[i]));
        return selected;
    }

    private void set(int at, Edges source, int edge) {
        places[at] = source.places[edge];
        from[at] = source.from[edge];
        to[at] = source.to[edge];
        weights[at] = source.weights[edge];
    }

    /**
     * Returns the edges of the minimum spanning forest, and the first self-loop of each vertex that has one. Without
     * those, a vertex that has only self-loops would disappear.
     */
    Edges forestAndLoops() {
        Edges sorted = sorted();
        int[] forest = SpanningForest.of(sorted.from, sorted.to);
        int[] loops = Pack.indices(count(), edge -> sorted.from[edge] == sorted.to[edge]);
        long[] firstLoops = ByKey.reduce(
                        sorted.select(loops).from,
                        IntStream.of(loops).asLongStream().toArray(),
                        (first, next) -> first)
                .values();
        return sorted.select(
                IntStream.concat(IntStream.of(forest), LongStream.of(firstLoops).mapToInt(Math::toIntExact))
                        .toArray());
    }

    /** Sorts by weight, then place, then endpoints. Only identical edges tie, so the forest is unique. */
    private Edges sorted() {
        Edges byPlace = sortedBy(edges -> edges.places);
        if (IntStream.range(1, count()).anyMatch(i -> byPlace.places[i - 1] == byPlace.places[i])) {
            return sortedBy(edges -> edges.to)
                    .sortedBy(edges -> edges.from)
                    .sortedBy(edges -> edges.places)
                    .sortedByWeight();
        }
        return byPlace.sortedByWeight();
    }

    private Edges sortedBy(Function<Edges, long[]> key) {
        return select(Sort.indices(key.apply(this)));
    }

    private Edges sortedByWeight() {
        return select(Sort.indices(weights));
    }

    /** Returns each vertex once. */
    long[] vertices() {
        return Distinct.of(
                LongStream.concat(LongStream.of(from), LongStream.of(to)).toArray());
    }

    /** Returns the smallest vertex of each vertex's component, given the vertices in ascending order. */
    long[] labels(long[] vertices) {
        int[] labels = Components.labels(EdgeList.of(vertices.length, ranks(from, vertices), ranks(to, vertices)));
        return IntStream.of(labels).mapToLong(label -> vertices[label]).toArray();
    }

    private static int[] ranks(long[] ends, long[] vertices) {
        return Tabulate.ints(ends.length, i -> Arrays.binarySearch(vertices, ends[i]));
    }
}
