package dev.phasic.formats.sequence;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.TextInput;
import dev.phasic.strings.Repeat;
import dev.phasic.strings.SuffixArray;
import java.util.function.DoubleConsumer;

/**
 * A text in memory. For a FASTA or FASTQ file it holds the sequences in upper case, with a separator between them, so
 * that no match can cross from one record to the next.
 */
@SuppressWarnings("ArrayRecordComponent")
public record LoadedText(byte[] bytes, RecordNames names) implements Corpus {
    /** The fraction of the time to find the longest repeat that is spent sorting suffixes, used to report progress. */
    private static final double SORTING_SHARE = 0.7;

    static LoadedText read(TextInput input, SequenceFormat format, int maxBytes, long fileBytes) throws FileException {
        if (format != SequenceFormat.TEXT) {
            LoadedText records = Records.read(input, format, maxBytes);
            return new LoadedText(RecordNames.toUpperCase(records.bytes), records.names);
        }
        return new LoadedText(input.readAll(maxBytes, fileBytes), RecordNames.NONE);
    }

    @Override
    public SuffixArray index(DoubleConsumer progress) {
        return SuffixArray.withProgress(bytes, progress);
    }

    @Override
    public Repeat longestRepeat(DoubleConsumer progress) {
        return longestRepeat(index(done -> progress.accept(SORTING_SHARE * done)));
    }

    private Repeat longestRepeat(SuffixArray array) {
        return names.count() == 0 ? array.longestRepeat() : array.longestRepeatWithout(RecordNames.SEPARATOR);
    }

    /** Builds the index that is to be saved. */
    public IndexWriter indexWriter(DoubleConsumer progress) {
        SuffixArray array = index(done -> progress.accept(SORTING_SHARE * done));
        Repeat repeat = longestRepeat(array);
        progress.accept(1);
        return new IndexWriter(bytes, array.offsets(), repeat, names);
    }
}
