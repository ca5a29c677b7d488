package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.FileException;
import dev.phasic.formats.graph.Arcs;
import dev.phasic.formats.graph.NamedEdges;
import dev.phasic.graphs.Graph;

/** A command that follows a graph's edges, one way or both. */
abstract class WalkJob extends GraphJob {
    private final Option<Boolean> directed =
            syntax.flag("--directed", "Follow edges only from their first vertex to their second.");

    WalkJob(String description, String example) {
        super(description, example);
    }

    /** Builds the graph, and refuses a negative weight. */
    final Graph graphOf(NamedEdges file) throws FileException {
        refuseNegativeWeights(file);
        return directed.isOn() ? Arcs.of(file) : Graph.undirected(file.edges());
    }
}
