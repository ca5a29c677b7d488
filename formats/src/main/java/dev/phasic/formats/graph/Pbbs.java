package dev.phasic.formats.graph;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.Batches;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.RowReader;
import dev.phasic.formats.text.Separator;
import dev.phasic.formats.text.Tokens;
import dev.phasic.graphs.EdgeList;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.Tabulate;
import java.util.Arrays;

/**
 * Reads the graph formats of the Problem Based Benchmark Suite. An {@code AdjacencyGraph} has the numbers of vertices
 * and edges, each vertex's offset, each edge's target, and then any weights. An {@code EdgeArray} has each edge's ends
 * and any weight, and its vertices are all the numbers from 0 to the largest that occurs. Any white space separates the
 * numbers.
 */
final class Pbbs {
    private Pbbs() {}

    static NamedEdges read(RowReader reader) throws FileException {
        reader.skipComments("#", false);
        var first = reader.peek();
        String kind = first == null ? "" : new Fields(first, 0, Separator.SPACES).text(0);
        return switch (kind) {
            case "EdgeArray", "WeightedEdgeArray" -> readEdgeArray(reader, kind.startsWith("Weighted"));
            case "AdjacencyGraph", "WeightedAdjacencyGraph" -> readAdjacency(reader, kind.startsWith("Weighted"));
            default -> throw reader.error("a PBBS graph starts with AdjacencyGraph, EdgeArray or their weighted forms");
        };
    }

    private static NamedEdges readEdgeArray(RowReader reader, boolean weighted) throws FileException {
        var tokens = new Tokens(reader);
        tokens.takeOne("first word", Fields::text);
        int stride = weighted ? 3 : 2;
        var numbers = new Batches<>(double[]::new);
        tokens.take(Long.MAX_VALUE, size -> {
            int before = numbers.length();
            double[] batch = numbers.next(size);
            return (row, field, index) -> batch[index] = (before + index) % stride == 2
                    ? row.number(field, "weight")
                    : EdgeBatches.vertexCountWithinHeap(row, field, "vertex");
        });
        double[] all = numbers.join();
        if (all.length % stride != 0) {
            throw reader.error("the last edge is cut short: each has " + stride + " numbers");
        }
        int count = all.length / stride;
        int[] from = Tabulate.ints(count, edge -> (int) all[stride * edge]);
        int[] to = Tabulate.ints(count, edge -> (int) all[stride * edge + 1]);
        int vertices = 1 + (int) Reduce.longs(count, edge -> Math.max(from[edge], to[edge]), -1, Math::max);
        EdgeList edges = weighted
                ? EdgeList.of(vertices, from, to, Tabulate.doubles(count, edge -> all[stride * edge + 2]))
                : EdgeList.of(vertices, from, to);
        return new NamedEdges(edges, VertexNames.consecutive(0, vertices), false);
    }

    private static NamedEdges readAdjacency(RowReader reader, boolean weighted) throws FileException {
        var tokens = new Tokens(reader);
        tokens.takeOne("first word", Fields::text);
        int vertices = tokens.takeOne("number of vertices", EdgeBatches::declaredVertices);
        int count = tokens.takeOne("number of edges", (row, field) -> row.count(field, "number of edges"));
        int[] offsets = integers(tokens, vertices, "offset", count);
        int[] to = integers(tokens, count, "target", vertices - 1);
        var weights = new Batches<>(double[]::new);
        tokens.takeDeclared(weighted ? count : 0, "weights", size -> {
            double[] batch = weights.next(size);
            return (row, field, index) -> batch[index] = row.number(field, "weight");
        });
        tokens.requireEnd();

        for (int vertex = 0; vertex < vertices; vertex++) {
            if (vertex == 0 ? offsets[0] != 0 : offsets[vertex] < offsets[vertex - 1]) {
                throw reader.error(
                        "the offsets must rise from 0, but that of vertex " + vertex + " is " + offsets[vertex]);
            }
        }
        int[] from = new int[count];
        Parallel.forEach(
                0,
                vertices,
                vertex -> Arrays.fill(
                        from, offsets[vertex], vertex + 1 < vertices ? offsets[vertex + 1] : count, vertex));
        EdgeList edges = weighted ? EdgeList.of(vertices, from, to, weights.join()) : EdgeList.of(vertices, from, to);
        return new NamedEdges(edges, VertexNames.consecutive(0, vertices), false);
    }

    private static int[] integers(Tokens tokens, int count, String what, int greatest) throws FileException {
        var values = new Batches<>(int[]::new);
        tokens.takeDeclared(count, what + "s", size -> {
            int[] batch = values.next(size);
            return (row, field, index) -> batch[index] = (int) row.integer(field, what, 0, greatest);
        });
        return values.join();
    }
}
