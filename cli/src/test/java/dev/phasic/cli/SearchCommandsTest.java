package dev.phasic.cli;

import static dev.phasic.cli.Run.failure;
import static dev.phasic.cli.Run.misuse;
import static dev.phasic.cli.Run.output;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.strings.SuffixArray;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SearchCommandsTest {
    @Test
    void searchesBytesAsTheyAre(@TempDir Path folder) throws IOException {
        Path patterns = Files.writeString(folder.resolve("patterns"), "an\r\n\r\nz\r\n");
        assertThat(output("b\r\nanana", "search", "-", "ana", "--patterns", patterns))
                .isEqualTo("2\t3\tana\n2\t3\tan\n0\t-1\tz\n");
        assertThat(output("banana", "search", "--all", "-", "ana", "b")).isEqualTo("1\tana\n3\tana\n0\tb\n");
        assertThat(output("banana", "longest-repeat")).isEqualTo("3\t1\t3\n");
        assertThat(output("", "longest-repeat")).isEqualTo("0\t-1\t-1\n");
    }

    @Test
    void nothingCrossesFastaRecords(@TempDir Path folder) throws IOException {
        Path genome = Files.writeString(folder.resolve("g.FA"), ">a one\nAC\ng\n>empty\n>b\nT\n>c\nacg\n>d\n\n>e\nT\n");
        assertThat(output("", "search", genome, "cG", "GT", "t")).isEqualTo("2\ta:1\tcG\n0\t-1\tGT\n2\tb:0\tt\n");
        assertThat(output("", "longest-repeat", genome)).isEqualTo("3\ta:0\tc:0\n");
    }

    @Test
    void aScanAnArrayAndASavedIndexAgree(@TempDir Path folder) throws IOException {
        String letters = output("", "generate", "trigram-words", "--size", 2000);
        Path words = Files.writeString(folder.resolve("words"), letters);
        Path many =
                Files.write(folder.resolve("many"), letters.lines().limit(70).toList());
        Path index = folder.resolve("index");
        output("", "index", words, "-o", index);
        String scanned = letters.lines()
                .limit(70)
                .map(word -> output("", "search", "--all", words, word))
                .collect(Collectors.joining());
        assertThat(output("", "search", "--all", words, "--patterns", many)).isEqualTo(scanned);
        assertThat(output("", "search", "--all", index, "--patterns", many)).isEqualTo(scanned);
        assertThat(output("", "search", index, "--patterns", many))
                .isEqualTo(output("", "search", words, "--patterns", many));
        assertThat(output("", "longest-repeat", index)).isEqualTo(output("", "longest-repeat", words));
    }

    @Test
    void anIndexKeepsTheNamesOfRecords(@TempDir Path folder) throws IOException {
        Path index = folder.resolve("index");
        output(">a one\nACGT\n>b\nttacg\n", "index", "-o", index);
        assertThat(output(">primer\nAc\nGt\n>x\nTTACG\n", "search", index, "cg", "--patterns", "-"))
                .isEqualTo("2\ta:1\tcg\n1\ta:0\tAcGt\n1\tb:0\tTTACG\n");
        assertThat(output("", "longest-repeat", index)).isEqualTo("3\ta:0\tb:2\n");
        assertThat(failure("", "search", "--format", "text", index, "a")).contains("another format");
        assertThat(failure("", "index", index, "-o", index)).contains("an index already");
        assertThat(failure("a", "search", "-", "--patterns", index)).contains("not a file of patterns");
        assertThat(misuse("index", "-")).contains("-o FILE");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aTextAndItsIndexOutliveASlip(@TempDir Path folder) throws IOException, InterruptedException {
        Path text = Files.writeString(folder.resolve("text"), "banana");
        Path index = folder.resolve("index");
        output("", "index", text, "-o", index);
        byte[] saved = Files.readAllBytes(index);
        for (Path name : namesOf(text)) {
            assertThat(failure("", "index", text, "-o", name)).contains("would replace its text");
            assertThat(failure("", "index", name, "-o", text)).contains("would replace its text");
        }
        for (Path name : namesOf(index)) {
            assertThat(failure("", "search", index, "a", "-o", name)).contains("would replace the index");
            assertThat(failure("", "longest-repeat", name, "-o", index)).contains("would replace the index");
            assertThat(failure("", "dedup", "--raw", name, "-o", index)).contains("would replace the index");
        }
        ProcessBuilder indexing = Run.process(List.of(), List.of("index", "-o", text.toString()));
        Process piped = indexing.start();
        try (var pipe = piped.getOutputStream()) {
            Files.copy(text, pipe);
        }
        assertThat(piped.waitFor()).isEqualTo(1);
        assertThat(indexing.redirectInput(text.toFile()).start().waitFor()).isEqualTo(1);
        ProcessBuilder appending = Run.process(List.of(), List.of("search", index.toString(), "a"))
                .redirectOutput(ProcessBuilder.Redirect.appendTo(index.toFile()));
        assertThat(appending.start().waitFor()).isEqualTo(1);
        assertThat(text).hasContent("banana");
        assertThat(index).hasBinaryContent(saved);

        output("", "index", text, "-o", index);
        output("", "longest-repeat", text, "-o", text);
        assertThat(text).hasContent("3\t1\t3\n");
    }

    private static List<Path> namesOf(Path file) throws IOException {
        return List.of(
                file,
                file.resolveSibling(".").resolve(file.getFileName()),
                Files.createSymbolicLink(Path.of(file + ".soft"), file),
                Files.createLink(Path.of(file + ".hard"), file));
    }

    @Test
    void aFailedBuildLeavesTheOldIndex(@TempDir Path folder) throws IOException {
        Path index = Files.writeString(folder.resolve("index"), "old");
        Path large = folder.resolve("large");
        try (var file = new RandomAccessFile(large.toFile(), "rw")) {
            file.setLength(SuffixArray.MAX_LENGTH + 9L);
        }
        assertThat(failure("", "index", large, "-o", index)).contains("too large", "268435455");
        assertThat(index).hasContent("old");
    }

    @Test
    void refusesWhatItCannotAnswer() {
        assertThat(misuse("search", "-")).contains("PATTERN");
        assertThat(failure("ACGT\n", "longest-repeat", "--format", "fasta"))
                .isEqualTo("standard input:1: a FASTA record starts with a '>' line");
    }
}
