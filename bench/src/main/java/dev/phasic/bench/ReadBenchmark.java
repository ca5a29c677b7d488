package dev.phasic.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.phasic.formats.GraphFile;
import dev.phasic.graphs.EdgeList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Reads a file of edge rows into a graph, beside FastCSV, which only splits the rows and does not number the vertices.
 */
public class ReadBenchmark extends MeasuredByDefault {
    private static final int EDGES_PER_VERTEX = 5;

    /** In millions of bytes. */
    @Param("200")
    public int megabytes;

    @Param({"numbers", "weights", "quoted"})
    public String rows;

    private Path file;
    private int edgeCount;

    @Setup
    public void write() throws IOException {
        file = Files.createTempFile("edges", ".csv");
        var random = new SplittableRandom(1);
        int vertices = megabytes * 1_000_000 / 15 / EDGES_PER_VERTEX;
        try (Writer out = Files.newBufferedWriter(file)) {
            for (long bytes = 0; bytes < megabytes * 1_000_000L; edgeCount++) {
                int from = random.nextInt(vertices);
                int to = random.nextInt(vertices);
                String row = switch (rows) {
                    case "numbers" -> from + "," + to + "\n";
                    case "weights" -> from + "," + to + "," + random.nextInt(100_000) / 100.0 + "\n";
                    default -> "\"user, " + from + "\",\"user, " + to + "\"\n";
                };
                out.write(row);
                bytes += row.length();
            }
        }
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public void phasic() {
        EdgeList edges = inPool(() -> {
            try {
                return GraphFile.read(file).edges();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        check(edges.edgeCount(), edgeCount, "the number of edges");
    }

    @Benchmark
    public void fastCsv() throws IOException {
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(file)) {
            check(reader.stream().filter(row -> row.getFieldCount() > 1).count(), edgeCount, "the number of rows");
        }
    }
}
