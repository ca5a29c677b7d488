package dev.phasic.cli;

import static dev.phasic.cli.Run.failure;
import static dev.phasic.cli.Run.misuse;
import static dev.phasic.cli.Run.output;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void listsTheCommandsAndShowsExamples() {
        assertThat(output("")).contains("dedup", "generate", "demo");
        assertThat(output("", "--version")).startsWith("phasic ");
        assertThat(output("", "dedup", "--help")).contains("Example:", "--threads");
    }

    @Test
    void tellsBadUsageFromFailure() {
        assertThat(misuse("dedupe")).contains("dedup");
        assertThat(misuse("dedup", "--threads", 0)).contains("--threads");
        assertThat(misuse("generate", "dice", "--size", 1)).contains("random-ints");
        assertThat(failure("", "dedup", "no-such-file")).isEqualTo("no-such-file: no such file or folder");
    }

    @Test
    void everyFormOfALineMeansTheSame() {
        String lines = "b\na\nb\n";
        assertThat(output(lines, "dedup", "--order", "first", "--count", "--threads", 3, "-"))
                .isEqualTo("2\tb\n1\ta\n")
                .isEqualTo(output(lines, "dedup", "--order=FIRST", "--count", "--threads=3", "--", "-"));
        assertThat(output("a-b", "search", "-", "a", "--", "-b")).isEqualTo("1\t0\ta\n1\t1\t-b\n");
        assertThat(output("from to\n", "components", "--no-header")).isEqualTo("from\tfrom\nto\tfrom\n");
        assertThat(output("a b\nc d\n", "components", "--header")).isEqualTo("c\tc\nd\tc\n");
        assertThat(misuse("dedup", "--count", "--count")).contains("--count");
        assertThat(misuse("dedup", "--order", "last")).contains("FIRST");
        assertThat(misuse("generate", "rmat")).contains("--size");
    }

    @Test
    void reportsTime() {
        assertThat(Run.phasic("a", "dedup", "--time").err().strip())
                .matches("time: read=[\\d.]+ compute=[\\d.]+ write=[\\d.]+");
    }

    @Test
    void generatesTheSameOnAnyThreads() {
        String words = output("", "generate", "trigram-words", "--size", 9000, "--threads", 1);
        assertThat(output("", "generate", "trigram-words", "--size", 9000, "--threads", 3))
                .isEqualTo(words)
                .hasLineCount(9000);
        assertThat(output("cat", "generate", "trigram-words", "--size", 1, "--sample", "-"))
                .isEqualTo("cat\n");
    }

    @Test
    void theDemoFindsOneResult() {
        assertThat(output("", "demo", "--size", 5000))
                .contains("Each application gave one result", "ConcurrentHashMap");
    }

    @Test
    void completionKnowsEveryCommandsOptions() {
        assertThat(output("", "completion")).contains("complete -F", "longest-repeat", "--min-angle", "--directed");
    }
}
