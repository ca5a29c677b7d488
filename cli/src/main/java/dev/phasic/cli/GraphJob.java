package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.GraphFormat;
import dev.phasic.formats.graph.GraphReader;
import dev.phasic.formats.graph.NamedEdges;
import dev.phasic.formats.text.TextInput;
import java.io.IOException;

/** A command that reads one graph. */
abstract class GraphJob extends Job {
    private final Option<String> file = syntax.operand("FILE", "The graph (default: standard input).");
    private final Option<GraphFormat> format = syntax.option(
            "--format", "FORMAT", GraphFormat.class, "edges, mtx, dimacs, metis or pbbs (default: detect it).");
    private final RowFlags rows = new RowFlags(this, "--", "the rows");

    GraphJob(String description, String example) {
        super(description, example);
        syntax.startGroup();
    }

    final String file() {
        return file.or(STANDARD_STREAM);
    }

    /** A column that the command does not use must not fail it. */
    boolean usesWeights() {
        return false;
    }

    /** Refuses bad usage before the graph is read. */
    void checkOptions() {}

    abstract void run(NamedEdges graph) throws IOException;

    @Override
    final void run() throws IOException {
        checkOptions();
        NamedEdges graph;
        try (TextInput input = read(file())) {
            graph = GraphReader.read(input, format.or(GraphFormat.DETECT), rows.options(), usesWeights());
        }
        stopwatch.start(Stopwatch.Stage.COMPUTE);
        run(graph);
    }
}
