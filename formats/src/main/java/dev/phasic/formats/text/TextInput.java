package dev.phasic.formats.text;

import dev.phasic.formats.FileException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The input through which every text file is read. It undoes any {@link Compression} and converts a wide {@link
 * Encoding} to UTF-8, and otherwise passes the bytes on unchanged. Lines end in LF or CRLF, or in CR where the input
 * has no LF; the last may have no end.
 */
public final class TextInput implements Closeable {
    /** The longest array that every JVM allows. */
    public static final int MAX_BYTES = Integer.MAX_VALUE - 8;

    private static final int BYTE_ORDER_MARK_BYTES = 3;
    private static final int FIRST_BATCH_BYTES = 1 << 16;
    private static final int BATCH_BYTES = 1 << 21;

    /**
     * How many bytes to search for an LF before deciding that lines end in CR. The search is limited because all the
     * bytes searched must stay in memory.
     */
    private static final int LF_SEARCH_BYTES = 1 << 26;

    private static final int MAX_LINE_BYTES = 1 << 28;
    private static final int MAX_QUOTED_BYTES = 1 << 24;

    private final String name;
    private final FileSystem fileSystem;
    private final InputStream stream;
    private final boolean falseCompressionExtension;
    private final boolean verbatim;
    private LineEnd lineEnd;
    private byte[] buffer = new byte[0];
    private int consumed;
    private int filled;
    private int putBack;
    private boolean ended;
    private long nextLine = 1;

    private enum LineEnd {
        UNKNOWN,
        LF_OR_CRLF,
        CR,
        LF_ONLY
    }

    private TextInput(String name, FileSystem fileSystem, InputStream stream, boolean raw) throws FileException {
        this.name = name;
        this.fileSystem = fileSystem;
        try {
            BufferedInputStream source = Compression.buffered(stream);
            boolean compressed = Compression.of(source) != null;
            falseCompressionExtension = Compression.named(name) != null && !compressed;
            this.stream = raw ? Compression.undoGzip(source) : Encoding.toUtf8(Compression.undo(source));
            verbatim = !compressed && !(this.stream instanceof Transcoder);
        } catch (IOException e) {
            throw new FileException(name, e);
        }
        lineEnd = raw ? LineEnd.LF_ONLY : LineEnd.UNKNOWN;
    }

    /** Reads a stream as text. The name is for messages. */
    public static TextInput of(String name, InputStream stream) throws FileException {
        return new TextInput(name, FileSystems.getDefault(), stream, false);
    }

    /** Opens a file as text. */
    public static TextInput open(Path file) throws IOException {
        InputStream stream = FileSystemQuirks.open(file);
        try {
            return new TextInput(file.toString(), file.getFileSystem(), stream, false);
        } catch (FileException e) {
            stream.close();
            throw e;
        }
    }

    /** Reads a stream with no decoding but gzip's, where only LF ends a line. */
    public static TextInput raw(String name, InputStream stream) throws FileException {
        return new TextInput(name, FileSystems.getDefault(), stream, true);
    }

    public String name() {
        return name;
    }

    /** Returns the file system in which the name is a path. */
    public FileSystem fileSystem() {
        return fileSystem;
    }

    /** Returns whether the file has the extension of a compressed file, although its content is not compressed. */
    boolean hasFalseCompressionExtension() {
        return falseCompressionExtension;
    }

    /**
     * Returns whether the text is the file's own bytes, apart from a byte-order mark: not decompressed or transcoded.
     */
    public boolean isVerbatim() {
        return verbatim;
    }

    /** Returns the file's extension in lower case, ignoring one for compression ("csv" for a.csv.gz), or "" if none. */
    public String extension() {
        String plain = Compression.withoutExtension(name).toLowerCase(Locale.ROOT);
        return plain.lastIndexOf('.') < 0 ? "" : plain.substring(plain.lastIndexOf('.') + 1);
    }

    /** Returns the first 64 KiB, with one character for each byte, without consuming them. Call it before any read. */
    public String head() throws FileException {
        fillHead();
        return new String(buffer, 0, filled, StandardCharsets.ISO_8859_1);
    }

    private void fillHead() throws FileException {
        if (buffer.length == 0) {
            buffer = new byte[FIRST_BATCH_BYTES];
            fill();
        }
    }

    /** Returns the whole lines of the {@link #head}. */
    public List<String> headLines() throws FileException {
        List<String> lines = head().lines().toList();
        return ended || lines.size() == 1 ? lines : lines.subList(0, lines.size() - 1);
    }

    /**
     * Returns all the bytes, for a format that is not text. No lines may have been read, and none may be afterwards.
     */
    public InputStream bytes() {
        var head = new ByteArrayInputStream(buffer, 0, filled);
        return ended ? head : new SequenceInputStream(head, stream);
    }

    /**
     * Returns the next lines without consuming them, or null at the end. It returns at least {@code wanted} lines,
     * unless the input ends first or they do not fit in one batch. They are valid until the next read.
     */
    public @Nullable Lines peekLines(int wanted) throws FileException {
        for (Lines lines = nextLines(); lines != null; lines = nextLines()) {
            boolean isEnough = ended || lines.count() >= wanted || filled >= BATCH_BYTES;
            consumed = 0;
            nextLine = lines.number(0);
            if (isEnough) {
                return lines;
            }
        }
        return null;
    }

    /** Returns whether the underlying stream has been read to its end, by {@link #head} or by the batches so far. */
    public boolean hasEnded() {
        return ended;
    }

    public FileException error(String cause) {
        return new FileException(name, cause);
    }

    /**
     * Pushes back the end of the current batch from this line on, because a quoted field there continues past the
     * batch. The next batch starts at that line, and has at least one more line if the input does.
     */
    public void putBack(Lines lines, int line) {
        putBack = consumed - lines.start(line);
        consumed = lines.start(line);
        nextLine = lines.number(line);
    }

    /** Returns the next batch of lines, or null at the end. The batch is valid until the next call. */
    public @Nullable Lines nextLines() throws FileException {
        // Start with a small buffer for the sake of small files, and grow it quickly to a size worth a parallel loop.
        byte[] target = buffer.length < BATCH_BYTES && !ended
                ? new byte[Math.max(FIRST_BATCH_BYTES, 4 * buffer.length)]
                : buffer;
        System.arraycopy(buffer, consumed, target, 0, filled - consumed);
        buffer = target;
        filled -= consumed;
        consumed = readWholeLines();
        putBack = 0;
        if (consumed == 0) {
            return null;
        }
        var lines = new Lines(name, nextLine, buffer, consumed, lineEnd != LineEnd.LF_ONLY);
        nextLine += lines.count();
        return lines;
    }

    /**
     * Returns the whole text, with its line ends unchanged. No lines may have been read before.
     *
     * @param fileBytes the file's size, or 0 if unknown. With it, a plain file that is too long is refused without
     *     being read.
     */
    public byte[] readAll(int maxBytes, long fileBytes) throws FileException {
        long expected = verbatim ? fileBytes : 0;
        if (expected <= maxBytes + (long) BYTE_ORDER_MARK_BYTES) {
            var text = new TextBuffer(maxBytes, expected);
            for (fillHead(); text.add(buffer, 0, filled); fill()) {
                if (ended) {
                    return text.toArray();
                }
                filled = 0;
            }
        }
        throw tooLong(maxBytes);
    }

    public FileException tooLong(int maxBytes) {
        return error("the text is too large: it is longer than " + maxBytes + " bytes, the limit");
    }

    /** Reads until the buffer starts with whole lines that end in LF, and returns their length. */
    private int readWholeLines() throws FileException {
        while (true) {
            int known = filled;
            fill();
            normaliseLineEnds(known);
            if (ended && filled > 0 && buffer[filled - 1] != '\n') {
                buffer[filled++] = '\n';
            }
            int length = lastIndexOf('\n') + 1;
            if (length > putBack || ended) {
                return length;
            }
            grow();
        }
    }

    private void grow() throws FileException {
        int stated = putBack > 0 ? MAX_QUOTED_BYTES : MAX_LINE_BYTES;
        int limit = withinHeap(stated);
        if (filled >= limit) {
            throw new FileException(
                    name,
                    nextLine,
                    (putBack > 0 ? "a quoted field is not closed within " : "the line is longer than ") + (limit >> 20)
                            + " MiB, the limit" + (limit < stated ? " for this heap" : ""));
        }
        buffer = Arrays.copyOf(buffer, Math.min(limit, 2 * filled));
    }

    /**
     * Lowers a limit on the buffer's size so that, while the buffer grows, the old and new arrays both fit the heap.
     */
    private static int withinHeap(int limit) {
        return (int) Math.min(
                limit,
                Math.max(BATCH_BYTES, Long.highestOneBit(Runtime.getRuntime().maxMemory() / 4)));
    }

    private void normaliseLineEnds(int known) throws FileException {
        int from = known;
        if (lineEnd == LineEnd.UNKNOWN) {
            if (lastIndexOf('\n') >= 0) {
                lineEnd = LineEnd.LF_OR_CRLF;
            } else if ((ended || filled >= withinHeap(LF_SEARCH_BYTES)) && lastIndexOf('\r') >= 0) {
                lineEnd = LineEnd.CR;
                from = 0;
            }
        }
        for (int i = from; lineEnd == LineEnd.CR && i < filled; i++) {
            if (buffer[i] == '\n') {
                throw new FileException(name, "the lines end in CR at first, but an LF follows");
            }
            buffer[i] = buffer[i] == '\r' ? (byte) '\n' : buffer[i];
        }
    }

    /** Fills the buffer. It has room left only if the input has ended. */
    private void fill() throws FileException {
        try {
            if (!ended) {
                filled += stream.readNBytes(buffer, filled, buffer.length - filled);
                ended = filled < buffer.length;
            }
        } catch (IOException e) {
            throw new FileException(name, e);
        }
    }

    private int lastIndexOf(char wanted) {
        int index = filled - 1;
        while (index >= 0 && buffer[index] != wanted) {
            index--;
        }
        return index;
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
