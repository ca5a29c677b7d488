package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.sequence.Corpus;
import dev.phasic.formats.sequence.LoadedText;
import dev.phasic.formats.sequence.Patterns;
import dev.phasic.formats.sequence.RecordNames;
import dev.phasic.formats.sequence.SequenceFormat;
import dev.phasic.formats.text.Row;
import dev.phasic.formats.text.TextInput;
import dev.phasic.parallel.Tabulate;
import dev.phasic.strings.PatternSet;
import dev.phasic.strings.SuffixArray;
import dev.phasic.strings.TextIndex;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

final class SearchCommand extends TextJob {
    private final Option<String> arguments =
            syntax.operand("PATTERN", "What to look for.").repeated();
    private final Option<String> patternFile =
            syntax.option("--patterns", "FILE", String.class, "More patterns: one a line, FASTA or FASTQ.");
    private final Option<Boolean> all = syntax.flag("--all", "Print the offset of every occurrence instead.");

    SearchCommand() {
        super(
                "Print each pattern's count and first offset in a text or its index.",
                "phasic search genome.fa.gz GATTACA --patterns primers.txt");
    }

    @Override
    void run() throws IOException {
        require(arguments.isGiven() || patternFile.isGiven(), "give a PATTERN, or --patterns FILE");
        for (String pattern : arguments.all()) {
            require(
                    !pattern.isEmpty() && pattern.indexOf('\n') < 0,
                    "a pattern must not be empty or hold a line break");
        }
        require(
                !(STANDARD_STREAM.equals(patternFile.orNull()) && file().equals(STANDARD_STREAM)),
                "the text and --patterns cannot both be standard input");
        List<byte[]> patterns = readPatterns();
        PatternSet given = PatternSet.of(patterns);
        boolean scans = all.isOn() ? given.locatesByScan() : given.countsByScan();
        Corpus corpus = readCorpus(scans ? TextInput.MAX_BYTES : SuffixArray.MAX_LENGTH);
        RecordNames names = corpus.names();
        List<byte[]> wanted = Tabulate.list(patterns.size(), i -> names.normalise(patterns.get(i)));
        if (corpus instanceof LoadedText text) {
            PatternSet set = PatternSet.of(wanted);
            if (all.isOn()) {
                writeAll(patterns, names, withProgress(progress -> set.locate(text.bytes(), progress)));
            } else {
                PatternSet.Totals totals = withProgress(progress -> set.count(text.bytes(), progress));
                writeTotals(patterns, names, totals.counts(), totals.firsts());
            }
        } else {
            TextIndex index = withProgress(corpus::index);
            if (all.isOn()) {
                writeAll(patterns, names, i -> index.locate(wanted.get(i)));
            } else {
                writeTotals(patterns, names, index.countEach(wanted), index.indexOfEach(wanted));
            }
        }
    }

    private void writeAll(List<byte[]> patterns, RecordNames names, IntFunction<int[]> search) throws IOException {
        write(out -> {
            for (int i = 0; i < patterns.size(); i++) {
                byte[] pattern = patterns.get(i);
                int[] offsets = search.apply(i);
                out.rows(offsets.length, (row, at) -> addPattern(row.add(names.position(offsets[at])), pattern));
            }
        });
    }

    private void writeTotals(List<byte[]> patterns, RecordNames names, int[] counts, int[] firsts) throws IOException {
        write(out -> out.rows(
                counts.length,
                (row, i) -> addPattern(row.add(counts[i]).tab().add(names.position(firsts[i])), patterns.get(i))));
    }

    private static void addPattern(Row row, byte[] pattern) {
        row.tab().add(pattern, 0, pattern.length);
    }

    private List<byte[]> readPatterns() throws IOException {
        List<byte[]> patterns = new ArrayList<>();
        arguments.all().forEach(pattern -> patterns.add(pattern.getBytes(StandardCharsets.UTF_8)));
        if (patternFile.isGiven()) {
            try (TextInput input = read(patternFile.get())) {
                patterns.addAll(Patterns.read(input, format() != SequenceFormat.TEXT));
            }
        }
        return patterns;
    }
}
