package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.FileException;
import dev.phasic.formats.graph.Labels;
import dev.phasic.formats.graph.NamedEdges;
import dev.phasic.formats.text.Row;
import dev.phasic.formats.text.TextInput;
import dev.phasic.graphs.Contraction;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Matching;
import java.io.IOException;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ObjIntConsumer;

final class ContractCommand extends GraphJob {
    private final Option<String> labelFile = syntax.option(
            "--labels",
            "FILE",
            String.class,
            "Rows of a vertex and its label (default: merge the pairs of the greedy matching).");
    private final RowFlags labelRows = new RowFlags(this, "--labels-", "the labels");
    private final Option<Combine> combine =
            syntax.option("--combine", "sum|min|max", Combine.class, "How to merge weights (default: sum).");

    enum Combine implements DoubleBinaryOperator {
        SUM,
        MIN,
        MAX;

        @Override
        public double applyAsDouble(double left, double right) {
            return switch (this) {
                case SUM -> left + right;
                case MIN -> Math.min(left, right);
                case MAX -> Math.max(left, right);
            };
        }
    }

    ContractCommand() {
        super(
                "Relabel the vertices, drop loops, and merge the edges on the same two labels.",
                "phasic contract --labels cantons.csv --combine min rail.csv");
    }

    @Override
    boolean usesWeights() {
        return true;
    }

    @Override
    void run(NamedEdges graph) throws IOException {
        if (!labelFile.isGiven()) {
            contract(graph.edges(), Matching.labels(graph.edges()), graph.names()::add);
            return;
        }
        require(
                !(labelFile.get().equals(STANDARD_STREAM) && file().equals(STANDARD_STREAM)),
                "the graph and --labels cannot both be standard input");
        Labels labels;
        try (TextInput input = read(labelFile.get())) {
            labels = Labels.read(input, graph, labelRows.options());
        }
        stopwatch.start(Stopwatch.Stage.COMPUTE);
        contract(graph.edges(), labels.numbers(), labels::add);
    }

    private void contract(EdgeList edges, int[] labels, ObjIntConsumer<Row> names) throws IOException {
        EdgeList coarse = contracted(edges, labels);
        write(out -> out.rows(coarse.edgeCount(), (row, edge) -> {
            names.accept(row, coarse.from(edge));
            names.accept(row.tab(), coarse.to(edge));
            row.tab().addDouble(coarse.weight(edge));
        }));
    }

    private EdgeList contracted(EdgeList edges, int[] labels) throws FileException {
        try {
            return Contraction.of(edges, labels, combine.or(Combine.SUM));
        } catch (IllegalArgumentException notFinite) {
            // The labels are valid, so the cause is an overflowing sum. The library's message is not passed on, because
            // it gives internal vertex numbers that the user has never seen.
            throw new FileException(nameOf(file()), "a sum of weights is too large for a double");
        }
    }
}
