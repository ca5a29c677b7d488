package dev.phasic.formats.sequence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.formats.FileException;
import dev.phasic.formats.Savings;
import dev.phasic.formats.text.TextInput;
import java.io.ByteArrayInputStream;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorpusTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -     | >p1 kinase/MKVLAAGIVG/MKV/ | MKVLAAGIVGMKV
            a.faa | >p/mk/v/                   | MKV
            a.fa  | >a/1 acg tac/7 gt/         | ACGTACGT
            -     | > You wrote:/Thanks/       | > You wrote:/Thanks/
            -     | >quoted/not so, I think/   | >quoted/not so, I think/
            """)
    void tellsSequencesFromText(String name, String file, String expected) throws FileException {
        assertThat(read(name, Savings.PLAIN.of(file.replace('/', '\n')))).isEqualTo(expected.replace('/', '\n'));
    }

    @Property(tries = 60, seed = "1")
    void whatIsWrittenReadsBack(
            @ForAll @Size(min = 1, max = 5)
                    List<@Chars({'A', 'C', 'G', 'T'}) @StringLength(min = 4, max = 90) String> records,
            @ForAll @IntRange(min = 4, max = 70) int width,
            @ForAll boolean fastq,
            @ForAll Savings saving)
            throws FileException {
        var file = new StringBuilder();
        for (String letters : records) {
            file.append(
                    fastq
                            ? "@r\n" + letters + "\n+\n" + "@".repeat(letters.length()) + "\n"
                            : ">r\n" + letters.replaceAll(".{1," + width + "}", "$0\n"));
        }
        assertThat(read("-", saving.of(file.toString()))).isEqualTo(String.join("\n", records));
    }

    private static String read(String name, byte[] file) throws FileException {
        var input = TextInput.of(name, new ByteArrayInputStream(file));
        return new String(Corpus.read(input, SequenceFormat.of(input), 1 << 20).bytes(), UTF_8);
    }
}
