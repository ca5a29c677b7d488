package dev.phasic.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every reader and command, on files as they arrive and with nowhere to write. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HardshipTest {
    private static final List<String> NOISE = List.of(
            "",
            "0",
            "1",
            "9",
            " ",
            "\n",
            "\r",
            "\t",
            "\"",
            ",",
            ";",
            "-",
            ".",
            "e",
            "%",
            "#",
            ">",
            "\0",
            "é",
            "1e999",
            "NaN",
            "99999999999",
            "9223372036854775808");
    private static final int DAMAGED_COPIES = 250;

    @TempDir
    Path folder;

    private static List<byte[]> savings(String text) throws IOException {
        String windows = text.replace("\n", "\r\n");
        var packed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(packed)) {
            gzip.write(windows.getBytes(UTF_8));
        }
        return List.of(
                text.strip().getBytes(UTF_8),
                text.replace('\n', '\r').getBytes(UTF_8),
                ("\ufeff" + windows).getBytes(UTF_8),
                ("\ufeff" + windows).getBytes(UTF_16LE),
                packed.toByteArray());
    }

    private Run run(Sample sample, byte[] file) throws IOException {
        return Run.phasic("", sample.arguments(folder, file).toArray());
    }

    @ParameterizedTest
    @EnumSource
    void aFileReadsTheSameHoweverItWasSaved(Sample sample) throws IOException {
        Run plain = run(sample, sample.text.getBytes(UTF_8));
        assertThat(plain.out()).as(plain.err()).isNotEmpty();
        for (byte[] saved : savings(sample.text)) {
            assertThat(run(sample, saved)).isEqualTo(plain);
        }
    }

    /** An unplanned exception or an exhausted heap would also print one line, but not one that names the file. */
    @ParameterizedTest
    @EnumSource
    void aDamagedFileGivesAResultOrOneLineThatNamesIt(Sample sample) throws IOException {
        var random = new Random(sample.name().hashCode());
        for (int copy = 0; copy < DAMAGED_COPIES; copy++) {
            var text = new StringBuilder(sample.text);
            for (int changes = random.nextInt(4); changes > 0; changes--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(2), NOISE.get(random.nextInt(NOISE.size())));
            }
            List<byte[]> savings = savings(text.toString());
            byte[] file = savings.get(random.nextBoolean() ? 0 : random.nextInt(savings.size()));
            int length = random.nextInt(3) == 0 ? random.nextInt(file.length) : file.length;

            Run run = run(sample, Arrays.copyOf(file, length));
            if (run.status() != 0) {
                assertThat(run.err())
                        .as("%s", text)
                        .startsWith("phasic: " + folder)
                        .hasLineCount(1);
                assertThat(run.out()).isEmpty();
                assertThat(run.status()).isEqualTo(1);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LINES", "EDGES", "MATRIX", "DIMACS", "METIS", "POINTS", "NODE", "FASTA", "PATTERNS"})
    void aClosedPipeIsQuietAndAFullDiskIsNot(Sample sample) throws IOException, InterruptedException {
        assertHandlesLostOutput(sample.arguments(folder, sample.text.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"generate rmat --size 9", "demo --size 100", "completion"})
    void soItIsForCommandsThatReadNothing(String command) throws IOException, InterruptedException {
        assertHandlesLostOutput(List.of(command.split(" ", -1)));
    }

    private static void assertHandlesLostOutput(List<String> arguments) throws IOException, InterruptedException {
        ProcessBuilder command = Run.process(List.of("-XX:TieredStopAtLevel=1"), arguments);
        Process unread = command.start();
        unread.getInputStream().close();
        assertThat(new String(unread.getErrorStream().readAllBytes(), UTF_8))
                .doesNotContain("standard output", "Exception");
        assertThat(unread.waitFor()).isZero();

        var full = new File("/dev/full");
        assumeTrue(full.exists());
        Process refused = command.redirectOutput(full).start();
        assertThat(new String(refused.getErrorStream().readAllBytes(), UTF_8))
                .startsWith("phasic: standard output: ")
                .hasLineCount(1);
        assertThat(refused.waitFor()).isEqualTo(1);
    }
}
