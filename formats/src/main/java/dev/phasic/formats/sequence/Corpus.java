package dev.phasic.formats.sequence;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.TextInput;
import dev.phasic.strings.Repeat;
import dev.phasic.strings.TextIndex;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The text that a command searches: either a text that was read into memory, or a saved index of one. */
public sealed interface Corpus permits LoadedText, SavedIndex {
    /**
     * Reads a text of at most {@code maxBytes}, or opens an index. The file is null for a stream, and the format is
     * null if it is to be detected.
     */
    static Corpus read(TextInput input, @Nullable Path file, @Nullable SequenceFormat format, int maxBytes)
            throws FileException {
        long fileBytes = file != null && file.toFile().isFile() ? file.toFile().length() : 0;
        if (SavedIndex.isIndex(input)) {
            SavedIndex index = SavedIndex.read(input, fileBytes > 0 ? file : null);
            if (format != null
                    && index.length() > 0
                    && (format == SequenceFormat.TEXT) != (index.names().count() == 0)) {
                throw input.error("the index was built from another format than --format gives: leave that out");
            }
            return index;
        }
        LoadedText text =
                LoadedText.read(input, format == null ? SequenceFormat.of(input) : format, maxBytes, fileBytes);
        if (format == null && IndexLayout.endsIndex(text.bytes())) {
            throw input.error("the index is damaged at its start: build it again, or give --format text if it is none");
        }
        return text;
    }

    RecordNames names();

    /** Returns an index for {@linkplain RecordNames#normalise normalised} patterns. Building one reports progress. */
    TextIndex index(DoubleConsumer progress);

    /** Returns the longest repeat that lies within one record. */
    Repeat longestRepeat(DoubleConsumer progress);
}
