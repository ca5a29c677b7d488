package dev.phasic.cli;

import dev.phasic.formats.text.Corpus;
import dev.phasic.formats.text.TextInput;
import dev.phasic.strings.SuffixArray;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that indexes one text. */
abstract class TextJob extends Job {
    @Parameters(
            index = "0",
            paramLabel = "TEXT",
            arity = "0..1",
            description = "Any bytes, or FASTA (default: standard input).")
    String file = STANDARD_STREAM;

    @Option(
            names = "--format",
            paramLabel = "text|fasta",
            order = 80,
            description = "How to read TEXT (default: by its extension).")
    @Nullable
    Format format;

    enum Format {
        TEXT,
        FASTA
    }

    final Corpus readCorpus() throws IOException {
        try (TextInput input = read(file)) {
            boolean fasta = format == null ? Corpus.isFastaName(file) : format == Format.FASTA;
            Corpus corpus = fasta
                    ? Corpus.readFasta(input, SuffixArray.MAX_LENGTH)
                    : Corpus.readText(input, SuffixArray.MAX_LENGTH);
            stopwatch.start(Stopwatch.Stage.COMPUTE);
            return corpus;
        }
    }
}
