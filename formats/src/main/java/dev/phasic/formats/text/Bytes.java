package dev.phasic.formats.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads ranges of bytes as text and as integers. */
public final class Bytes {
    private static final int QUOTED_CHARS = 40;

    /** No number of this many digits overflows a long. */
    private static final int SAFE_DIGITS = 18;

    private Bytes() {}

    /** Decodes the range as UTF-8, or as Windows-1252 if it is not valid UTF-8. */
    public static String text(byte[] bytes, int from, int to) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, to - from))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, from, to - from, Charset.forName("windows-1252"));
        }
    }

    /** Returns the range in quotes, made short and printable for a message. */
    public static String quote(byte[] bytes, int from, int to) {
        String text = text(bytes, from, Math.min(to, from + 4 * QUOTED_CHARS));
        String shown = text.length() > QUOTED_CHARS ? text.substring(0, QUOTED_CHARS) + "..." : text;
        return "'" + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?") + "'";
    }

    /** Returns a stream's next bytes without consuming them. */
    static byte[] peek(BufferedInputStream stream, int length) throws IOException {
        stream.mark(length);
        byte[] bytes = stream.readNBytes(length);
        stream.reset();
        return bytes;
    }

    static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }

    /** Returns whether a byte is white space, as C's {@code isspace} defines it. */
    public static boolean isBlank(byte value) {
        return value <= ' ' && (value == ' ' || (value >= '\t' && value <= '\r'));
    }

    /** Returns the index of the range's first byte that is not blank, or its end. */
    public static int skipBlanks(byte[] bytes, int from, int to) {
        int index = from;
        while (index < to && isBlank(bytes[index])) {
            index++;
        }
        return index;
    }

    /** Returns the end of the range without its trailing blanks. */
    public static int trimEnd(byte[] bytes, int from, int to) {
        int end = to;
        while (end > from && isBlank(bytes[end - 1])) {
            end--;
        }
        return end;
    }

    /**
     * Reads ASCII digits with an optional sign.
     *
     * @throws NumberFormatException if the range is anything else, or the number does not fit a long
     */
    public static long parseLong(byte[] bytes, int from, int to) {
        boolean fitsWord = from < to && to - from <= Long.BYTES && from <= bytes.length - Long.BYTES;
        long plain = fitsWord ? ByteWords.digits(bytes, from, to - from) : -1;
        return plain >= 0 ? plain : parseAnyLong(bytes, from, to);
    }

    private static long parseAnyLong(byte[] bytes, int from, int to) {
        int first = from < to && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
        long value = 0;
        int invalid = first == to ? -1 : 0;
        for (int i = first; i < to; i++) {
            int digit = bytes[i] - '0';
            invalid |= digit | (9 - digit);
            value = 10 * value + digit;
        }
        if (invalid < 0) {
            throw new NumberFormatException();
        }
        if (to - first > SAFE_DIGITS) {
            return Long.parseLong(new String(bytes, from, to - from, StandardCharsets.US_ASCII));
        }
        return bytes[from] == '-' ? -value : value;
    }
}
