package dev.phasic.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ReportCommandTest {
    @TempDir
    Path folder;

    private String report(int status, String... options) {
        var errors = new StringWriter();
        String[] arguments = Stream.concat(
                        Stream.of("--scale", "SMOKE", "--section", "RESIZING", "-o", folder.toString()),
                        Stream.of(options))
                .toArray(String[]::new);
        assertThat(new CommandLine(new ReportCommand())
                        .setErr(new PrintWriter(errors))
                        .execute(arguments))
                .as("%s", errors)
                .isEqualTo(status);
        return errors.toString();
    }

    @Test
    void runsOneSectionAndResumesItButNeverInAnotherSetting() throws IOException {
        assertThat(report(0)).contains("[0/");
        assertThat(folder.resolve("report.md"))
                .content()
                .contains("## Cooperative resizing", "UseParallelGC")
                .containsPattern("\\| resizing-fast \\| [0-9.]+ \\|")
                .doesNotContain("## Peers", "|  |");

        try (Stream<Path> results = Files.list(folder.resolve("raw"))) {
            Files.delete(results.filter(file -> file.toString().endsWith(".json"))
                    .findFirst()
                    .orElseThrow());
        }
        assertThat(report(0)).contains("[0/1,");
        assertThat(report(2, "--collector", "G1")).contains("another setting");
    }
}
