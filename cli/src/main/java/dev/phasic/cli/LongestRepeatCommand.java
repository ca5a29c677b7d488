package dev.phasic.cli;

import dev.phasic.formats.sequence.Corpus;
import dev.phasic.formats.sequence.RecordNames;
import dev.phasic.strings.Repeat;
import dev.phasic.strings.SuffixArray;
import java.io.IOException;

final class LongestRepeatCommand extends TextJob {
    LongestRepeatCommand() {
        super(
                "Print the length and first two offsets of the longest repeat in a text or its index.",
                "phasic longest-repeat genome.fa.gz");
    }

    @Override
    void run() throws IOException {
        Corpus corpus = readCorpus(SuffixArray.MAX_LENGTH);
        Repeat repeat = withProgress(corpus::longestRepeat);
        RecordNames names = corpus.names();
        write(out -> out.line(
                repeat.length() + "\t" + names.position(repeat.first()) + "\t" + names.position(repeat.second())));
    }
}
