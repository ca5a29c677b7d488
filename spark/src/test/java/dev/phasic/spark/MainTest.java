package dev.phasic.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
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

    /** Returns what distinct makes of a file, with a character for each byte. */
    private String bytesOfDistinct(String file, String extension, Object... options) throws IOException {
        Path input = Files.writeString(fresh(".csv"), file, ISO_8859_1);
        Path output = fresh(extension);
        run(
                0,
                Stream.concat(Stream.of("distinct", input, output), Stream.of(options))
                        .toArray());
        var text = new StringBuilder();
        try (Stream<Path> parts = Files.list(output)) {
            for (Path part : parts.filter(path -> path.toString().endsWith(extension))
                    .sorted()
                    .toList()) {
                try (InputStream raw = Files.newInputStream(part);
                        InputStream in = extension.endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
                    String lines = new String(in.readAllBytes(), ISO_8859_1);
                    text.append(text.isEmpty() ? lines : lines.substring(lines.indexOf('\n') + 1));
                }
            }
        }
        return text.toString();
    }

    @Test
    void textKeepsItsBytes() throws IOException {
        String windows = "Stra\u00dfe,note\nM\u00fcller,5 \u0080\nM\u00f6ller,\"a\r\nb\"\n";
        assertThat(bytesOfDistinct(windows + "M\u00fcller,again\n", ".csv", "--key", "Stra\u00dfe"))
                .isEqualTo(windows);
        String unicode = new String("\u540d,b\n\u00fc,\ufffd\n".getBytes(UTF_8), ISO_8859_1);
        assertThat(bytesOfDistinct(unicode, ".csv.gz")).isEqualTo(unicode);
    }

    @Test
    void onlyLineEndsOutsideQuotesChange() throws IOException {
        for (String end : List.of("\r\n", "\n", "\r")) {
            assertThat(bytesOfDistinct("k,v/1,\"a\r\nb\"/2,\"c\nd\"/3,/4,e/".replace("/", end), ".csv"))
                    .isEqualTo("k,v\n1,\"a\r\nb\"\n2,\"c\nd\"\n3,\n4,e\n");
        }
    }

    @Test
    void aQuoteThatIsNotClosedIsRefusedByItsLine() throws IOException {
        for (String rest : List.of("3,c\n", "3,\"c\"\n4,d\n")) {
            Path damaged = csv("k,v\n1,\"a\nb\"\n2,\"b\n" + rest);
            assertThat(run(1, "distinct", damaged, fresh(".csv")))
                    .contains("line 4 of " + damaged + " opens a quote that is not closed");
            assertThat(result("distinct", damaged, "--csv", "quote=", "--csv", "mode=PERMISSIVE"))
                    .hasSize(4 + (int) rest.lines().count() - 1);
        }
        assertThat(bytesOfDistinct("k\tv\n1\t5\" nail\n2\t\"a\"\"\n\"\"b\"\n", ".csv", "--csv", "sep=\\t"))
                .isEqualTo("k,v\n1,\"5\"\" nail\"\n2,\"a\"\"\n\"\"b\"\n");
    }

    @Test
    void readsFilesThatWereAppendedToOrHaveAnIndex() throws IOException {
        assertThat(bytesOfDistinct("k,v\na,1\nb,2\r\na,1\r\n", ".csv")).isEqualTo("k,v\na,1\nb,2\n");
        assertThat(bytesOfDistinct(",k\n0,a\n1,a\n", ".csv", "--key", "k")).isEqualTo("_c0,k\n0,a\n");
        assertThat(bytesOfDistinct("\u0081\u0090\n\"\"\nb\n", ".csv")).isEqualTo("\u0081\u0090\n\"\"\nb\n");
    }

    @Test
    void aTimeKeepsItsMicroseconds() throws IOException {
        Path times = fresh(".parquet");
        Local.SPARK
                .sql("SELECT timestamp_ntz'2020-01-01 00:00:00.123456' AS at")
                .write()
                .parquet(times.toString());
        assertThat(result("distinct", times)).containsExactly("2020-01-01T00:00:00.123456");
    }

    @Test
    void keysThatShareAPlaceAreSorted() throws IOException {
        List<String> rows = IntStream.range(10, 40).mapToObj(key -> "1," + key).toList();
        String reversed =
                rows.stream().sorted(Comparator.reverseOrder()).collect(Collectors.joining("\n", "p,k\n", "\n"));
        assertThat(result("distinct", csv(reversed), "--place", "p")).isEqualTo(rows);
    }

    @Test
    void decimalsAreSummedExactly() throws IOException {
        Path prices = fresh(".parquet");
        Local.SPARK
                .sql("SELECT * FROM VALUES ('a', 9.1), ('a', 9.2), ('a', 0.3) t(k, value)")
                .write()
                .parquet(prices.toString());
        assertThat(result("reduce", prices, "--key", "k")).containsExactly("a,18.6");
    }

    @Test
    void aFractionIsNoVertexOutsideAnsiModeEither() throws IOException {
        Local.SPARK.conf().set("spark.sql.ansi.enabled", false);
        try {
            assertThat(run(1, "components", csv("from,to\n1.2,5\n"), fresh("")))
                    .contains("column 'from' holds '1.2', which is not a whole number");
        } finally {
            Local.SPARK.conf().unset("spark.sql.ansi.enabled");
        }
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
