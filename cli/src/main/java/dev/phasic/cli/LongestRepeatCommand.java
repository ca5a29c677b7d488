package dev.phasic.cli;

import dev.phasic.formats.sequence.Corpus;
import dev.phasic.strings.Repeat;
import dev.phasic.strings.SuffixArray;
import java.io.IOException;

final class LongestRepeatCommand extends TextJob {
    LongestRepeatCommand() {
        super(
                "Print the length and the first two offsets of the longest string that occurs twice.",
                "phasic longest-repeat genome.fa.gz");
    }

    @Override
    void run() throws IOException {
        Corpus corpus = readCorpus();
        SuffixArray array = SuffixArray.of(corpus.bytes());
        Repeat repeat = corpus.isFasta() ? array.longestRepeatWithout(Corpus.SEPARATOR) : array.longestRepeat();
        write(out -> out.rows(1, (row, unused) -> {
            corpus.addOffset(row.add(repeat.length()).tab(), repeat.first());
            corpus.addOffset(row.tab(), repeat.second());
        }));
    }
}
