package dev.phasic.cli;

import dev.phasic.algorithms.Distinct;
import dev.phasic.algorithms.Sequences;
import dev.phasic.geometry.Delaunay;
import dev.phasic.geometry.Mesh;
import dev.phasic.geometry.Points;
import dev.phasic.geometry.Refinement;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graph;
import dev.phasic.graphs.Graphs;
import dev.phasic.graphs.Matching;
import dev.phasic.graphs.TableForms;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.Baseline;
import dev.phasic.hashtable.baseline.ComparisonTable;
import dev.phasic.parallel.Parallel;
import dev.phasic.strings.SuffixTree;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A computation on a generated input, for the demo.
 *
 * @param computation gives the arrays of the result
 */
record Application(String name, Supplier<List<Object>> computation) {
    private static final long SEED = 1;

    /**
     * Returns the paper's applications, each using the deterministic hash table, on inputs of about {@code size} items.
     */
    static List<Application> all(int size) {
        long[] keys = Sequences.uniform(size, SEED);
        EdgeList edges = Graphs.random(size / 4 + 1, size, SEED);
        double[] points = Points.inSquare(size / 20, SEED);
        List<byte[]> words = Sequences.trigramWords(size / 5, SEED).stream()
                .map(word -> word.getBytes(StandardCharsets.UTF_8))
                .toList();
        String text = String.join(" ", Sequences.trigramWords(size / 5, SEED + 1));
        Graph graph = Graph.undirected(edges);
        return List.of(
                new Application("remove duplicates", () -> List.of(Distinct.inTableOrder(keys))),
                new Application(
                        "Delaunay refinement",
                        // With a limit on the points, refinement uses only the paper's algorithm, and so the table.
                        () -> arrays(Refinement.minAngle(30).maxPoints(size).refine(Delaunay.triangulate(points)))),
                new Application("suffix tree", () -> search(SuffixTree.of(text), words)),
                new Application(
                        "edge contraction",
                        () -> arrays(TableForms.contraction(edges, Matching.labels(edges), Double::sum))),
                new Application("breadth-first search", () -> List.of(TableForms.bfs(graph, 0))),
                new Application("spanning forest", () -> List.of(TableForms.spanningForest(edges))));
    }

    private static List<Object> search(SuffixTree index, List<byte[]> patterns) {
        return List.of(index.countEach(patterns), index.indexOfEach(patterns));
    }

    private static List<Object> arrays(Mesh mesh) {
        return List.of(mesh.coordinates(), mesh.triangles());
    }

    private static List<Object> arrays(EdgeList edges) {
        int count = edges.edgeCount();
        return List.of(
                IntStream.range(0, count).map(edges::from).toArray(),
                IntStream.range(0, count).map(edges::to).toArray(),
                IntStream.range(0, count).mapToDouble(edges::weight).toArray());
    }

    /** Returns two other ways to remove the same duplicates, whose output order depends on the thread schedule. */
    static List<Application> contrasts(int size) {
        long[] keys = Sequences.uniform(size, SEED);
        return List.of(
                new Application("linear-nd", () -> List.of(distinctByLinearProbing(keys))),
                new Application("ConcurrentHashMap", () -> List.of(distinctByConcurrentSet(keys))));
    }

    private static long[] distinctByLinearProbing(long[] keys) {
        ComparisonTable table =
                Baseline.LINEAR_ND.create(WordKind.KEYS, (int) Math.min(Baseline.MAX_SLOTS, 2L * keys.length));
        table.insertFrom(keys.length, (i, out) -> out.accept(keys[i]));
        return table.elements();
    }

    private static long[] distinctByConcurrentSet(long[] keys) {
        // The keys are scrambled to resemble real ids. Consecutive numbers would each get their own bin, and without
        // collisions the order would not vary.
        Set<Long> set = ConcurrentHashMap.newKeySet();
        Parallel.forEach(0, keys.length, i -> set.add(keys[i] * 0x9e3779b97f4a7c15L));
        return set.stream().mapToLong(Long::longValue).toArray();
    }
}
