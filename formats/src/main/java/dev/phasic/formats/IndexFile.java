package dev.phasic.formats;

import dev.phasic.formats.sequence.IndexWriter;
import dev.phasic.formats.sequence.SavedIndex;
import dev.phasic.formats.text.SafeFile;
import dev.phasic.formats.text.TextInput;
import dev.phasic.strings.Repeat;
import dev.phasic.strings.SuffixArray;
import dev.phasic.strings.TextIndex;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A saved suffix array, as {@code phasic index} writes it. Each answer equals that of a naive scan of its text. It is
 * safe to share between threads.
 *
 * <pre>{@code
 * IndexFile.save(SuffixArray.of(text), Path.of("book.index"));
 * int[] offsets = IndexFile.open(Path.of("book.index")).locate("whale");
 * }</pre>
 *
 * <p>The file is mapped, and a search reads only the blocks that it needs. If one of those is damaged, the search
 * throws an {@link UncheckedIOException}. The mapping lasts until this object is collected. Until then the file may be
 * replaced, as {@link #save} does, but must not be overwritten in place.
 *
 * <p>The text of an index of FASTA or FASTQ is its sequences, with a line feed between each two. Searches of it ignore
 * letter case and blanks, and its longest repeat lies within one record.
 */
public final class IndexFile implements TextIndex {
    private final SavedIndex index;

    private IndexFile(SavedIndex index) {
        this.index = index;
    }

    /**
     * Saves an array and its text, in just over 5 bytes for each byte of text. The bytes depend on the text alone. A
     * failure leaves an old file whole.
     */
    public static void save(SuffixArray array, Path file) throws IOException {
        SafeFile.write(file, IndexWriter.of(array));
    }

    /**
     * Opens an index that this release or an earlier one saved. A compressed one is loaded.
     *
     * @throws FileException if the file is no index, is cut short, has a damaged header, or is of a later version
     */
    public static IndexFile open(Path file) throws IOException {
        try (TextInput input = TextInput.open(file)) {
            return new IndexFile(SavedIndex.read(input, Files.isRegularFile(file) ? file : null));
        }
    }

    /**
     * Returns an offset, or -1, as the command prints it: in an index of FASTA or FASTQ, as {@code name:offset}.
     *
     * @throws IllegalArgumentException if the offset is outside the text
     */
    public String position(int offset) {
        if (offset < -1 || offset > index.length()) {
            throw new IllegalArgumentException(
                    "the offset is " + offset + ", but the text has " + index.length() + " bytes");
        }
        return index.names().position(offset);
    }

    @Override
    public boolean contains(byte[] pattern) {
        return count(pattern) > 0;
    }

    @Override
    public int count(byte[] pattern) {
        return index.count(index.names().normalise(pattern));
    }

    @Override
    public int indexOf(byte[] pattern) {
        return index.indexOf(index.names().normalise(pattern));
    }

    @Override
    public int[] locate(byte[] pattern) {
        return index.locate(index.names().normalise(pattern));
    }

    @Override
    public int longestPrefix(byte[] pattern) {
        return index.longestPrefix(index.names().normalise(pattern));
    }

    @Override
    public Repeat longestRepeat() {
        return index.longestRepeat();
    }
}
