package dev.phasic.formats.sequence;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.BadInput;
import dev.phasic.formats.text.Bytes;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.TextBuffer;
import dev.phasic.formats.text.TextInput;
import java.util.ArrayList;
import java.util.List;

/** Reads the records of FASTA and FASTQ. Blanks and position numbers among the letters are dropped. */
final class Records {
    private static final byte[] SEPARATOR = {RecordNames.SEPARATOR};

    private final TextBuffer sequences;
    private final List<String> names = new ArrayList<>();
    private final List<Integer> starts = new ArrayList<>();
    private boolean isTooLong;

    /**
     * In FASTQ, whether the current line belongs to a sequence. After the sequence, {@link #qualitiesDue} counts the
     * quality characters that are still expected.
     */
    private boolean inSequence;

    private int qualitiesDue;

    private Records(int maxBytes) {
        sequences = new TextBuffer(maxBytes, 0);
    }

    /** Returns the sequences in the letter case of the file. */
    static LoadedText read(TextInput input, SequenceFormat format, int maxBytes) throws FileException {
        var records = new Records(maxBytes);
        try {
            for (Lines lines = input.nextLines(); lines != null; lines = input.nextLines()) {
                for (int line = 0; line < lines.count() && !records.isTooLong; line++) {
                    int from = Bytes.skipBlanks(lines.bytes(), lines.start(line), lines.end(line));
                    int to = Bytes.trimEnd(lines.bytes(), from, lines.end(line));
                    if (from < to && format == SequenceFormat.FASTA) {
                        records.addFasta(lines, line, from, to);
                    } else if (from < to) {
                        records.addFastq(lines, line, from, to);
                    }
                }
                if (records.isTooLong) {
                    throw input.tooLong(maxBytes);
                }
            }
        } catch (BadInput e) {
            throw e.reason();
        }
        if (records.inSequence || records.qualitiesDue > 0) {
            throw input.error("the last FASTQ record is cut short");
        }
        return new LoadedText(records.sequences.toArray(), RecordNames.of(records.names, records.starts));
    }

    private void addFasta(Lines lines, int line, int from, int to) {
        byte first = lines.bytes()[from];
        if (first == '>') {
            start(lines.bytes(), from, to);
        } else if (first != ';' && names.isEmpty()) {
            throw lines.error(line, "a FASTA record starts with a '>' line");
        } else if (first != ';') {
            addLetters(lines.bytes(), from, to);
        }
    }

    private void addFastq(Lines lines, int line, int from, int to) {
        byte first = lines.bytes()[from];
        if (qualitiesDue > 0) {
            qualitiesDue -= to - from;
            if (qualitiesDue < 0) {
                throw lines.error(line, "the record has more qualities than letters");
            }
        } else if (!inSequence) {
            if (first != '@') {
                throw lines.error(line, "a FASTQ record starts with an '@' line");
            }
            start(lines.bytes(), from, to);
            inSequence = true;
        } else if (first == '+') {
            qualitiesDue = sequences.size() - starts.get(starts.size() - 1);
            inSequence = false;
        } else {
            addLetters(lines.bytes(), from, to);
        }
    }

    private void start(byte[] bytes, int from, int to) {
        if (!names.isEmpty()) {
            isTooLong |= !sequences.add(SEPARATOR, 0, 1);
        }
        names.add(Bytes.text(bytes, from + 1, to).strip().replaceFirst("(?s)\\s.*", ""));
        starts.add(sequences.size());
    }

    private void addLetters(byte[] bytes, int from, int to) {
        int kept = from;
        for (int at = from; at < to; at++) {
            if (!Bytes.isBlank(bytes[at]) && (bytes[at] < '0' || bytes[at] > '9')) {
                bytes[kept++] = bytes[at];
            }
        }
        isTooLong |= !sequences.add(bytes, from, kept);
    }
}
