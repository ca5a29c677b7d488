package dev.phasic.cli;

import static dev.phasic.cli.Run.failure;
import static dev.phasic.cli.Run.misuse;
import static dev.phasic.cli.Run.output;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NeighboursCommandTest {
    private static final String COMPASS = "north 0 5\neast 1 0\nwest -3 0\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path index(String metric) {
        Path index = folder.resolve("index");
        assertThat(output(COMPASS, "neighbours", "--metric", metric, "--save", index))
                .isEmpty();
        return index;
    }

    @Test
    void printsEachRowsNearestOthers() {
        assertThat(output(COMPASS, "neighbours", "-k", 1))
                .isEqualTo("north\teast\t5.0990195\neast\twest\t4\nwest\teast\t4\n");
        assertThat(output("1\n3\n", "neighbours", "-k", Integer.MAX_VALUE, "--metric", "dot"))
                .isEqualTo("0\t1\t-3\n1\t0\t-3\n");
        assertThat(output("1,2\n", "neighbours")).isEmpty();
        assertThat(output("", "neighbours")).isEmpty();
    }

    @Test
    void printsTheShortestDigitsOnEveryJdk() {
        assertThat(output("1\n-2.285692E17\n", "neighbours", "--metric", "dot")).startsWith("0\t1\t2.285692E17\n");
    }

    @Test
    void theGraphCommandsReadTheOutput() {
        String graph = output("1,1\n1,2\n2,1\n50,50\n50,51\n51,50\n", "neighbours", "-k", 2);
        assertThat(output(graph, "communities", "--unweighted")).isEqualTo("0\t0\n1\t0\n2\t0\n3\t3\n4\t3\n5\t3\n");
    }

    @Test
    void aSavedIndexStandsForItsData() throws IOException {
        Path index = index("cosine");
        String wanted = output(COMPASS, "neighbours", "--metric", "cosine");
        assertThat(output("", "neighbours", index)).isEqualTo(wanted);
        assertThat(output("", "neighbours", index, "--exact", "--metric", "cosine"))
                .isEqualTo(wanted);
        assertThat(output("", "neighbours", index, "-k", 1, "--queries", file("ask", "dawn 40 0\n")))
                .isEqualTo("dawn\teast\t0\n");
    }

    @Test
    void refusesQueriesWhoseColumnsComeInAnotherOrder() throws IOException {
        String data = "name,a,b\np,1,0\nq,0,5\n";
        Path asked = file("ask.csv", "name,b,a\nr,5,0\n");
        assertThat(failure(data, "neighbours", "--queries", asked)).contains("another order");
        assertThat(output(data, "neighbours", "-k", 1, "--queries", asked, "--queries-columns", "a,b"))
                .isEqualTo("r\tq\t0\n");
    }

    @Test
    void refusesOptionsThatConflict() {
        Path index = index("cosine");
        assertThat(failure("", "neighbours", index, "--metric", "dot")).contains("built with --metric cosine");
        assertThat(failure("", "neighbours", index, "--header")).contains("this is an index");
        assertThat(failure("", "neighbours", index, "--save", folder.resolve("other")))
                .contains("already");
        assertThat(misuse("neighbours", "--exact", "--beam", 9)).contains("--beam");
        assertThat(misuse("neighbours", "--save", index, "-k", 3)).contains("prints nothing");
        assertThat(misuse("neighbours", "-k", 0)).contains("-k");
        assertThat(misuse("neighbours", "--queries", "-")).contains("standard input");
    }

    @Test
    void blamesTheFileAndLineOfARowThatDoesNotFit() throws IOException {
        assertThat(failure("a,b\n1,2\n0,0\n", "neighbours", "--metric", "cosine"))
                .startsWith("standard input:3: the row is all zeros");
        assertThat(failure(COMPASS, "neighbours", "--queries", file("ask", "1,2,3\n")))
                .contains("ask:1: the row has 3");
    }

    @Test
    void neitherDataNorIndexIsLost() throws IOException {
        Path data = file("data", COMPASS);
        Path index = index("dot");
        Path dataLink = Files.createLink(folder.resolve("data-link"), data);
        Path indexLink = Files.createLink(folder.resolve("index-link"), index);
        assertThat(failure("", "neighbours", data, "--save", dataLink)).contains("would replace its data");
        assertThat(failure("", "neighbours", index, "-o", indexLink)).contains("would replace the index");
        assertThat(failure("", "neighbours", data, "--queries", index, "-o", indexLink))
                .contains("would replace the index");
        assertThat(failure("", "dedup", "--raw", index, "-o", indexLink)).contains("would replace the index");
        assertThat(data).hasContent(COMPASS);
    }

    @Test
    void filesOfTheWrongKindAreRefusedByName() throws IOException {
        Path index = index("dot");
        Path array = Files.write(folder.resolve("array"), "\223NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1));
        for (String command : List.of("dedup", "components", "triangulate", "longest-repeat")) {
            assertThat(failure("", command, index)).contains("an index of vectors");
            assertThat(failure("", command, array)).contains("a NumPy array");
        }
        assertThat(failure(COMPASS, "neighbours", "--queries", index)).contains("an index of vectors");
        output("banana", "index", "-o", index);
        assertThat(failure("", "neighbours", index)).contains("an index of a text");
    }
}
