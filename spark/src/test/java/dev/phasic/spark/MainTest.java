package dev.phasic.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    private static final String EDGES = "from,to,km\n1,2,5\n2,3,1\n3,1,2\n9,9,1\n";

    @TempDir
    Path folder;

    private int files;

    @BeforeAll
    static void startSpark() {
        assertThat(Local.SPARK.version()).isNotEmpty();
    }

    /** Returns the data rows of a folder of CSV files. */
    static List<String> dataRows(Path output) throws IOException {
        List<String> rows = new ArrayList<>();
        try (Stream<Path> parts = Files.list(output)) {
            for (Path part : parts.filter(path -> path.toString().endsWith(".csv"))
                    .sorted()
                    .toList()) {
                Files.readAllLines(part).stream().skip(1).forEach(rows::add);
            }
        }
        return rows;
    }

    private Path fresh(String extension) {
        return folder.resolve(files++ + extension);
    }

    private Path csv(String text) throws IOException {
        return Files.writeString(fresh(".csv"), text);
    }

    private static String run(int status, Object... args) {
        var errors = new StringWriter();
        assertThat(Main.run(
                        new PrintWriter(errors, true),
                        Stream.of(args).map(String::valueOf).toArray(String[]::new)))
                .as("%s", errors)
                .isEqualTo(status);
        return errors.toString();
    }

    private List<String> result(String operation, Path input, Object... options) throws IOException {
        Path output = fresh(".csv");
        run(
                0,
                Stream.concat(Stream.of(operation, input, output), Stream.of(options))
                        .toArray());
        return dataRows(output);
    }

    @Test
    void runsEachOperation() throws IOException {
        Path edges = csv(EDGES);
        assertThat(result("forest", edges)).containsExactly("1,2", "2,3");
        assertThat(result("forest", edges, "--weight", "km")).containsExactly("2,3,1.0", "3,1,2.0");
        assertThat(result("components", edges)).containsExactly("1,1", "2,1", "3,1", "9,9");
        assertThat(result("contract", edges, "--labels", csv("vertex,label\n3,2\n"), "--weight", "km"))
                .containsExactly("1,2,7.0");
        assertThat(result("reduce", csv("k,value\nb,1\na,2\nb,4\n"), "--key", "k", "--combine", "max"))
                .containsExactly("b,4.0", "a,2.0");
    }

    @Test
    void readsWhatSpreadsheetsSaveAndKeepsTextAsItIs() throws IOException {
        Path saved = csv("\ufeffid;note\r\n007;\"say \"\"hi\"\"\"\r\n7;\"two\r\nlines\"\r\n007;again\r\n");
        Path parquet = fresh(".parquet");
        run(0, "distinct", saved, parquet, "--key", "id", "--csv", "sep=;");
        assertThat(result("distinct", parquet)).containsExactly("007,\"say \"\"hi\"\"\"", "7,\"two", "lines\"");
    }

    @Test
    void fileOrderSurvivesSplitsAndLargerLaterFiles() throws IOException {
        Path input = Files.createDirectory(fresh(".csv"));
        List<String> numbers =
                IntStream.range(0, 3000).mapToObj(i -> "" + i * 7919 % 3001).toList();
        Files.writeString(
                input.resolve("a.csv"), numbers.stream().limit(500).collect(Collectors.joining("\n", "n\n", "\n")));
        Files.writeString(
                input.resolve("b.csv"), numbers.stream().skip(500).collect(Collectors.joining("\n", "n\n", "\n")));
        Local.SPARK.conf().set("spark.sql.files.maxPartitionBytes", 3000);
        try {
            assertThat(result("distinct", input, "--csv", "multiLine=false")).isEqualTo(numbers);
        } finally {
            Local.SPARK.conf().unset("spark.sql.files.maxPartitionBytes");
        }
    }

    @Test
    void aFailureIsOneLineAndOverwritesNothing() throws IOException {
        Path edges = csv(EDGES);
        assertThat(run(1, "forest", edges, fresh(""), "--from", "source"))
                .contains("no column 'source'")
                .hasLineCount(1);
        assertThat(run(1, "forest", csv("from,to\n1,x\n"), fresh("")))
                .contains("'x'")
                .hasLineCount(1);
        assertThat(run(1, "forest", csv("from,to\n1,2,3\n"), fresh("")))
                .contains("1,2,3")
                .hasLineCount(1);
        assertThat(run(1, "forest", edges, edges)).contains("already exists").hasLineCount(1);
        assertThat(edges).hasContent(EDGES);
        assertThat(run(2, "sort", edges, edges)).contains("sort");
    }
}
