package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.sequence.Corpus;
import dev.phasic.formats.sequence.SequenceFormat;
import dev.phasic.formats.text.TextInput;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A command that reads one text, or the index of one. */
abstract class TextJob extends Job {
    private final Option<String> file = syntax.operand("TEXT", "Any bytes, FASTA or FASTQ (default: standard input).");
    private final Option<SequenceFormat> format = syntax.option(
            "--format", "text|fasta|fastq", SequenceFormat.class, "How to read TEXT (default: detect it).");

    TextJob(String description, String example) {
        super(description, example);
        syntax.startGroup();
    }

    final String file() {
        return file.or(STANDARD_STREAM);
    }

    final @Nullable SequenceFormat format() {
        return format.orNull();
    }

    final Corpus readCorpus(int maxBytes) throws IOException {
        try (TextInput input = read(file())) {
            Corpus corpus =
                    Corpus.read(input, file().equals(STANDARD_STREAM) ? null : Path.of(file()), format(), maxBytes);
            stopwatch.start(Stopwatch.Stage.COMPUTE);
            return corpus;
        }
    }
}
