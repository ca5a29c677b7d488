package dev.phasic.formats;

import dev.phasic.formats.sequence.IndexWriter;
import dev.phasic.formats.sequence.SavedIndex;
import dev.phasic.formats.text.SafeFile;
import dev.phasic.formats.text.TextInput;
import dev.phasic.strings.Repeat;
import dev.phasic.strings.SuffixArray;
import dev.phasic.strings.TextIndex;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A saved suffix array, as {@code phasic index} writes it. Each answer equals that of a naive scan of its text. It is
 * safe to share between threads.
 *
 * <pre>{@code
 * IndexFile.save(SuffixArray.of(text), Path.of("book.index"));
 * try (IndexFile index = IndexFile.open(Path.of("book.index"))) {
 *     int[] offsets = index.locate("whale");
 * }
 * }</pre>
 *
 * <p>The file is mapped, and a search reads only the blocks that it needs. If one of those is damaged, the search
 * throws an {@link UncheckedIOException}. The mapping lasts until the garbage collector removes it, which can happen
 * after {@link #close}. Until then the file must not be overwritten in place. It may be replaced, as {@link #save}
 * does, except on Windows, which cannot replace or delete a file while it is mapped.
 *
 * <p>The text of an index of FASTA or FASTQ is its sequences, separated by line feeds. Searches of it ignore
 * letter case and blanks, and its longest repeat lies within one record.
 */
public final class IndexFile implements TextIndex, Closeable {
    private volatile @Nullable SavedIndex index;

    private IndexFile(SavedIndex index) {
        this.index = index;
    }

    /**
     * Saves an array and its text, in just over 5 bytes for each byte of text. The bytes depend on the text alone. A
     * failure leaves an existing file unchanged.
     *
     * @throws FileException if the file holds the text itself, or cannot be written
     */
    public static void save(SuffixArray array, Path file) throws IOException {
        IndexWriter writer = IndexWriter.of(array);
        SafeFile.write(file, out -> {
            if (writer.isTextIn(file)) {
                throw new FileException(file.toString(), "the index would replace its text: save it to another file");
            }
            writer.writeTo(out);
        });
    }

    /**
     * Opens an index that this release or an earlier one saved. An index that is compressed, or is in another file
     * system such as a zip, cannot be mapped and is loaded into memory.
     *
     * @throws FileException if the file is not an index, is cut short, has a damaged header, or is of a later version
     */
    public static IndexFile open(Path file) throws IOException {
        try (TextInput input = TextInput.open(file)) {
            return new IndexFile(SavedIndex.read(input, Files.isRegularFile(file) ? file : null));
        }
    }

    /**
     * Formats an offset as the {@code phasic} command prints it. In an index of FASTA or FASTQ that is {@code
     * name:offset}, with the record's name and the offset within it. In any other index, and for -1 (no match), it is
     * the number itself.
     *
     * @throws IllegalArgumentException if the offset is outside the text
     */
    public String position(int offset) {
        if (offset < -1 || offset > index().length()) {
            throw new IllegalArgumentException(
                    "the offset is " + offset + ", but the text has " + index().length() + " bytes");
        }
        return index().names().position(offset);
    }

    @Override
    public boolean contains(byte[] pattern) {
        return count(pattern) > 0;
    }

    @Override
    public int count(byte[] pattern) {
        return index().count(index().names().normalise(pattern));
    }

    @Override
    public int indexOf(byte[] pattern) {
        return index().indexOf(index().names().normalise(pattern));
    }

    @Override
    public int[] locate(byte[] pattern) {
        return index().locate(index().names().normalise(pattern));
    }

    @Override
    public int longestPrefix(byte[] pattern) {
        return index().longestPrefix(index().names().normalise(pattern));
    }

    @Override
    public Repeat longestRepeat() {
        return index().longestRepeat();
    }

    /**
     * Releases this object's reference to the mapping, which the garbage collector then removes. A search that is
     * already running is not affected. Any later search throws an {@link IllegalStateException}, and closing again does
     * nothing.
     */
    @Override
    public void close() {
        index = null;
    }

    private SavedIndex index() {
        SavedIndex open = index;
        if (open == null) {
            throw new IllegalStateException("the index is closed");
        }
        return open;
    }
}
