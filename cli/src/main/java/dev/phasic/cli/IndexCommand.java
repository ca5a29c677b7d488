package dev.phasic.cli;

import dev.phasic.formats.FileException;
import dev.phasic.formats.sequence.LoadedText;
import dev.phasic.strings.SuffixArray;
import java.io.IOException;

final class IndexCommand extends TextJob {
    IndexCommand() {
        super(
                "Save an index of a text to -o FILE, which search and longest-repeat take in its place.",
                "phasic index genome.fa.gz -o genome.index");
    }

    @Override
    boolean writesIndex() {
        return true;
    }

    @Override
    void run() throws IOException {
        require(output() != null, "give -o FILE for the index, or -o - for standard output");
        if (!(readCorpus(SuffixArray.MAX_LENGTH) instanceof LoadedText text)) {
            throw new FileException(nameOf(file()), "this is an index already");
        }
        write(withProgress(text::indexWriter));
    }
}
