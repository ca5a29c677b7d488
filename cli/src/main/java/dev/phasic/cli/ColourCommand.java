package dev.phasic.cli;

import dev.phasic.formats.graph.NamedEdges;
import dev.phasic.graphs.Colouring;
import dev.phasic.graphs.Graph;
import java.io.IOException;

final class ColourCommand extends GraphJob {
    ColourCommand() {
        super(
                "Print each vertex with the smallest colour, from 0, that no earlier neighbour has.",
                "phasic colour clashes.csv");
    }

    @Override
    void run(NamedEdges graph) throws IOException {
        int[] colours = Colouring.greedy(Graph.undirected(graph.edges()));
        writeNumbers(graph, colours.length, vertex -> colours[vertex]);
    }
}
