package dev.phasic.formats.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads decimal numbers as programs and spreadsheets write them. */
public final class Numbers {
    private static final Pattern FORTRAN_EXPONENT =
            Pattern.compile("(?<=\\.\\d{0,40})[dD](?=\\d)|(?<=[\\d.])[dD](?=[-+]\\d)");

    /** The longest text for the fast path. With a point it has at most 15 digits, which a double holds exactly. */
    private static final int EXACT_CHARS = 16;

    private static final long[] POWERS_OF_TEN = {1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000};

    private Numbers() {}

    /**
     * Reads a range that is not empty.
     *
     * @param decimalComma whether a comma may stand for the point
     * @throws NumberFormatException if it is not a number
     */
    public static double parse(byte[] bytes, int from, int to, boolean decimalComma) {
        double plain = parsePlain(bytes, from, to);
        return plain >= 0 ? plain : parseAny(bytes, from, to, decimalComma);
    }

    /**
     * Reads a non-empty range that may have thousands separators. A single point or comma is read as the decimal mark.
     *
     * @throws NumberFormatException if it is not a number
     */
    static double parseWithGrouping(byte[] bytes, int from, int to) {
        double plain = parsePlain(bytes, from, to);
        if (plain >= 0) {
            return plain;
        }
        Matcher grouped = Notation.grouped(bytes, from, to);
        if (grouped == null) {
            return parseAny(bytes, from, to, true);
        }
        String whole = grouped.group("whole").replace(grouped.group("mark"), "").replace('\u2212', '-');
        return JavaDoubleParser.parseDouble(whole + "." + Objects.requireNonNullElse(grouped.group("decimals"), ""));
    }

    /**
     * Returns the value of a non-empty range, or NaN unless it is a number with no comma and no thousands separator.
     */
    static double parseWithPoint(byte[] bytes, int from, int to) {
        double plain = parsePlain(bytes, from, to);
        if (plain >= 0) {
            return plain;
        } else if (bytes[to - 1] > '9' || ByteWords.indexOf((byte) ',', bytes, from, to) < to) {
            return Double.NaN;
        }
        try {
            return JavaDoubleParser.parseDouble(bytes, from, to - from);
        } catch (NumberFormatException otherMarks) {
            return Double.NaN;
        }
    }

    /**
     * The fast path for a few digits with an optional point. It returns -1 for anything else. The result is correctly
     * rounded, because it comes from one division of two doubles that are both exact.
     */
    private static double parsePlain(byte[] bytes, int from, int to) {
        if (to - from > EXACT_CHARS || to > bytes.length - Long.BYTES) {
            return -1;
        }
        int point = ByteWords.indexOf((byte) '.', bytes, from, to);
        int places = Math.max(0, to - point - 1);
        if (point == from || point - from > Long.BYTES || places > Long.BYTES) {
            return -1;
        }
        long whole = ByteWords.digits(bytes, from, point - from);
        long fraction = places == 0 ? 0 : ByteWords.digits(bytes, point + 1, places);
        return (whole | fraction) < 0
                ? -1
                : (double) (whole * POWERS_OF_TEN[places] + fraction) / POWERS_OF_TEN[places];
    }

    private static double parseAny(byte[] bytes, int from, int to, boolean decimalComma) {
        // The parser follows Java's syntax, which would accept "3d" and "5f" as numbers.
        if ((bytes[to - 1] | 0x20) == 'd' || (bytes[to - 1] | 0x20) == 'f') {
            throw new NumberFormatException();
        }
        for (int at = from; at < to; at++) {
            if (bytes[at] == ',' && decimalComma) {
                byte[] pointed = Arrays.copyOfRange(bytes, from, to);
                pointed[at - from] = '.';
                return parse(pointed, 0, pointed.length, false);
            } else if ((bytes[at] | 0x20) == 'd' || bytes[at] < 0) {
                String text = Bytes.text(bytes, from, to).replace('\u2212', '-');
                return JavaDoubleParser.parseDouble(
                        FORTRAN_EXPONENT.matcher(text).replaceFirst("E"));
            }
        }
        return JavaDoubleParser.parseDouble(bytes, from, to - from);
    }
}
