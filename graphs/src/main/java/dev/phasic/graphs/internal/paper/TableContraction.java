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
 * The paper's edge contraction, in which a table merges the edges between the same two labels. A table combines values
 * in the order in which they arrive, which is deterministic only for an associative and commutative combiner. So here
 * the table only finds the first edge of each pair of labels, and the weights are combined afterwards in input order.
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
        int[] nonLoops = labels.nonLoopEdges();
        ComparisonTable firstEdges = tables.create(
                WordKind.pointers((a, b) -> Long.compare(labels.pairOf(a), labels.pairOf(b))), nonLoops.length);
        firstEdges.insertFrom(nonLoops.length, (i, out) -> out.accept(pointerTo(nonLoops[i])));

        int[] firsts = Tabulate.ints(nonLoops.length, i -> (int) firstEdges.find(pointerTo(nonLoops[i])));
        double[] weights = Tabulate.doubles(nonLoops.length, i -> edges.weight(nonLoops[i]));
        Keyed<int[], double[]> merged = ByKey.reduce(firsts, weights, combiner);
        return labels.relabel(merged.keys(), merged.values());
    }

    private long pointerTo(int edge) {
        return WordKind.pointer(HASH.longAt(labels.pairOf(edge)), edge);
    }
}
