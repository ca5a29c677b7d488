package dev.phasic.graphs;

import dev.phasic.graphs.internal.components.ConcurrentUnionFind;
import dev.phasic.graphs.internal.components.Tarjan;
import dev.phasic.parallel.Find;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Tabulate;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Connected components in parallel, in nearly linear work. */
public final class Components {
    private Components() {}

    /**
     * Returns for each vertex the smallest vertex of its component, as the sequential algorithm does. Edges have no
     * direction here.
     */
    public static int[] labels(EdgeList edges) {
        return ConcurrentUnionFind.labels(edges.arrays);
    }

    /**
     * Returns for each vertex the smallest vertex of its strongly connected component, as Tarjan's algorithm does, in
     * linear work. The component of the best-connected vertex, which in real graphs is a giant, is found in parallel.
     * So are the vertices that lack a way in or a way out. One thread takes the rest.
     */
    public static int[] strong(Graph graph) {
        Graph reversed = graph.reversed();
        IntToDoubleFunction routes = vertex -> (double) graph.degree(vertex) * reversed.degree(vertex);
        int pivot = Find.max(graph.vertexCount(), routes);
        if (pivot < 0) {
            return new int[0];
        }
        int[] forwards = Bfs.from(graph, pivot).depths();
        int[] backwards = Bfs.from(reversed, pivot).depths();
        IntPredicate isWithPivot = vertex -> forwards[vertex] >= 0 && backwards[vertex] >= 0;
        int smallest = Find.first(graph.vertexCount(), isWithPivot);
        int[] labels = Tabulate.ints(
                graph.vertexCount(),
                vertex ->
                        isWithPivot.test(vertex) ? smallest : routes.applyAsDouble(vertex) == 0 ? vertex : Tarjan.OPEN);

        var rest = new Tarjan(graph.out, labels);
        for (int root : Pack.indices(labels.length, vertex -> labels[vertex] == Tarjan.OPEN)) {
            rest.labelFrom(root);
        }
        return labels;
    }
}
