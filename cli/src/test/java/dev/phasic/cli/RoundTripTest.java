package dev.phasic.cli;

import static dev.phasic.cli.Run.output;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import net.jqwik.api.constraints.UniqueElements;

/** What is written reads back the same, for the readers that only the commands use. */
class RoundTripTest {
    private static String lines(List<?> items) {
        return items.stream().map(item -> item + "\n").collect(Collectors.joining());
    }

    @Property(seed = "1", tries = 50)
    void numbers(@ForAll @UniqueElements List<Long> numbers) {
        assertThat(output(lines(numbers), "dedup", "--numbers")).isEqualTo(lines(numbers));
    }

    @Property(seed = "2", tries = 50)
    void linesOfText(@ForAll @UniqueElements List<@AlphaChars @Chars({' ', '\t', '"', 'é', '中'}) String> lines) {
        assertThat(output(lines(lines), "dedup")).isEqualTo(lines(lines));
    }

    @Property(seed = "3", tries = 50)
    void labels(
            @ForAll @Size(min = 2) @UniqueElements
                    List<@AlphaChars @Chars({',', '"', 'é'}) @StringLength(min = 1, max = 9) String> labels)
            throws IOException {
        List<String> rows = IntStream.range(0, labels.size())
                .mapToObj(vertex -> vertex + ",\"" + labels.get(vertex).replace("\"", "\"\"") + "\"")
                .toList();
        Path path = Files.createTempFile("path", ".txt");
        try {
            Files.writeString(
                    path,
                    lines(IntStream.range(1, labels.size())
                            .mapToObj(i -> i - 1 + " " + i)
                            .toList()));
            assertThat(output("vertex,label\n" + lines(rows), "contract", path, "--labels", "-"))
                    .isEqualTo(lines(IntStream.range(1, labels.size())
                            .mapToObj(i -> labels.get(i - 1) + "\t" + labels.get(i) + "\t1")
                            .toList()));
        } finally {
            Files.delete(path);
        }
    }

    @Property(seed = "4", tries = 50)
    void fasta(@ForAll @Size(min = 1) List<@Chars({'A', 'c', 'G', 't'}) String> records) {
        var file = new StringBuilder();
        var hits = new StringBuilder();
        for (int record = 0; record < records.size(); record++) {
            String letters = records.get(record);
            file.append(">r" + record + " gene\n" + letters.replaceAll(".{7}", "$0\n") + "\n");
            for (int at = letters.indexOf("cG"); at >= 0; at = letters.indexOf("cG", at + 1)) {
                hits.append("r" + record + ":" + at + "\tCg\n");
            }
        }
        assertThat(output(file.toString(), "search", "--all", "--format", "fasta", "-", "Cg"))
                .isEqualTo(hits.toString());
    }
}
