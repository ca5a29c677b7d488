package dev.phasic.formats.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The second stage of reading: it recognises a wide encoding by content, and undoes it. */
final class Encoding {
    private static final int SAMPLE = 512;

    /** UTF-32LE comes first, because its mark starts like that of UTF-16LE. */
    private static final List<Charset> MARKED = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE,
            StandardCharsets.UTF_8);

    private Encoding() {}

    /** Returns the stream with no byte-order mark, and as UTF-8 if it was UTF-16 or UTF-32. */
    static InputStream toUtf8(InputStream stream) throws IOException {
        var buffered = new BufferedInputStream(stream);
        byte[] sample = Bytes.peek(buffered, SAMPLE);
        for (Charset charset : MARKED) {
            byte[] mark = "\ufeff".getBytes(charset);
            if (Bytes.startsWith(sample, mark)) {
                buffered.skipNBytes(mark.length);
                return charset.equals(StandardCharsets.UTF_8) ? buffered : new Transcoder(buffered, charset);
            }
        }
        if (Bytes.startsWith(sample, BinaryFormats.NUMPY.getBytes(StandardCharsets.ISO_8859_1))) {
            // An array of small 16-bit integers would pass for UTF-16.
            return buffered;
        } else if (isUnmarkedUtf16(sample, 1)) {
            return new Transcoder(buffered, StandardCharsets.UTF_16LE);
        }
        return isUnmarkedUtf16(sample, 0) ? new Transcoder(buffered, StandardCharsets.UTF_16BE) : buffered;
    }

    /**
     * Such text has a zero for most high bytes and no low byte, and ends its lines in 16 bits, unless they are long.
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
        return sample.length % 2 == 0 && 4 * narrow > sample.length && (hasLineEnd || 2 * narrow == SAMPLE);
    }
}
