package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.FileException;
import dev.phasic.formats.graph.NamedEdges;
import dev.phasic.graphs.Graph;
import dev.phasic.parallel.Pack;
import java.io.IOException;
import java.util.function.IntToDoubleFunction;

/** A command that searches from one vertex, and prints each vertex reached with its parent and how far it is. */
abstract class SourceJob extends WalkJob {
    private final Option<String> source =
            syntax.option("--source", "V", String.class, "Where to start (default: the smallest vertex).");

    @SuppressWarnings("ArrayRecordComponent")
    record Tree(int[] parents, IntToDoubleFunction distance) {}

    SourceJob(String description, String example) {
        super(description, example);
    }

    abstract Tree search(Graph graph, int start);

    @Override
    final void run(NamedEdges graph) throws IOException {
        int start = source.isGiven() ? graph.names().vertex(source.get()) : 0;
        if (start < 0) {
            throw new FileException(nameOf(file()), "there is no vertex '" + source.get() + "'");
        }
        if (graph.edges().vertexCount() == 0) {
            write(out -> {});
            return;
        }
        Tree tree = search(graphOf(graph), start);
        int[] reached = Pack.indices(tree.parents.length, vertex -> tree.parents[vertex] >= 0);
        write(out -> out.rows(reached.length, (row, i) -> {
            graph.names().add(row, reached[i]).tab();
            graph.names().add(row, tree.parents[reached[i]]).tab().addDouble(tree.distance.applyAsDouble(reached[i]));
        }));
    }
}
