package dev.phasic.formats.sequence;

import static dev.phasic.formats.sequence.IndexLayout.RUN;
import static dev.phasic.formats.sequence.IndexLayout.SUFFIXES_AT;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.BinaryFormats;
import dev.phasic.formats.text.FileSystemQuirks;
import dev.phasic.formats.text.TextInput;
import dev.phasic.strings.Repeat;
import dev.phasic.strings.TextIndex;
import dev.phasic.strings.internal.search.SortedSuffixes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** An index file that is searched in place, without being parsed into arrays. */
public final class SavedIndex extends SortedSuffixes implements Corpus, TextIndex {
    private final CheckedBlocks file;
    private final IndexLayout layout;
    private final int textAt;
    private final RecordNames names = new Names();

    private SavedIndex(CheckedBlocks file) {
        this.file = file;
        layout = file.layout;
        textAt = (int) layout.textAt();
    }

    /** Returns whether an input starts as an index does. */
    public static boolean isIndex(TextInput input) throws FileException {
        return IndexLayout.startsIndex(input.head());
    }

    /**
     * Opens an index by memory-mapping {@code regularFile}, the file that the input comes from. A stream, a compressed
     * file or an entry of a zip cannot be mapped, and is loaded into memory.
     */
    public static SavedIndex read(TextInput input, @Nullable Path regularFile) throws FileException {
        if (input.head().startsWith(BinaryFormats.VECTOR_INDEX)) {
            throw input.error("this is an index of vectors, not of a text");
        } else if (!isIndex(input)) {
            throw input.error("this is not an index, or it is damaged at its start");
        }
        ByteBuffer bytes = regularFile != null && FileSystemQuirks.isLocal(regularFile) && input.isVerbatim()
                ? map(regularFile)
                : ByteBuffer.wrap(input.readAll(TextInput.MAX_BYTES, 0));
        return new SavedIndex(new CheckedBlocks(input.name(), bytes));
    }

    /** Maps a file. Of one over 2 GiB it maps only the start, which is enough to read the version and refuse it. */
    private static ByteBuffer map(Path file) throws FileException {
        try (var channel = FileChannel.open(file)) {
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, Math.min(channel.size(), Integer.MAX_VALUE));
        } catch (IOException e) {
            throw new FileException(file.toString(), e);
        }
    }

    @Override
    public RecordNames names() {
        return names;
    }

    @Override
    public TextIndex index(DoubleConsumer progress) {
        return this;
    }

    @Override
    public int count(byte[] pattern) {
        return find(pattern).count();
    }

    @Override
    public int indexOf(byte[] pattern) {
        return first(find(pattern));
    }

    @Override
    public int[] locate(byte[] pattern) {
        return all(find(pattern));
    }

    @Override
    public int longestPrefix(byte[] pattern) {
        return find(pattern).length();
    }

    @Override
    public Repeat longestRepeat(DoubleConsumer progress) {
        return longestRepeat();
    }

    @Override
    public Repeat longestRepeat() {
        int at = IndexLayout.REPEAT_AT;
        return new Repeat(file.intAt(at, 0), file.intAt(at, 1), file.intAt(at, 2));
    }

    @Override
    public int length() {
        return layout.length();
    }

    @Override
    protected byte letter(int offset) {
        return file.byteAt(textAt + offset);
    }

    @Override
    protected int offset(int place) {
        return file.intAt(SUFFIXES_AT, place);
    }

    @Override
    protected int leastOffset(int from, int to) {
        int least = Integer.MAX_VALUE;
        int minimaAt = (int) layout.minimaAt();
        for (int place = from; place < to; ) {
            boolean isWholeRun = place % RUN == 0 && place + RUN <= to;
            least = Math.min(least, isWholeRun ? file.intAt(minimaAt, place / RUN) : offset(place));
            place += isWholeRun ? RUN : 1;
        }
        return least;
    }

    private final class Names extends RecordNames {
        @Override
        int count() {
            return layout.records();
        }

        @Override
        int start(int record) {
            return file.intAt((int) layout.startsAt(), record);
        }

        @Override
        String name(int record) {
            int endsAt = (int) layout.nameEndsAt();
            int from = record == 0 ? 0 : file.intAt(endsAt, record - 1);
            byte[] name = new byte[file.intAt(endsAt, record) - from];
            for (int i = 0; i < name.length; i++) {
                name[i] = file.byteAt((int) layout.namesAt() + from + i);
            }
            return new String(name, StandardCharsets.UTF_8);
        }
    }
}
