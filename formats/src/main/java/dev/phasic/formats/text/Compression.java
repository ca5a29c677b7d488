package dev.phasic.formats.text;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The first stage of reading: it recognises compression by content. A plain file never loads a decoder. */
public enum Compression {
    GZIP(".gz"),
    BZIP2(".bz2"),
    XZ(".xz"),
    ZSTD(".zst");

    private static final int MAGIC_BYTES = 10;
    private static final int BUFFER = 1 << 16;

    /** A download may be compressed again on its way. A file can also be made that holds itself. */
    private static final int MAX_LAYERS = 4;

    private final String extension;

    Compression(String extension) {
        this.extension = extension;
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
        // Some channels fail when asked what is available.
        var unasked = new FilterInputStream(stream) {
            @Override
            public int available() {
                return 0;
            }
        };
        return new BufferedInputStream(unasked, BUFFER);
    }

    static @Nullable Compression of(BufferedInputStream stream) throws IOException {
        String start = new String(Bytes.peek(stream, MAGIC_BYTES), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\037\213\010")) {
            return GZIP;
        } else if (start.startsWith("BZh") && (start.startsWith("1AY&SY", 4) || start.startsWith("\027rE8P", 4))) {
            return BZIP2;
        } else if (start.startsWith("\3757zXZ\0")) {
            return XZ;
        }
        boolean skippableFrame = start.startsWith("*M\030", 1) && start.charAt(0) >> 4 == 5;
        return skippableFrame || start.startsWith("(\265/\375") ? ZSTD : null;
    }

    /** Returns the compression that a file's name claims. */
    static @Nullable Compression named(String file) {
        for (Compression compression : values()) {
            if (file.toLowerCase(Locale.ROOT).endsWith(compression.extension)) {
                return compression;
            }
        }
        return null;
    }

    /** Returns the name that a file would have once it was decompressed. */
    public static String withoutExtension(String file) {
        Compression named = named(file);
        return named == null ? file : file.substring(0, file.length() - named.extension.length());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
