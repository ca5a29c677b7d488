package dev.phasic.cli;

import dev.phasic.formats.graph.NamedEdges;
import dev.phasic.graphs.Cores;
import dev.phasic.graphs.Graph;
import java.io.IOException;

final class CoresCommand extends GraphJob {
    CoresCommand() {
        super("Print each vertex with its core number.", "phasic cores friends.txt");
    }

    @Override
    void run(NamedEdges graph) throws IOException {
        int[] numbers = Cores.of(Graph.undirected(graph.edges()));
        writeNumbers(graph, numbers.length, vertex -> numbers[vertex]);
    }
}
