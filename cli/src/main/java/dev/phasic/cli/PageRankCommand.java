package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.graph.NamedEdges;
import dev.phasic.graphs.PageRank;
import java.io.IOException;

final class PageRankCommand extends WalkJob {
    private final Option<Double> damping = syntax.option(
            "--damping",
            "D",
            Double.class,
            "The chance of following an edge, under 1 (default: 0.85). The time grows as 1 / (1 - D).");

    PageRankCommand() {
        super("Print each vertex with its PageRank.", "phasic pagerank --directed links.tsv");
    }

    @Override
    void checkOptions() {
        double given = damping.or(PageRank.DAMPING);
        require(given >= 0 && given < 1, "--damping must be at least 0 and less than 1");
    }

    @Override
    boolean usesWeights() {
        return true;
    }

    @Override
    void run(NamedEdges graph) throws IOException {
        double[] ranks = PageRank.of(graphOf(graph), damping.or(PageRank.DAMPING), PageRank.TOLERANCE);
        write(out -> out.rows(
                ranks.length,
                (row, vertex) -> graph.names().add(row, vertex).tab().addDouble(ranks[vertex])));
    }
}
