package dev.phasic.cli;

import dev.phasic.algorithms.Sequences;
import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.text.Bytes;
import dev.phasic.formats.text.SafeFile;
import dev.phasic.formats.text.TextInput;
import dev.phasic.geometry.Points;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graphs;
import java.io.IOException;
import java.util.List;

final class GenerateCommand extends Job {
    private static final String KINDS = "random-ints, exponential-ints, trigram-words, grid3d, random-graph, rmat, "
            + "points-square, points-kuzmin";
    private static final int EDGES_PER_VERTEX = 5;
    private static final int MAX_SAMPLE_BYTES = 1 << 28;

    private final Option<String> kindOption =
            syntax.operand("KIND", "One of " + KINDS + ".").required();
    private final Option<Integer> sizeOption = syntax.option(
                    "--size",
                    "N",
                    Integer.class,
                    "How many items. A grid takes the nearest cube, and rmat the next power of two.")
            .required();
    private final Option<Long> seedOption = syntax.option("--seed", "S", Long.class, "The random seed (default: 0).");
    private final Option<String> sample = syntax.option(
            "--sample", "FILE", String.class, "For trigram-words: the text whose letter statistics to follow.");

    GenerateCommand() {
        super(
                "Print one of the paper's inputs, in a format that the other commands read.",
                "phasic generate trigram-words --size 1000000 | phasic dedup --count");
    }

    @Override
    void run() throws IOException {
        String kind = kindOption.get();
        int size = sizeOption.get();
        long seed = seedOption.or(0L);
        require(size >= 0, "--size must not be negative, but is " + size);
        require(!sample.isGiven() || kind.equals("trigram-words"), "--sample goes with trigram-words only");
        write(
                switch (kind) {
                    case "random-ints" -> numbers(Sequences.uniform(size, seed));
                    case "exponential-ints" -> numbers(Sequences.exponential(size, seed));
                    case "trigram-words" -> words(size, seed);
                    case "points-square" -> points(Points.inSquare(size, seed));
                    case "points-kuzmin" -> points(Points.kuzmin(size, seed));
                    case "grid3d" -> edges(Graphs.grid3d((int) Math.round(StrictMath.cbrt(size)), seed));
                    case "random-graph" -> edges(Graphs.random(size, edgeCount(size), seed));
                    case "rmat" ->
                        edges(Graphs.rmat(
                                Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, size - 1)),
                                edgeCount(size),
                                seed));
                    default -> throw badUsage("unknown kind '" + kind + "': choose from " + KINDS);
                });
    }

    private static SafeFile.Content numbers(long[] values) {
        return out -> out.rows(values.length, (row, i) -> row.add(values[i]));
    }

    private static SafeFile.Content points(double[] xy) {
        return out -> out.rows(
                xy.length / 2, (row, i) -> row.addDouble(xy[2 * i]).tab().addDouble(xy[2 * i + 1]));
    }

    private int edgeCount(int size) {
        require(size < Integer.MAX_VALUE / EDGES_PER_VERTEX, "--size " + size + " gives more edges than a graph holds");
        return EDGES_PER_VERTEX * size;
    }

    private static SafeFile.Content edges(EdgeList edges) {
        return out -> out.rows(
                edges.edgeCount(),
                (row, edge) -> row.add(edges.from(edge)).tab().add(edges.to(edge)));
    }

    private SafeFile.Content words(int size, long seed) throws IOException {
        List<String> words = sample.isGiven()
                ? Sequences.trigramWords(size, seed, text(sample.get()))
                : Sequences.trigramWords(size, seed);
        return out -> out.rows(words.size(), (row, i) -> row.add(words.get(i)));
    }

    private String text(String file) throws IOException {
        try (TextInput input = read(file)) {
            byte[] bytes = input.readAll(MAX_SAMPLE_BYTES, 0);
            stopwatch.start(Stopwatch.Stage.COMPUTE);
            return Bytes.text(bytes, 0, bytes.length);
        }
    }
}
