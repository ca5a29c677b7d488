package dev.phasic.formats.text;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The supported kinds of compression, recognised by a file's content. Decompression is the first stage of reading. No
 * decoder class is loaded for an uncompressed file.
 */
public enum Compression {
    GZIP("gz", "bgz"),
    BZIP2("bz2"),
    XZ("xz"),
    LZMA("lzma"),
    ZSTD("zst");

    private static final int MAGIC_BYTES = 14;
    private static final int BUFFER = 1 << 16;

    /**
     * The most layers of compression that are undone. A download may be compressed a second time in transit, but
     * without a limit, a file crafted to decompress to itself would be unpacked forever.
     */
    private static final int MAX_LAYERS = 4;

    private static final int USUAL_LZMA_SETTINGS = 0x5d;
    private static final int MAX_LZMA_SETTINGS = 224;
    private static final int LZMA_SIZE_BITS = 38;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<String> extensions;

    Compression(String... extensions) {
        this.extensions = List.of(extensions);
    }

    static InputStream undo(BufferedInputStream stream) throws IOException {
        BufferedInputStream layer = stream;
        for (int layers = 0; ; layers++) {
            Compression found = of(layer);
            if (found == null) {
                return layer;
            } else if (layers == MAX_LAYERS) {
                throw new IOException("the file is compressed more than " + MAX_LAYERS + " times over");
            }
            layer = buffered(Decompressor.of(found, layer));
        }
    }

    static InputStream undoGzip(BufferedInputStream stream) throws IOException {
        return of(stream) == GZIP ? Decompressor.of(GZIP, stream) : stream;
    }

    static BufferedInputStream buffered(InputStream stream) {
        // BufferedInputStream calls available(), which throws on the streams of some channels, so hide it.
        var withoutAvailable = new FilterInputStream(stream) {
            @Override
            public int available() {
                return 0;
            }
        };
        return new BufferedInputStream(withoutAvailable, BUFFER);
    }

    static @Nullable Compression of(BufferedInputStream stream) throws IOException {
        byte[] bytes = Bytes.peek(stream, MAGIC_BYTES);
        String start = new String(bytes, StandardCharsets.ISO_8859_1);
        if (start.startsWith("\037\213\010")) {
            return GZIP;
        } else if (start.startsWith("BZh") && (start.startsWith("1AY&SY", 4) || start.startsWith("\027rE8P", 4))) {
            return BZIP2;
        } else if (start.startsWith("\3757zXZ\0")) {
            return XZ;
        }
        boolean skippableFrame = start.startsWith("*M\030", 1) && start.charAt(0) >> 4 == 5;
        if (skippableFrame || start.startsWith("(\265/\375")) {
            return ZSTD;
        }
        return bytes.length == MAGIC_BYTES && startsLzma(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN))
                ? LZMA
                : null;
    }

    /**
     * Returns whether these bytes look like an lzma header. The format has no magic number: it starts with a byte of
     * settings, the dictionary's size, the content's size or -1, and a zero. A file of small binary integers can look
     * like a header that gives a size, so such a header is accepted only with the usual settings.
     */
    private static boolean startsLzma(ByteBuffer header) {
        int settings = Byte.toUnsignedInt(header.get());
        int dictionary = header.getInt();
        long size = header.getLong();
        return settings <= MAX_LZMA_SETTINGS
                && dictionary > 0
                && (size == -1 || (settings == USUAL_LZMA_SETTINGS && size >>> LZMA_SIZE_BITS == 0))
                && header.get() == 0;
    }

    /** Returns the compression that a file's extension stands for, or null if there is none. */
    static @Nullable Compression named(String file) {
        int dot = file.lastIndexOf('.');
        String extension = dot < 0 ? "" : file.substring(dot + 1).toLowerCase(Locale.ROOT);
        for (Compression compression : values()) {
            if (compression.extensions.contains(extension)) {
                return compression;
            }
        }
        return null;
    }

    /** Returns the name that a file would have once it was decompressed. */
    public static String withoutExtension(String file) {
        return named(file) == null ? file : file.substring(0, file.lastIndexOf('.'));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
