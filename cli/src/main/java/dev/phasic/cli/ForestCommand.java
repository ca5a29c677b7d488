package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.graph.NamedEdges;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.SpanningForest;
import java.io.IOException;

final class ForestCommand extends GraphJob {
    private final Option<Boolean> minimum =
            syntax.flag("--minimum", "Find the forest of least weight, and print the weights too.");

    ForestCommand() {
        super("Print the edges of a spanning forest, in input order.", "phasic forest --minimum roads.gr");
    }

    @Override
    boolean usesWeights() {
        return minimum.isOn();
    }

    @Override
    void run(NamedEdges graph) throws IOException {
        EdgeList edges = graph.edges();
        int[] forest = minimum.isOn() ? SpanningForest.minimum(edges) : SpanningForest.of(edges);
        write(out -> out.rows(forest.length, (row, i) -> {
            graph.names().add(row, edges.from(forest[i])).tab();
            graph.names().add(row, edges.to(forest[i]));
            if (minimum.isOn()) {
                row.tab().addDouble(edges.weight(forest[i]));
            }
        }));
    }
}
