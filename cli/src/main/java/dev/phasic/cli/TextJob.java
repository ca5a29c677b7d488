package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.text.Corpus;
import dev.phasic.formats.text.TextInput;
import dev.phasic.strings.SuffixArray;
import java.io.IOException;

/** A command that indexes one text. */
abstract class TextJob extends Job {
    private final Option<String> file = syntax.operand("TEXT", "Any bytes, or FASTA (default: standard input).");
    private final Option<Format> format =
            syntax.option("--format", "text|fasta", Format.class, "How to read TEXT (default: by its extension).");

    enum Format {
        TEXT,
        FASTA
    }

    TextJob(String description, String example) {
        super(description, example);
        syntax.startGroup();
    }

    final String file() {
        return file.or(STANDARD_STREAM);
    }

    final Corpus readCorpus() throws IOException {
        try (TextInput input = read(file())) {
            boolean fasta = format.isGiven() ? format.get() == Format.FASTA : Corpus.isFastaName(file());
            Corpus corpus = fasta
                    ? Corpus.readFasta(input, SuffixArray.MAX_LENGTH)
                    : Corpus.readText(input, SuffixArray.MAX_LENGTH);
            stopwatch.start(Stopwatch.Stage.COMPUTE);
            return corpus;
        }
    }
}
