package dev.phasic.formats.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The second stage of reading: it recognises UTF-16 and UTF-32 by content, and converts them to UTF-8. */
final class Encoding {
    private static final int SAMPLE_BYTES = 512;

    /**
     * The encodings that a byte-order mark identifies. UTF-32LE is tried first, because its mark starts with the mark
     * of UTF-16LE.
     */
    private static final List<Charset> WITH_BYTE_ORDER_MARK = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE,
            StandardCharsets.UTF_8);

    private Encoding() {}

    /** Returns the stream with no byte-order mark, and as UTF-8 if it was UTF-16 or UTF-32. */
    static InputStream toUtf8(InputStream stream) throws IOException {
        var buffered = new BufferedInputStream(stream);
        byte[] sample = Bytes.peek(buffered, SAMPLE_BYTES);
        for (Charset charset : WITH_BYTE_ORDER_MARK) {
            byte[] mark = "\ufeff".getBytes(charset);
            if (Bytes.startsWith(sample, mark)) {
                buffered.skipNBytes(mark.length);
                return charset.equals(StandardCharsets.UTF_8) ? buffered : new Transcoder(buffered, charset);
            }
        }
        if (Bytes.startsWith(sample, BinaryFormats.NUMPY.getBytes(StandardCharsets.ISO_8859_1))) {
            // Leave a NumPy file alone: an array of small 16-bit integers would be mistaken for UTF-16.
            return buffered;
        } else if (isUnmarkedUtf16(sample, 1)) {
            return new Transcoder(buffered, StandardCharsets.UTF_16LE);
        }
        return isUnmarkedUtf16(sample, 0) ? new Transcoder(buffered, StandardCharsets.UTF_16BE) : buffered;
    }

    /**
     * Returns whether a sample looks like UTF-16 with no byte-order mark. In such text most 16-bit units have a high
     * byte of zero, and no unit is all zeros. The sample must also have a 16-bit line end, unless it is of full length
     * and every high byte is zero, as in one long line.
     */
    private static boolean isUnmarkedUtf16(byte[] sample, int highByte) {
        int narrow = 0;
        boolean hasLineEnd = false;
        for (int i = 0; i + 1 < sample.length; i += 2) {
            byte low = sample[i + 1 - highByte];
            if (sample[i + highByte] == 0) {
                if (low == 0) {
                    return false;
                }
                narrow++;
                hasLineEnd |= low == '\n' || low == '\r';
            }
        }
        return sample.length % 2 == 0 && 4 * narrow > sample.length && (hasLineEnd || 2 * narrow == SAMPLE_BYTES);
    }
}
