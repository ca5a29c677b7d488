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
    /** Up to here the sequential loop is done before the passes would be. */
    private static final int FEW_EDGES = 1 << 9;

    private Contraction() {}

    /**
     * Replaces each vertex by its label, drops loops, and merges the edges on the same two labels, as the sequential
     * loop does. A merged edge has the first one's place and direction, and the weights folded left in input order, so
     * any combiner works. The result is weighted, and has the same number of vertices, or more if a label needs them.
     *
     * @throws IllegalArgumentException if there is not one label for each vertex, a label is negative, or the weights
     *     of a merged edge combine to NaN or an infinity
     */
    public static EdgeList of(EdgeList edges, int[] labels, DoubleBinaryOperator combiner) {
        var labelling = new Relabelling(edges, labels);
        if (edges.edgeCount() <= Parallel.grain(FEW_EDGES)) {
            return oneByOne(edges, labelling, combiner);
        }
        int[] proper = labelling.properEdges();
        Numbered merged = Semisort.number(proper.length, WordSource.computed(i -> labelling.pairOf(proper[i])));
        int[] kept = Tabulate.ints(merged.count(), number -> proper[merged.firsts()[number]]);
        double[] weights = Tabulate.doubles(kept.length, number -> edges.weight(kept[number]));
        merged.forEachRepeat(
                (number, i) -> weights[number] = combiner.applyAsDouble(weights[number], edges.weight(proper[i])));
        return labelling.relabel(kept, weights);
    }

    private static EdgeList oneByOne(EdgeList edges, Relabelling labelling, DoubleBinaryOperator combiner) {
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
