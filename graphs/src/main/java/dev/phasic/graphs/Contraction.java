package dev.phasic.graphs;

import dev.phasic.algorithms.internal.Numbered;
import dev.phasic.algorithms.internal.semisort.Semisort;
import dev.phasic.graphs.internal.contraction.Relabelling;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.WordSource;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/**
 * Edge contraction in parallel, in expected linear work.
 *
 * <pre>{@code
 * EdgeList coarse = Contraction.of(edges, Matching.labels(edges), Double::sum);
 * }</pre>
 */
public final class Contraction {
    /** With at most this many edges, the sequential loop is faster than the parallel passes. */
    private static final int MAX_SEQUENTIAL_EDGES = 1 << 9;

    private Contraction() {}

    /**
     * Replaces each vertex by its label, drops loops, and merges the edges that join the same two labels, as the
     * sequential loop does. A merged edge takes the position and direction of the first of its edges. Their weights are
     * combined from left to right in input order, so the combiner need not be associative or commutative. The result is
     * weighted, and has the same number of vertices, or more if a label needs them.
     *
     * @throws IllegalArgumentException if there is not one label for each vertex, a label is negative, or the weights
     *     of a merged edge combine to NaN or an infinity
     */
    public static EdgeList of(EdgeList edges, int[] labels, DoubleBinaryOperator combiner) {
        var labelling = new Relabelling(edges, labels);
        if (edges.edgeCount() <= Parallel.grain(MAX_SEQUENTIAL_EDGES)) {
            return contractSequentially(edges, labelling, combiner);
        }
        int[] nonLoops = labelling.nonLoopEdges();
        Numbered merged = Semisort.number(nonLoops.length, WordSource.computed(i -> labelling.pairOf(nonLoops[i])));
        int[] kept = Tabulate.ints(merged.count(), number -> nonLoops[merged.firsts()[number]]);
        double[] weights = Tabulate.doubles(kept.length, number -> edges.weight(kept[number]));
        merged.forEachRepeat(
                (number, i) -> weights[number] = combiner.applyAsDouble(weights[number], edges.weight(nonLoops[i])));
        return labelling.relabel(kept, weights);
    }

    private static EdgeList contractSequentially(EdgeList edges, Relabelling labelling, DoubleBinaryOperator combiner) {
        var places = new Long2IntOpenHashMap(edges.edgeCount());
        var kept = new IntArrayList(edges.edgeCount());
        double[] weights = new double[edges.edgeCount()];
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            int place = places.getOrDefault(labelling.pairOf(edge), -1);
            if (place >= 0) {
                weights[place] = combiner.applyAsDouble(weights[place], edges.weight(edge));
            } else if (!labelling.isLoop(edge)) {
                places.put(labelling.pairOf(edge), kept.size());
                weights[kept.size()] = edges.weight(edge);
                kept.add(edge);
            }
        }
        return labelling.relabel(kept.toIntArray(), Arrays.copyOf(weights, kept.size()));
    }
}
