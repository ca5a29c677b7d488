package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.FileException;
import dev.phasic.formats.GraphFormat;
import dev.phasic.formats.graph.GraphReader;
import dev.phasic.formats.graph.NamedEdges;
import dev.phasic.formats.text.TextInput;
import dev.phasic.graphs.EdgeList;
import dev.phasic.parallel.Find;
import java.io.IOException;
import java.util.function.IntToLongFunction;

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

    /**
     * Returns whether the command uses edge weights. If not, they are not parsed, so a bad value in that column cannot
     * make the command fail.
     */
    boolean usesWeights() {
        return false;
    }

    /** Refuses bad usage before the graph is read. */
    void checkOptions() {}

    /**
     * Throws if an edge has a negative weight. The library checks this too, but its message gives internal vertex
     * numbers, whereas this one gives the names in the file.
     */
    final void refuseNegativeWeights(NamedEdges graph) throws FileException {
        EdgeList edges = graph.edges();
        int negative = edges.isWeighted() ? Find.first(edges.edgeCount(), edge -> edges.weight(edge) < 0) : -1;
        if (negative >= 0) {
            throw new FileException(
                    nameOf(file()),
                    "with " + edges.weight(negative) + ", the edge from '"
                            + graph.names().name(edges.from(negative)) + "' to '"
                            + graph.names().name(edges.to(negative)) + "' has a negative weight");
        }
    }

    /** Writes each vertex's name and its number. */
    final void writeNumbers(NamedEdges graph, int vertices, IntToLongFunction numberOf) throws FileException {
        write(out -> out.rows(
                vertices, (row, vertex) -> graph.names().add(row, vertex).tab().add(numberOf.applyAsLong(vertex))));
    }

    /** Writes each vertex's name and the name of the vertex that is its label. */
    final void writeLabels(NamedEdges graph, int[] labels) throws FileException {
        write(out -> out.rows(labels.length, (row, vertex) -> {
            graph.names().add(row, vertex).tab();
            graph.names().add(row, labels[vertex]);
        }));
    }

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
