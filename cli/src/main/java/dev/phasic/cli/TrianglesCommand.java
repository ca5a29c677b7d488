package dev.phasic.cli;

import dev.phasic.formats.graph.NamedEdges;
import dev.phasic.graphs.Graph;
import dev.phasic.graphs.Triangles;
import java.io.IOException;

final class TrianglesCommand extends GraphJob {
    TrianglesCommand() {
        super("Print each vertex with its number of triangles.", "phasic triangles friends.txt");
    }

    @Override
    void run(NamedEdges graph) throws IOException {
        long[] numbers = Triangles.of(Graph.undirected(graph.edges()));
        writeNumbers(graph, numbers.length, vertex -> numbers[vertex]);
    }
}
