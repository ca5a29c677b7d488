package dev.phasic.formats.sequence;

import dev.phasic.formats.text.Bytes;
import java.util.Arrays;
import java.util.List;

/** The names of the records of a FASTA or FASTQ file, and where each starts in its text. A plain text has none. */
public abstract class RecordNames {
    /** The byte between two records. No sequence, and no pattern that the command reads, contains a line feed. */
    static final byte SEPARATOR = '\n';

    static final RecordNames NONE = of(List.of(), List.of());

    abstract int count();

    abstract int start(int record);

    abstract String name(int record);

    static RecordNames of(List<String> names, List<Integer> starts) {
        return new RecordNames() {
            @Override
            int count() {
                return names.size();
            }

            @Override
            int start(int record) {
                return starts.get(record);
            }

            @Override
            String name(int record) {
                return names.get(record);
            }
        };
    }

    /**
     * Returns a pattern in the form in which it must be searched for. If the text has records, the pattern is put in
     * upper case and its blanks are removed, as was done to the sequences. A pattern of only blanks is left as it is.
     */
    public final byte[] normalise(byte[] pattern) {
        if (count() == 0) {
            return pattern;
        }
        byte[] letters = new byte[pattern.length];
        int length = 0;
        for (byte letter : pattern) {
            letters[length] = letter;
            length += Bytes.isBlank(letter) ? 0 : 1;
        }
        return length == 0 ? pattern : toUpperCase(Arrays.copyOf(letters, length));
    }

    /**
     * Formats an offset for printing: as {@code name:offset} within its record, or as the number itself if there are no
     * records or it is -1.
     */
    public final String position(int offset) {
        if (count() == 0 || offset < 0) {
            return Integer.toString(offset);
        }
        int record = 0;
        for (int step = Integer.highestOneBit(count()); step > 0; step /= 2) {
            record += record + step < count() && start(record + step) <= offset ? step : 0;
        }
        return name(record) + ":" + (offset - start(record));
    }

    static byte[] toUpperCase(byte[] letters) {
        for (int i = 0; i < letters.length; i++) {
            letters[i] = letters[i] >= 'a' && letters[i] <= 'z' ? (byte) (letters[i] - 'a' + 'A') : letters[i];
        }
        return letters;
    }
}
