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
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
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
