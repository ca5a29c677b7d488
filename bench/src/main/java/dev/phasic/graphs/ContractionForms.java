package dev.phasic.graphs;

import dev.phasic.graphs.internal.ParallelEdges;

/** Lets the benchmarks reach the table form of contraction, which is private to this package. */
public final class ContractionForms {
    private ContractionForms() {}

    /** Contracts by the paper's table, summing the weights. */
    public static EdgeList byTable(EdgeList edges, int[] labels) {
        return Contraction.of(edges, labels, Double::sum, ParallelEdges::byTable);
    }
}
