package dev.phasic.graphs.internal.paper;

import dev.phasic.algorithms.ByKey;
import dev.phasic.algorithms.Keyed;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.internal.contraction.Relabelling;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.ComparisonTable;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Tabulate;
import java.util.function.DoubleBinaryOperator;

/**
 * The paper's edge contraction, in which the edges between the same two labels meet in a table. A table combines in
 * arrival order, which only an exact commutative combiner can bear. So it keeps each pair's first edge, and the weights
 * are then folded into that one in input order.
 */
public final class TableContraction {
    private static final IndexedRandom HASH = IndexedRandom.of(0);

    private final EdgeList edges;
    private final Relabelling labels;

    public TableContraction(EdgeList edges, int[] labels) {
        this.edges = edges;
        this.labels = new Relabelling(edges, labels);
    }

    public EdgeList contract(DoubleBinaryOperator combiner, TableMaker tables) {
        int[] proper = labels.properEdges();
        ComparisonTable firstEdges = tables.create(
                WordKind.pointers((a, b) -> Long.compare(labels.pairOf(a), labels.pairOf(b))), proper.length);
        firstEdges.insertFrom(proper.length, (i, out) -> out.accept(pointerTo(proper[i])));

        int[] firsts = Tabulate.ints(proper.length, i -> (int) firstEdges.find(pointerTo(proper[i])));
        double[] weights = Tabulate.doubles(proper.length, i -> edges.weight(proper[i]));
        Keyed<int[], double[]> merged = ByKey.reduce(firsts, weights, combiner);
        return labels.relabel(merged.keys(), merged.values());
    }

    private long pointerTo(int edge) {
        return WordKind.pointer(HASH.longAt(labels.pairOf(edge)), edge);
    }
}
