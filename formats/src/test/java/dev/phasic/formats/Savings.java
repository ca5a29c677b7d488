package dev.phasic.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** The ways in which programs save one text, whose lines all end in LF. */
public enum Savings {
    PLAIN,
    CRLF,
    CR,
    MARKED_UTF_8,
    MARKED_UTF_16LE,
    MARKED_UTF_16BE,
    MARKED_UTF_32LE,
    GZIP,
    BZIP2,
    XZ,
    ZSTD,
    GZIPPED_UTF_16;

    public byte[] of(String text) {
        return switch (this) {
            case PLAIN -> text.getBytes(UTF_8);
            case CRLF -> text.replace("\n", "\r\n").getBytes(UTF_8);
            case CR -> text.replace('\n', '\r').getBytes(UTF_8);
            case MARKED_UTF_8 -> ("\ufeff" + text).getBytes(UTF_8);
            case MARKED_UTF_16LE -> ("\ufeff" + text.replace("\n", "\r\n")).getBytes(UTF_16LE);
            case MARKED_UTF_16BE -> ("\ufeff" + text).getBytes(UTF_16BE);
            case MARKED_UTF_32LE -> ("\ufeff" + text).getBytes(Charset.forName("UTF-32LE"));
            case GZIP -> packed("gz", PLAIN.of(text));
            case BZIP2 -> packed("bzip2", PLAIN.of(text));
            case XZ -> packed("xz", PLAIN.of(text));
            case ZSTD -> packed("zstd", PLAIN.of(text));
            case GZIPPED_UTF_16 -> packed("gz", MARKED_UTF_16LE.of(text));
        };
    }

    /** Compresses in two members, as parallel compressors and {@code cat} do. */
    private static byte[] packed(String kind, byte[] bytes) {
        var packed = new ByteArrayOutputStream();
        int[] cuts = {0, bytes.length / 2, bytes.length};
        try {
            for (int member = 0; member < 2; member++) {
                try (var stream = new CompressorStreamFactory().createCompressorOutputStream(kind, packed)) {
                    stream.write(bytes, cuts[member], cuts[member + 1] - cuts[member]);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
