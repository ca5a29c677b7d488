package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.graph.Arcs;
import dev.phasic.formats.graph.NamedEdges;
import dev.phasic.graphs.Components;
import java.io.IOException;

final class ComponentsCommand extends GraphJob {
    private final Option<Boolean> strong =
            syntax.flag("--strong", "Give edges their direction, and find the strongly connected components.");

    ComponentsCommand() {
        super(
                "Print each vertex with the smallest vertex of its connected component.",
                "phasic components friends.txt.gz");
    }

    @Override
    void run(NamedEdges graph) throws IOException {
        int[] labels = strong.isOn() ? Components.strong(Arcs.of(graph)) : Components.labels(graph.edges());
        writeLabels(graph, labels);
    }
}
