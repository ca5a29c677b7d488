package dev.phasic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Pins the six applications' results, in JVMs of their own. Table order, refined meshes and generated inputs may change
 * in a release, and these digests with them, but never with the JDK, the locale, the collector or the cores.
 */
class GoldenTest {
    private static final String DIGESTS = """
            remove duplicates bf4a4a0a3539fad1
            Delaunay refinement ae19726faec7cfc0
            suffix tree 6426e354c5dbb7a1
            edge contraction 39fad2268d3b74ca
            breadth-first search b7842d9f24b6e916
            spanning forest 117277486e8965e2
            """;

    @ParameterizedTest
    @CsvSource({"G1, en, US, 1", "G1, tr, TR, 16", "Parallel, en, US, 16", "Parallel, tr, TR, 2"})
    void resultsAreTheSameEverywhere(String collector, String language, String country, int cores)
            throws IOException, InterruptedException {
        Process demo = Run.process(
                        List.of(
                                "-XX:+Use" + collector + "GC",
                                "-Duser.language=" + language,
                                "-Duser.country=" + country,
                                "-XX:ActiveProcessorCount=" + cores),
                        List.of("demo", "--size", "200000"))
                .redirectErrorStream(true)
                .start();
        String table = new String(demo.getInputStream().readAllBytes(), UTF_8);

        assertThat(demo.waitFor()).as(table).isZero();
        assertThat(table.lines()
                        .takeWhile(line -> !line.contains("For contrast"))
                        .filter(line -> line.matches("\\S.* \\p{XDigit}{16}"))
                        .map(line -> line.replaceFirst(" +1 +[\\d.]+ ", "") + "\n")
                        .collect(Collectors.joining()))
                .isEqualTo(DIGESTS);
    }
}
