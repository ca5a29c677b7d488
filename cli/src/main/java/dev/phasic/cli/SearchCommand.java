package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.sequence.Corpus;
import dev.phasic.formats.text.BinaryFormats;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.Row;
import dev.phasic.formats.text.TextInput;
import dev.phasic.strings.SuffixTree;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

final class SearchCommand extends TextJob {
    private final Option<String> arguments =
            syntax.operand("PATTERN", "What to look for.").repeated();
    private final Option<String> patternFile =
            syntax.option("--patterns", "FILE", String.class, "More patterns, one a line.");
    private final Option<Boolean> all = syntax.flag("--all", "Print the offset of every occurrence instead.");

    SearchCommand() {
        super(
                "Print each pattern's count and first offset in a text, through a suffix tree.",
                "phasic search genome.fa.gz GATTACA --patterns primers.txt");
    }

    @Override
    void run() throws IOException {
        require(arguments.isGiven() || patternFile.isGiven(), "give a PATTERN, or --patterns FILE");
        require(
                arguments.all().stream().allMatch(pattern -> pattern.matches("[^\n]+")),
                "a pattern must not be empty or hold a line break");
        require(
                !(STANDARD_STREAM.equals(patternFile.orNull()) && file().equals(STANDARD_STREAM)),
                "the text and --patterns cannot both be standard input");
        List<byte[]> patterns = readPatterns();
        Corpus corpus = readCorpus();
        SuffixTree index = SuffixTree.of(corpus.bytes());
        List<byte[]> wanted = patterns.stream().map(corpus::normalise).toList();
        if (all.isOn()) {
            write(out -> {
                for (int i = 0; i < patterns.size(); i++) {
                    byte[] pattern = patterns.get(i);
                    int[] offsets = index.locate(wanted.get(i));
                    out.rows(offsets.length, (row, at) -> addPattern(corpus.addOffset(row, offsets[at]), pattern));
                }
            });
        } else {
            int[] counts = index.countEach(wanted);
            int[] firsts = index.indexOfEach(wanted);
            write(out -> out.rows(
                    counts.length,
                    (row, i) -> addPattern(corpus.addOffset(row.add(counts[i]).tab(), firsts[i]), patterns.get(i))));
        }
    }

    private static void addPattern(Row row, byte[] pattern) {
        row.tab().add(pattern, 0, pattern.length);
    }

    private List<byte[]> readPatterns() throws IOException {
        List<byte[]> patterns = new ArrayList<>();
        arguments.all().forEach(pattern -> patterns.add(pattern.getBytes(StandardCharsets.UTF_8)));
        if (patternFile.isGiven()) {
            try (TextInput input = read(patternFile.get())) {
                BinaryFormats.refusePacked(input);
                for (Lines lines = input.nextLines(); lines != null; lines = input.nextLines()) {
                    for (int line = 0; line < lines.count(); line++) {
                        patterns.add(Arrays.copyOfRange(lines.bytes(), lines.start(line), lines.end(line)));
                    }
                }
            }
        }
        patterns.removeIf(pattern -> pattern.length == 0);
        return patterns;
    }
}
