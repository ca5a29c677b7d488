package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.FileException;
import dev.phasic.formats.graph.NamedEdges;
import dev.phasic.graphs.Bfs;
import dev.phasic.graphs.BfsTree;
import dev.phasic.graphs.Graph;
import dev.phasic.parallel.Pack;
import java.io.IOException;

final class BfsCommand extends GraphJob {
    private final Option<String> source =
            syntax.option("--source", "V", String.class, "Where to start (default: the smallest vertex).");
    private final Option<Boolean> directed =
            syntax.flag("--directed", "Follow edges only from their first vertex to their second.");

    BfsCommand() {
        super(
                "Search breadth first, and print each vertex reached with its parent and depth.",
                "phasic bfs --source Basel rail.csv");
    }

    @Override
    void run(NamedEdges graph) throws IOException {
        int start = source.isGiven() ? graph.names().vertex(source.get()) : 0;
        if (start < 0) {
            throw new FileException(nameOf(file()), "there is no vertex '" + source.get() + "'");
        }
        if (graph.edges().vertexCount() == 0) {
            write(out -> {});
            return;
        }
        BfsTree tree = Bfs.from(directed.isOn() ? graph.directedGraph() : Graph.undirected(graph.edges()), start);
        int[] reached = Pack.indices(tree.depths().length, vertex -> tree.depths()[vertex] >= 0);
        write(out -> out.rows(reached.length, (row, i) -> {
            graph.names().add(row, reached[i]).tab();
            graph.names().add(row, tree.parents()[reached[i]]).tab().add(tree.depths()[reached[i]]);
        }));
    }
}
