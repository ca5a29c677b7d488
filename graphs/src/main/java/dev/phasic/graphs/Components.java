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
     * Returns for each vertex the smallest vertex of its component, as the sequential algorithm does. The direction of
     * edges is ignored.
     */
    public static int[] labels(EdgeList edges) {
        return ConcurrentUnionFind.labels(edges.arrays);
    }

    /**
     * Returns for each vertex the smallest vertex of its strongly connected component, as Tarjan's algorithm does, in
     * linear work. The component of the vertex with the largest product of in-degree and out-degree is found in
     * parallel; in real graphs this is usually the giant component. Vertices with no incoming or no outgoing edge are
     * also labelled in parallel. One thread labels the remaining vertices.
     */
    public static int[] strong(Graph graph) {
        Graph reversed = graph.reversed();
        IntToDoubleFunction degreeProduct = vertex -> (double) graph.degree(vertex) * reversed.degree(vertex);
        int pivot = Find.max(graph.vertexCount(), degreeProduct);
        if (pivot < 0) {
            return new int[0];
        }
        int[] forwards = Bfs.from(graph, pivot).depths();
        int[] backwards = Bfs.from(reversed, pivot).depths();
        IntPredicate isInPivotComponent = vertex -> forwards[vertex] >= 0 && backwards[vertex] >= 0;
        int smallest = Find.first(graph.vertexCount(), isInPivotComponent);
        int[] labels = Tabulate.ints(
                graph.vertexCount(),
                vertex -> isInPivotComponent.test(vertex)
                        ? smallest
                        : degreeProduct.applyAsDouble(vertex) == 0 ? vertex : Tarjan.UNLABELLED);

        var rest = new Tarjan(graph.out, labels);
        for (int root : Pack.indices(labels.length, vertex -> labels[vertex] == Tarjan.UNLABELLED)) {
            rest.labelFrom(root);
        }
        return labels;
    }
}
