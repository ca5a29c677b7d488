package dev.phasic.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.formats.sequence.Corpus;
import dev.phasic.formats.sequence.LoadedText;
import dev.phasic.formats.text.SafeFile;
import dev.phasic.formats.text.TextInput;
import dev.phasic.strings.Repeat;
import dev.phasic.strings.SuffixArray;
import dev.phasic.strings.TextIndex;
import dev.phasic.testkit.Schedule;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

class IndexFileTest {
    private static final Path VERSION_1 = Path.of("src/test/resources/version-1.index");

    /** The text of the stored index. It fills more than one block and more than one run. */
    private static final String FASTA =
            ">one first\n" + "GATTACA".repeat(100) + "\n>empty\n>tv\u00e5\n" + "ccggt".repeat(120) + "gattaca\n";

    @Example
    void opensVersion1() throws IOException {
        IndexFile index = IndexFile.open(VERSION_1);
        assertThat(index.count("gat taca ")).isEqualTo(101);
        assertThat(index.contains("gat taca ")).isTrue();
        assertThat(index.count("ACACC")).isZero();
        assertThat(index.position(index.indexOf("TACAG"))).isEqualTo("one:3");
        assertThat(index.position(index.indexOf("GTGAT"))).isEqualTo("tv\u00e5:598");
        assertThat(index.locate("C")).hasSize(341).startsWith(5, 12).endsWith(1307);
        assertThat(index.longestRepeat()).isEqualTo(new Repeat(693, 0, 7));
    }

    @Property(seed = "1", tries = 20)
    void writesVersion1UnderAnySchedule(@ForAll Schedule schedule) throws IOException {
        var text = (LoadedText) read(FASTA.getBytes(UTF_8));
        Path file = temporary();
        SafeFile.write(file, schedule.run(() -> text.indexWriter(done -> {})));
        assertThat(file).hasSameBinaryContentAs(VERSION_1);
    }

    @Property(seed = "2", tries = 40)
    void answersAsItsArrayDoes(
            @ForAll @IntRange(max = 70_000) int length,
            @ForAll @IntRange(min = 1, max = 4) int letters,
            @ForAll Random random)
            throws IOException {
        byte[] text = text(length, letters, random);
        SuffixArray array = SuffixArray.of(text);
        Path file = temporary();
        IndexFile.save(array, file);
        assertThat(answers(IndexFile.open(file), text)).isEqualTo(answers(array, text));
        assertThat(answers(read(Files.readAllBytes(file)).index(done -> {}), text))
                .isEqualTo(answers(array, text));
        assertThat(Files.size(file)).isLessThan(60 + 51L * length / 10);
    }

    @Example
    void aDamagedByteIsRefusedWhereverItIs() throws IOException {
        byte[] whole = Files.readAllBytes(VERSION_1);
        for (int at = 0; at < whole.length; at += at < 64 || at > whole.length - 64 ? 1 : 37) {
            byte[] damaged = whole.clone();
            damaged[at] ^= (byte) (1 << at % Byte.SIZE);
            assertThatThrownBy(() -> read(damaged).index(done -> {}).locate("GATTACA"))
                    .as("byte " + at)
                    .isInstanceOfAny(FileException.class, UncheckedIOException.class)
                    .hasMessageContaining("the index");
        }
    }

    @Property(seed = "3", tries = 30)
    void aDamagedBlockFailsOnlyWhatUsesIt(@ForAll Random random) throws IOException {
        byte[] text = text(40_000, 3, random);
        Path file = temporary();
        IndexFile.save(SuffixArray.of(text), file);
        byte[] bytes = Files.readAllBytes(file);
        bytes[4096 + random.nextInt(4 * text.length - 4096)]++;
        IndexFile index = IndexFile.open(Files.write(file, bytes));
        assertThat(index.longestRepeat().length()).isPositive();
        assertThatThrownBy(() -> List.of(index.locate("\0"), index.locate("\1"), index.locate("\2")))
                .hasMessageContaining("is damaged in the block at byte");
    }

    @Example
    void namesWhatIsWrongWithAFile() throws IOException {
        byte[] whole = Files.readAllBytes(VERSION_1);
        for (int length : new int[] {2, 7, 8, 11, 35, 36, 5000, whole.length - 1}) {
            assertThatThrownBy(() -> read(Arrays.copyOf(whole, length))).hasMessageContaining("index is cut short");
        }
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length + 1))).hasMessageContaining("index is damaged");
        whole[8] = 2;
        assertThatThrownBy(() -> read(whole)).hasMessageContaining("format version 2");
        assertThatThrownBy(() -> IndexFile.open(Path.of("pom.xml"))).hasMessageContaining("not an index");
    }

    @Example
    void aClosedIndexAnswersNothing() throws IOException {
        IndexFile index = IndexFile.open(VERSION_1);
        index.close();
        index.close();
        List<ThrowingCallable> calls = List.of(
                () -> index.contains("A"),
                () -> index.count("A"),
                () -> index.indexOf("A"),
                () -> index.locate("A"),
                () -> index.longestPrefix("A"),
                () -> index.position(-1),
                index::longestRepeat);
        for (ThrowingCallable call : calls) {
            assertThatThrownBy(call).isInstanceOf(IllegalStateException.class).hasMessage("the index is closed");
        }
    }

    @Example
    void anIndexIsNotSavedOverItsText() throws IOException {
        Path file = Files.writeString(temporary(), "banana");
        assertThatThrownBy(() -> IndexFile.save(SuffixArray.of(Files.readAllBytes(file)), file))
                .isInstanceOf(FileException.class)
                .hasMessageContaining("would replace its text");
        assertThat(file).hasContent("banana");
    }

    private static byte[] text(int length, int letters, Random random) {
        byte[] text = new byte[length];
        for (int i = 0; i < length; i++) {
            text[i] = (byte) random.nextInt(letters);
        }
        return text;
    }

    private static List<Object> answers(TextIndex index, byte[] text) {
        List<Object> answers = new ArrayList<>(List.of(index.longestRepeat()));
        for (int length = 0; length < 14; length++) {
            byte[] pattern = Arrays.copyOfRange(text, text.length / 2, text.length / 2 + length);
            answers.addAll(List.of(
                    index.count(pattern),
                    index.indexOf(pattern),
                    index.longestPrefix(pattern),
                    Arrays.hashCode(index.locate(pattern))));
        }
        return answers;
    }

    private static Corpus read(byte[] file) throws FileException {
        return Corpus.read(TextInput.of("-", new ByteArrayInputStream(file)), null, null, SuffixArray.MAX_LENGTH);
    }

    private static Path temporary() throws IOException {
        Path file = Files.createTempFile("phasic", ".index");
        file.toFile().deleteOnExit();
        return file;
    }
}
