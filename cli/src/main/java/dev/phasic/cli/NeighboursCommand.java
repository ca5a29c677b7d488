package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.FileException;
import dev.phasic.formats.text.Row;
import dev.phasic.formats.text.TextInput;
import dev.phasic.formats.vector.NamedRows;
import dev.phasic.formats.vector.SavedVectors;
import dev.phasic.formats.vector.VectorReader;
import dev.phasic.vectors.Metric;
import dev.phasic.vectors.Neighbours;
import dev.phasic.vectors.VectorIndex;
import dev.phasic.vectors.VectorOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

final class NeighboursCommand extends Job {
    private static final int DEFAULT_COUNT = 10;

    private final Option<String> data =
            syntax.operand("DATA", "Vectors as .npy, .fvecs or text, or their index (default: standard input).");
    private final Option<Integer> count =
            syntax.option("-k", "K", Integer.class, "How many neighbours to print for each row (default: 10).");
    private final Option<Metric> metric = syntax.option(
            "--metric", "euclidean|cosine|dot", Metric.class, "How to measure distance (default: euclidean).");
    private final Option<Boolean> exact = syntax.flag("--exact", "Compare with every row, and so miss no neighbour.");
    private final Option<Integer> beam = syntax.option(
            "--beam",
            "B",
            Integer.class,
            "How many rows a search keeps. More is slower and misses fewer (default: "
                    + VectorOptions.defaults().searchBeam() + ").");
    private final Option<String> queries =
            syntax.option("--queries", "FILE", String.class, "Find the neighbours of this file's rows instead.");
    private final Option<Path> save =
            syntax.option("--save", "INDEX", Path.class, "Save an index to give in place of DATA, and print nothing.");
    private final RowFlags dataFlags = RowFlags.ofVectors(this, "--", "the rows");
    private final RowFlags queryFlags = RowFlags.ofVectors(this, "--queries-", "the queries");

    NeighboursCommand() {
        super(
                "Print each vector with its nearest others and their distances, nearest first.",
                "phasic neighbours cells.npy -k 15 | phasic communities --unweighted");
    }

    @Override
    @Nullable
    Path output() {
        return save.isGiven() ? save.get() : super.output();
    }

    @Override
    boolean writesIndex() {
        return save.isGiven();
    }

    @Override
    String overwrittenInputMessage() {
        return "the index would replace its data: give --save another name";
    }

    private String file() {
        return data.or(STANDARD_STREAM);
    }

    @Override
    void run() throws IOException {
        checkOptions();
        NamedRows queryRows = queries.isGiven() ? readQueries() : null;
        SavedVectors indexed = readIndex(queryRows);
        if (save.isGiven()) {
            write(out -> indexed.writeTo(out.stream()));
        } else {
            List<Neighbours> found = search(indexed.index(), queryRows);
            writeNeighbours(found, queryRows == null ? indexed.names() : queryRows.names(), indexed.names());
        }
    }

    private void checkOptions() {
        require(count.or(1) >= 1, "-k must be at least 1, but is " + count.or(1));
        require(beam.or(1) >= 1, "--beam must be at least 1, but is " + beam.or(1));
        require(!(exact.isOn() && beam.isGiven()), "--exact compares with every row, so it takes no --beam");
        require(
                !save.isGiven() || !(queries.isGiven() || count.isGiven() || super.output() != null),
                "--save prints nothing, so it takes no --queries, -k or -o");
        require(queries.isGiven() || !queryFlags.isAnyGiven(), "the options for the queries' rows need --queries");
        require(
                !(STANDARD_STREAM.equals(queries.orNull()) && file().equals(STANDARD_STREAM)),
                "the data and --queries cannot both be standard input");
    }

    private NamedRows readQueries() throws IOException {
        try (TextInput input = read(queries.get())) {
            return VectorReader.read(input, queryFlags.options());
        }
    }

    /** Loads or builds the index. Queries that do not fit it are refused before the long work of building. */
    private SavedVectors readIndex(@Nullable NamedRows queryRows) throws IOException {
        NamedRows rows;
        try (TextInput input = read(file())) {
            if (SavedVectors.isIndex(input)) {
                SavedVectors saved = load(input);
                checkQueries(queryRows, saved.index().metric(), saved.index().dimension());
                return saved;
            }
            rows = VectorReader.read(input, dataFlags.options());
        }
        Metric measure = metric.or(Metric.EUCLIDEAN);
        rows.check(measure);
        checkQueries(queryRows, measure, rows.dimension());
        if (queryRows != null) {
            queryRows.checkColumnOrder(rows);
        }
        stopwatch.start(Stopwatch.Stage.COMPUTE);
        return new SavedVectors(build(rows, measure), rows.names());
    }

    private SavedVectors load(TextInput input) throws FileException {
        if (save.isGiven()) {
            throw input.error("this is an index already");
        } else if (dataFlags.isAnyGiven()) {
            throw input.error("this is an index, so it has no separator, header or columns to choose");
        }
        SavedVectors saved = SavedVectors.read(input);
        Metric built = saved.index().metric();
        if (metric.or(built) != built) {
            throw input.error("the index was built with --metric "
                    + built.name().toLowerCase(Locale.ROOT) + ": leave --metric out, or build it again");
        } else if (beam.isGiven() && saved.index().layers() == 0) {
            throw input.error("the index was built with --exact, so it takes no --beam");
        }
        return exact.isOn() ? new SavedVectors(withoutGraph(saved.index()), saved.names()) : saved;
    }

    /**
     * Returns the index without its search graph, for exact search. The stored rows are restored unchanged, because
     * building a new index would normalise them again for the cosine metric, which could change their last bits.
     */
    private static VectorIndex withoutGraph(VectorIndex index) {
        float[][] rows = IntStream.range(0, index.size()).mapToObj(index::row).toArray(float[][]::new);
        return VectorIndex.restore(rows, index.metric(), index.options(), new int[0][][]);
    }

    private static void checkQueries(@Nullable NamedRows queryRows, Metric measure, int dimension)
            throws FileException {
        if (queryRows == null || queryRows.rows().length == 0) {
            return;
        } else if (dimension > 0 && queryRows.dimension() != dimension) {
            throw queryRows.error(
                    0, "has " + queryRows.dimension() + " numbers, but the data's rows have " + dimension);
        }
        queryRows.check(measure);
    }

    private VectorIndex build(NamedRows rows, Metric measure) throws FileException {
        VectorOptions defaults = VectorOptions.defaults();
        VectorOptions options = defaults.withSearchBeam(beam.or(defaults.searchBeam()));
        try {
            return exact.isOn()
                    ? VectorIndex.exact(rows.rows(), measure)
                    : withProgress(progress -> VectorIndex.of(rows.rows(), measure, options, progress));
        } catch (IllegalArgumentException e) {
            throw new FileException(rows.file(), String.valueOf(e.getMessage()));
        }
    }

    private List<Neighbours> search(VectorIndex index, @Nullable NamedRows queryRows) throws FileException {
        stopwatch.start(Stopwatch.Stage.COMPUTE);
        int k = Math.min(count.or(DEFAULT_COUNT), index.size());
        int width = Math.min(beam.or(index.options().searchBeam()), index.size() + 1);
        try (var progress = new Progress(console, "searching")) {
            progress.start(Progress.UNKNOWN);
            return queryRows == null ? index.neighbourGraph(k, width) : index.searchEach(queryRows.rows(), k, width);
        } catch (IllegalArgumentException e) {
            throw new FileException(nameOf(queries.or(file())), String.valueOf(e.getMessage()));
        }
    }

    private void writeNeighbours(List<Neighbours> found, List<String> ownNames, List<String> names)
            throws FileException {
        // Every search finds the same number of neighbours. All the lines of one search are written as one output row,
        // because the total number of lines may not fit in an int.
        boolean isEmpty = found.isEmpty() || found.get(0).indices().length == 0;
        write(out -> out.rows(isEmpty ? 0 : found.size(), (text, own) -> {
            Neighbours near = found.get(own);
            for (int i = 0; i < near.indices().length; i++) {
                addName(i == 0 ? text : text.add('\n'), ownNames, own).tab();
                addName(text, names, near.indices()[i]).tab().addFloat(near.distances()[i]);
            }
        }));
    }

    private static Row addName(Row text, List<String> names, int row) {
        return names.isEmpty() ? text.add(row) : text.add(names.get(row));
    }
}
