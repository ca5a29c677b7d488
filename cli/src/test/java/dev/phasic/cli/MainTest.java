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
