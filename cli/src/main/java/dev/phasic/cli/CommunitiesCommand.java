package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.FileException;
import dev.phasic.formats.graph.NamedEdges;
import dev.phasic.graphs.Communities;
import dev.phasic.graphs.Graph;
import dev.phasic.parallel.Pack;
import java.io.IOException;
import java.util.Locale;

final class CommunitiesCommand extends GraphJob {
    private final Option<Double> resolution = syntax.option(
            "--resolution", "R", Double.class, "A higher one gives more and smaller communities (default: 1).");
    private final Option<Long> seed =
            syntax.option("--seed", "S", Long.class, "Another seed may find other communities (default: 0).");
    private final Option<Boolean> unweighted = syntax.flag("--unweighted", "Give every edge the weight 1.");

    CommunitiesCommand() {
        super(
                "Print each vertex with the smallest vertex of its community, found by the Leiden algorithm.",
                "phasic communities friends.csv -o circles.tsv");
    }

    @Override
    void checkOptions() {
        double given = resolution.or(1.0);
        require(given >= 0 && Double.isFinite(given), "--resolution must be finite and not negative, but is " + given);
    }

    @Override
    boolean usesWeights() {
        return !unweighted.isOn();
    }

    @Override
    void run(NamedEdges file) throws IOException {
        if (file.distanceColumn() != null) {
            throw new FileException(
                    nameOf(file()),
                    "the column " + file.distanceColumn() + " is a distance, but a greater weight is a closer tie:"
                            + " give --unweighted, or name the weight in --columns");
        }
        refuseNegativeWeights(file);
        Graph graph = Graph.undirected(file.edges());
        int[] labels;
        try (var progress = new Progress(console, "finding communities")) {
            progress.start(Progress.UNKNOWN);
            labels = Communities.leiden(graph, resolution.or(1.0), seed.or(0L));
        }
        int count = Pack.indices(labels.length, vertex -> labels[vertex] == vertex).length;
        double modularity = Communities.modularity(graph, labels, resolution.or(1.0));
        writeLabels(file, labels);
        console.note(String.format(
                Locale.ROOT, "%d %s, modularity %.6f", count, count == 1 ? "community" : "communities", modularity));
    }
}
