package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.sequence.Corpus;
import dev.phasic.formats.sequence.SequenceFormat;
import dev.phasic.formats.text.TextInput;
import dev.phasic.strings.SuffixArray;
import java.io.IOException;

/** A command that indexes one text. */
abstract class TextJob extends Job {
    private final Option<String> file = syntax.operand("TEXT", "Any bytes, or FASTA (default: standard input).");
    private final Option<SequenceFormat> format = syntax.option(
            "--format", "text|fasta|fastq", SequenceFormat.class, "How to read TEXT (default: detect it).");

    TextJob(String description, String example) {
        super(description, example);
        syntax.startGroup();
    }

    final String file() {
        return file.or(STANDARD_STREAM);
    }

    final Corpus readCorpus() throws IOException {
        try (TextInput input = read(file())) {
            Corpus corpus = Corpus.read(
                    input, format.isGiven() ? format.get() : SequenceFormat.of(input), SuffixArray.MAX_LENGTH);
            stopwatch.start(Stopwatch.Stage.COMPUTE);
            return corpus;
        }
    }
}
