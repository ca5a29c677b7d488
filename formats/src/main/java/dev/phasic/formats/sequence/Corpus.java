package dev.phasic.formats.sequence;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.Row;
import dev.phasic.formats.text.TextInput;
import java.util.Collections;
import java.util.List;

/**
 * A text to search, and the way to name its offsets. Of a FASTA or FASTQ file it holds the sequences in upper case,
 * with a {@link #SEPARATOR} after each, so that no match can cross from one record to the next.
 */
public final class Corpus {
    /** No sequence and no pattern holds a line feed. */
    public static final byte SEPARATOR = '\n';

    private final byte[] bytes;
    private final boolean isFasta;
    private final List<String> names;
    private final List<Integer> starts;

    Corpus(byte[] bytes, boolean isFasta, List<String> names, List<Integer> starts) {
        this.bytes = bytes;
        this.isFasta = isFasta;
        this.names = names;
        this.starts = starts;
    }

    public static Corpus read(TextInput input, SequenceFormat format, int maxBytes) throws FileException {
        return format == SequenceFormat.TEXT
                ? new Corpus(input.readAll(maxBytes), false, List.of(), List.of())
                : Records.read(input, format, maxBytes);
    }

    public byte[] bytes() {
        return bytes;
    }

    public boolean isFasta() {
        return isFasta;
    }

    /** Returns a pattern as it must be looked for. */
    public byte[] normalise(byte[] pattern) {
        return isFasta ? toUpperCase(pattern.clone()) : pattern;
    }

    /** Adds an offset, or -1, to a row of output: for FASTA, as {@code name:offset}. */
    public Row addOffset(Row row, int offset) {
        if (!isFasta || offset < 0) {
            return row.add(offset);
        }
        int found = Collections.binarySearch(starts, offset);
        int record = found < 0 ? ~found - 1 : found;
        return row.add(names.get(record)).add(':').add(offset - starts.get(record));
    }

    static byte[] toUpperCase(byte[] letters) {
        for (int i = 0; i < letters.length; i++) {
            letters[i] = letters[i] >= 'a' && letters[i] <= 'z' ? (byte) (letters[i] - 'a' + 'A') : letters[i];
        }
        return letters;
    }
}
