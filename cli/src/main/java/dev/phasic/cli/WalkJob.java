package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.FileException;
import dev.phasic.formats.graph.Arcs;
import dev.phasic.formats.graph.NamedEdges;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graph;
import dev.phasic.parallel.Find;

/** A command that follows a graph's edges, one way or both. */
abstract class WalkJob extends GraphJob {
    private final Option<Boolean> directed =
            syntax.flag("--directed", "Follow edges only from their first vertex to their second.");

    WalkJob(String description, String example) {
        super(description, example);
    }

    /** Builds the graph. It refuses a negative weight by the file's own names. */
    final Graph graphOf(NamedEdges file) throws FileException {
        EdgeList edges = file.edges();
        int negative = edges.isWeighted() ? Find.first(edges.edgeCount(), edge -> edges.weight(edge) < 0) : -1;
        if (negative >= 0) {
            throw new FileException(
                    nameOf(file()),
                    "the edge from '" + file.names().name(edges.from(negative)) + "' to '"
                            + file.names().name(edges.to(negative)) + "' has a negative weight");
        }
        return directed.isOn() ? Arcs.of(file) : Graph.undirected(edges);
    }
}
