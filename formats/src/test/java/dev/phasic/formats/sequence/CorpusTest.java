package dev.phasic.formats.sequence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.formats.FileException;
import dev.phasic.formats.Savings;
import dev.phasic.formats.text.TextInput;
import java.io.ByteArrayInputStream;
import java.util.List;
import net.jqwik.api.Example;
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
            -     | >a/1 acg tac/7 gt/         | ACGTACGT
            -     | > You wrote:/Thanks/       | > You wrote:/Thanks/
            -     | >quoted/not so, I think/   | >quoted/not so, I think/
            -     | @r/GATTACA/+/;IIIIII/      | GATTACA
            -     | @r/GATT/ACA/+r/;III/@+I/   | GATTACA
            -     | @r//+//@s/AC/+/II/         | /AC
            -     | @ana/hello/there/          | @ana/hello/there/
            -     | @ana/hello/+1 from me/yes/ | @ana/hello/+1 from me/yes/
            """)
    void tellsSequencesFromText(String name, String file, String expected) throws FileException {
        assertThat(read(name, Savings.PLAIN.of(file.replace('/', '\n')))).isEqualTo(expected.replace('/', '\n'));
    }

    @ParameterizedTest
    @CsvSource({"30000, 60", "32766, 99999", "40000, 99999", "65529, 99999", "70000, 99999", "70000, 4", "70000, 80"})
    void aFirstReadMayOutlastTheSample(int length, int width) throws FileException {
        String letters = "ACGT".repeat(length).substring(0, length);
        String wrapped = ".{1," + width + "}";
        String file = "@r1\n" + letters.replaceAll(wrapped, "$0\n") + "+r1\n"
                + ";".repeat(length).replaceAll(wrapped, "$0\n");
        assertThat(read("-", Savings.PLAIN.of(file))).isEqualTo(letters);
        assertThat(Patterns.read(input(Savings.PLAIN.of(file)), true)).containsExactly(letters.getBytes(UTF_8));
    }

    @Example
    void aReadThatLacksQualitiesIsNotTakenForText() {
        assertThatThrownBy(() -> read("-", Savings.PLAIN.of("@r\nGATTACA\n+\nIII\n")))
                .hasMessageContaining("cut short");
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

    @Property(seed = "2")
    void theLimitCountsTheTextAndNotTheFile(@ForAll Savings saving, @ForAll boolean fasta) throws FileException {
        byte[] file = saving.of(fasta ? ">a\nACGTA\n>b\nCGTA\n" : "ten bytes.");
        SequenceFormat format = fasta ? SequenceFormat.FASTA : SequenceFormat.TEXT;
        assertThat(LoadedText.read(input(file), format, 10, file.length).bytes())
                .hasSize(10);
        assertThatThrownBy(() -> LoadedText.read(input(file), format, 9, file.length))
                .hasMessageContaining("longer than 9 bytes");
    }

    @Example
    void aFileThatIsTooLargeIsRefusedByItsSize() {
        assertThatThrownBy(() -> LoadedText.read(input(new byte[1]), SequenceFormat.TEXT, 10, 1L << 40))
                .hasMessageContaining("too large");
    }

    @Property(seed = "3")
    void patternsAreLinesOrSequences(@ForAll Savings saving) throws FileException {
        for (String file : List.of(
                "acgt\n\nGGTTA\n", ">a\nacgt\n>none\n>b\nGG\nTTA\n", "@a\nacgt\n+\nIIII\n@b\nGGTTA\n+\nIIIII\n")) {
            assertThat(Patterns.read(input(saving.of(file)), true))
                    .map(pattern -> new String(pattern, UTF_8))
                    .containsExactly("acgt", "GGTTA");
        }
    }

    private static TextInput input(byte[] file) throws FileException {
        return TextInput.of("-", new ByteArrayInputStream(file));
    }

    private static String read(String name, byte[] file) throws FileException {
        var input = TextInput.of(name, new ByteArrayInputStream(file));
        return new String(((LoadedText) Corpus.read(input, null, null, 1 << 20)).bytes(), UTF_8);
    }
}
