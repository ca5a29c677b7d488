package dev.phasic.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.formats.DistinctLines.Option;
import dev.phasic.testkit.Schedule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DistinctLinesTest {
    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    private static DistinctLines read(String text, Option... options) throws IOException {
        return new DistinctLines(options).add("text", stream(text));
    }

    private static List<String> linesOf(DistinctLines lines) {
        return IntStream.range(0, lines.size()).mapToObj(lines::line).toList();
    }

    private static String written(DistinctLines lines) throws IOException {
        var bytes = new ByteArrayOutputStream();
        lines.writeTo(bytes);
        return bytes.toString(UTF_8);
    }

    @Property(seed = "1", tries = 50)
    void equalsALinkedMapOfCounts(
            @ForAll @IntRange(max = 500) int count, @ForAll Random random, @ForAll Schedule schedule) {
        Map<String, Long> expected = new LinkedHashMap<>();
        var lines = new DistinctLines(Option.COUNT);
        for (int file = 0; file < 2; file++) {
            List<String> added = random.ints(count, 0, 200)
                    .mapToObj(key -> Integer.toString(key).repeat(key % 9))
                    .toList();
            added.forEach(line -> expected.merge(line, 1L, Long::sum));
            String text = added.stream().map(line -> line + "\n").collect(Collectors.joining());
            schedule.run(() -> lines.add("text", stream(text)));
        }
        assertThat(linesOf(lines)).containsExactlyElementsOf(expected.keySet());
        assertThat(IntStream.range(0, lines.size()).mapToObj(lines::count))
                .containsExactlyElementsOf(expected.values());
        assertThat(schedule.run(() -> written(lines)))
                .isEqualTo(expected.entrySet().stream()
                        .map(entry -> entry.getValue() + "\t" + entry.getKey() + "\n")
                        .collect(Collectors.joining()));
    }

    @Test
    void optionsDecideWhichLinesAreEqual() throws IOException {
        assertThat(linesOf(read("a\r\na\n"))).containsExactly("a");
        assertThat(linesOf(read("a\r\na\n", Option.RAW))).containsExactly("a\r", "a");
        assertThat(linesOf(read("007\n\n-1\n7", Option.NUMBERS))).containsExactly("7", "-1");
    }

    @Test
    void tableOrderFollowsTheSetOfLinesAlone() throws IOException {
        DistinctLines lines = read("a\nb\nc\n", Option.TABLE_ORDER);
        assertThat(linesOf(lines)).containsExactlyInAnyOrder("a", "b", "c");
        lines.add("more", stream("d\ne\n"));
        assertThat(written(lines))
                .isEqualTo(written(read("e\nd\nc\nb\na\nd\n", Option.TABLE_ORDER)))
                .isEqualTo(String.join("\n", linesOf(lines)) + "\n");
    }

    @Test
    void aFileCanBeReplacedByItsDistinctLines(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("words"), "b\na\nb");
        new DistinctLines().add(file).write(file);
        assertThat(Files.readString(file)).isEqualTo("b\na\n");
    }

    @Test
    void mistakesAreNamed(@TempDir Path folder) {
        assertThatThrownBy(() -> read("1\nx\n", Option.NUMBERS))
                .isInstanceOf(FileException.class)
                .hasMessageStartingWith("text:2: ");
        assertThatThrownBy(() -> new DistinctLines().add(folder.resolve("none")))
                .isInstanceOf(FileException.class);
        assertThatThrownBy(() -> read("a").count(0)).hasMessageContaining("COUNT");
        assertThatThrownBy(() -> read("a").line(1)).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
