package dev.phasic.formats.sequence;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.BinaryFormats;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.TextInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads a file of patterns: one on each line, or the sequences of FASTA or FASTQ. Empty ones are skipped. */
public final class Patterns {
    private Patterns() {}

    public static List<byte[]> read(TextInput input, boolean mayBeRecords) throws FileException {
        BinaryFormats.refusePacked(input);
        if (SavedIndex.isIndex(input)) {
            throw input.error("this is an index, not a file of patterns: give it in place of the text");
        }
        // A plain list of sequences is often named .fa although it has no '>' lines, so the extension is not enough.
        boolean hasHeader = input.head().stripLeading().matches("(?s)[>@;].*");
        SequenceFormat format = mayBeRecords && hasHeader ? SequenceFormat.of(input) : SequenceFormat.TEXT;
        List<byte[]> patterns =
                format == SequenceFormat.TEXT ? lines(input) : split(Records.read(input, format, TextInput.MAX_BYTES));
        patterns.removeIf(pattern -> pattern.length == 0);
        return patterns;
    }

    private static List<byte[]> lines(TextInput input) throws FileException {
        List<byte[]> patterns = new ArrayList<>();
        for (Lines lines = input.nextLines(); lines != null; lines = input.nextLines()) {
            for (int line = 0; line < lines.count(); line++) {
                patterns.add(Arrays.copyOfRange(lines.bytes(), lines.start(line), lines.end(line)));
            }
        }
        return patterns;
    }

    private static List<byte[]> split(LoadedText text) {
        List<byte[]> patterns = new ArrayList<>();
        RecordNames names = text.names();
        for (int record = 0; record < names.count(); record++) {
            int end = record + 1 < names.count() ? names.start(record + 1) - 1 : text.bytes().length;
            patterns.add(Arrays.copyOfRange(text.bytes(), names.start(record), end));
        }
        return patterns;
    }
}
