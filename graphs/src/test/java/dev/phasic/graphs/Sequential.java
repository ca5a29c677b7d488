package dev.phasic.graphs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The textbook loops that define the results. */
final class Sequential {
    private Sequential() {}

    /** Returns the parents and the depths. */
    static int[][] bfs(EdgeList edges, boolean directed, int source) {
        List<List<Integer>> neighbours = IntStream.range(0, edges.vertexCount())
                .<List<Integer>>mapToObj(unused -> new ArrayList<>())
                .toList();
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            neighbours.get(edges.from(edge)).add(edges.to(edge));
            if (!directed) {
                neighbours.get(edges.to(edge)).add(edges.from(edge));
            }
        }
        int[] parents = IntStream.range(0, edges.vertexCount())
                .map(vertex -> vertex == source ? source : -1)
                .toArray();
        int[] depths = IntStream.of(parents).map(parent -> parent < 0 ? -1 : 0).toArray();
        for (List<Integer> level = List.of(source); !level.isEmpty(); ) {
            List<Integer> next = new ArrayList<>();
            for (int parent : level) {
                for (int child : neighbours.get(parent)) {
                    if (parents[child] < 0) {
                        parents[child] = parent;
                        depths[child] = depths[parent] + 1;
                        next.add(child);
                    }
                }
            }
            level = next.stream().sorted().toList();
        }
        return new int[][] {parents, depths};
    }

    /** An edge as it leads from one vertex. */
    record Arc(int from, int to, double weight) {}

    static List<Arc> arcs(EdgeList edges, boolean directed) {
        return IntStream.range(0, edges.edgeCount())
                .mapToObj(edge -> new Arc(edges.from(edge), edges.to(edge), edges.weight(edge)))
                .flatMap(arc -> directed ? Stream.of(arc) : Stream.of(arc, new Arc(arc.to, arc.from, arc.weight)))
                .toList();
    }

    static double[] dijkstra(EdgeList edges, boolean directed, int source) {
        record Entry(double distance, int vertex) {}
        Map<Integer, List<Arc>> lists = arcs(edges, directed).stream().collect(Collectors.groupingBy(Arc::from));
        double[] distances = new double[edges.vertexCount()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        var heap = new PriorityQueue<>(Comparator.comparingDouble(Entry::distance));
        for (heap.add(new Entry(0, source)); !heap.isEmpty(); ) {
            Entry nearest = heap.remove();
            if (distances[nearest.vertex] == Double.POSITIVE_INFINITY) {
                distances[nearest.vertex] = nearest.distance;
                lists.getOrDefault(nearest.vertex, List.of())
                        .forEach(arc -> heap.add(new Entry(nearest.distance + arc.weight, arc.to)));
            }
        }
        return distances;
    }

    static int[] pathParents(EdgeList edges, boolean directed, int source, double[] distances) {
        List<Arc> tight = arcs(edges, directed).stream()
                .filter(arc -> distances[arc.from] + arc.weight == distances[arc.to])
                .toList();
        int[] from = tight.stream().mapToInt(Arc::from).toArray();
        int[] to = tight.stream().mapToInt(Arc::to).toArray();
        return bfs(EdgeList.of(edges.vertexCount(), from, to), true, source)[0];
    }

    /** Returns the limit, to about 1e-12. */
    static double[] pageRank(EdgeList edges, boolean directed, double damping) {
        List<Arc> arcs = arcs(edges, directed);
        int count = edges.vertexCount();
        double[] leaving = new double[count];
        arcs.forEach(arc -> leaving[arc.from] += arc.weight);
        double[] ranks = new double[count];
        Arrays.fill(ranks, 1.0 / count);
        for (double error = 2; error > 1e-12; error *= damping) {
            double[] last = ranks.clone();
            double stranded = IntStream.range(0, count)
                    .filter(v -> leaving[v] == 0)
                    .mapToDouble(v -> last[v])
                    .sum();
            Arrays.fill(ranks, (1 - damping + damping * stranded) / count);
            arcs.forEach(arc ->
                    ranks[arc.to] += arc.weight == 0 ? 0 : damping * last[arc.from] * arc.weight / leaving[arc.from]);
        }
        return ranks;
    }

    static int[] colours(EdgeList edges) {
        Map<Integer, List<Arc>> lists = arcs(edges, false).stream().collect(Collectors.groupingBy(Arc::from));
        int[] colours = new int[edges.vertexCount()];
        for (int vertex = 0; vertex < colours.length; vertex++) {
            var taken = new BitSet();
            lists.getOrDefault(vertex, List.of()).stream()
                    .filter(arc -> arc.to < arc.from)
                    .forEach(arc -> taken.set(colours[arc.to]));
            colours[vertex] = taken.nextClearBit(0);
        }
        return colours;
    }

    static int[] forest(EdgeList edges) {
        int[] parents = IntStream.range(0, edges.vertexCount()).toArray();
        return IntStream.range(0, edges.edgeCount())
                .filter(edge -> join(parents, edges, edge))
                .toArray();
    }

    static int[] minimumForest(EdgeList edges) {
        int[] parents = IntStream.range(0, edges.vertexCount()).toArray();
        return IntStream.range(0, edges.edgeCount())
                .boxed()
                .sorted(Comparator.comparing(edge -> edges.weight(edge) + 0.0))
                .filter(edge -> join(parents, edges, edge))
                .mapToInt(edge -> edge)
                .sorted()
                .toArray();
    }

    static int[] components(EdgeList edges) {
        int[] parents = IntStream.range(0, edges.vertexCount()).toArray();
        IntStream.range(0, edges.edgeCount()).forEach(edge -> join(parents, edges, edge));
        return IntStream.range(0, parents.length)
                .map(vertex -> root(parents, vertex))
                .toArray();
    }

    private static boolean join(int[] parents, EdgeList edges, int edge) {
        int a = root(parents, edges.from(edge));
        int b = root(parents, edges.to(edge));
        parents[Math.max(a, b)] = Math.min(a, b);
        return a != b;
    }

    private static int root(int[] parents, int start) {
        int vertex = start;
        while (parents[vertex] != vertex) {
            parents[vertex] = parents[parents[vertex]];
            vertex = parents[vertex];
        }
        return vertex;
    }

    static int[] matching(EdgeList edges) {
        boolean[] taken = new boolean[edges.vertexCount()];
        return IntStream.range(0, edges.edgeCount())
                .filter(edge -> {
                    boolean free =
                            edges.from(edge) != edges.to(edge) && !taken[edges.from(edge)] && !taken[edges.to(edge)];
                    taken[edges.from(edge)] |= free;
                    taken[edges.to(edge)] |= free;
                    return free;
                })
                .toArray();
    }

    static EdgeList contraction(EdgeList edges, int[] labels, DoubleBinaryOperator combiner) {
        record Edge(int from, int to, double weight) {}
        Map<Set<Integer>, Edge> merged = new LinkedHashMap<>();
        for (int i = 0; i < edges.edgeCount(); i++) {
            var edge = new Edge(labels[edges.from(i)], labels[edges.to(i)], edges.weight(i));
            if (edge.from != edge.to) {
                merged.merge(
                        Set.of(edge.from, edge.to),
                        edge,
                        (first, next) ->
                                new Edge(first.from, first.to, combiner.applyAsDouble(first.weight, next.weight)));
            }
        }
        return EdgeList.of(
                labels.length,
                merged.values().stream().mapToInt(Edge::from).toArray(),
                merged.values().stream().mapToInt(Edge::to).toArray(),
                merged.values().stream().mapToDouble(Edge::weight).toArray());
    }
}
