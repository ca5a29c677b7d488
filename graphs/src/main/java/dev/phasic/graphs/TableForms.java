package dev.phasic.graphs;

import dev.phasic.graphs.internal.paper.TableBfs;
import dev.phasic.graphs.internal.paper.TableContraction;
import dev.phasic.graphs.internal.paper.TableForest;
import dev.phasic.graphs.internal.paper.TableMaker;
import dev.phasic.hashtable.baseline.Baseline;
import java.util.function.DoubleBinaryOperator;

/**
 * Breadth-first search, spanning forest and edge contraction as Shun and Blelloch write them, on a hash table. Each
 * equals its sequential loop, and so gives what {@link Bfs}, {@link SpanningForest} or {@link Contraction} gives. Those
 * classes are faster. The methods here are meant to be read beside section 5 of the paper, and to time one table
 * against another. They use only operations that are available to your own code.
 *
 * <pre>{@code
 * int[] parents = TableForms.bfs(graph, 0);
 * int[] kept = TableForms.spanningForest(edges, Baseline.LINEAR_ND);
 * }</pre>
 *
 * <p>They run on the library's deterministic table, or on a comparison table with the same result. A table that lacks a
 * capability that the algorithm needs is refused with an {@link IllegalArgumentException} that names it.
 */
public final class TableForms {
    private TableForms() {}

    /**
     * Returns the parents that {@link Bfs#from} gives, with -1 for a vertex that is not reached.
     *
     * @throws IllegalArgumentException if the source is not a vertex
     */
    public static int[] bfs(Graph graph, int source) {
        return TableBfs.parents(graph, source, TableMaker.LIBRARY);
    }

    /** Returns the same parents, from any comparison table that threads may share. */
    public static int[] bfs(Graph graph, int source, Baseline table) {
        return TableBfs.parents(graph, source, TableMaker.ofSets(table));
    }

    /** Returns the edges that {@link SpanningForest#of(EdgeList)} keeps. */
    public static int[] spanningForest(EdgeList edges) {
        return new TableForest(edges, TableMaker.LIBRARY).keptEdges();
    }

    /** Returns the same edges, from any comparison table that threads may share and that combines values. */
    public static int[] spanningForest(EdgeList edges, Baseline table) {
        return new TableForest(edges, TableMaker.ofMaps(table)).keptEdges();
    }

    /**
     * Returns the edges that {@link Contraction#of} gives.
     *
     * @throws IllegalArgumentException for the labels and weights that that method refuses
     */
    public static EdgeList contraction(EdgeList edges, int[] labels, DoubleBinaryOperator combiner) {
        return new TableContraction(edges, labels).contract(combiner, TableMaker.LIBRARY);
    }

    /** Returns the same edges, from any comparison table that threads may share and that combines values. */
    public static EdgeList contraction(EdgeList edges, int[] labels, DoubleBinaryOperator combiner, Baseline table) {
        return new TableContraction(edges, labels).contract(combiner, TableMaker.ofMaps(table));
    }
}
