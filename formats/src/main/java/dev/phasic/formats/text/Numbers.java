package dev.phasic.formats.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Reads decimal numbers as programs and spreadsheets write them. */
public final class Numbers {
    private static final Pattern FORTRAN = Pattern.compile("(?<=\\.\\d{0,40})[dD](?=\\d)|(?<=[\\d.])[dD](?=[-+]\\d)");

    private Numbers() {}

    /**
     * Reads a range that is not empty.
     *
     * @param decimalComma whether a comma may stand for the point
     * @throws NumberFormatException if it is not a number
     */
    public static double parse(byte[] bytes, int from, int to, boolean decimalComma) {
        // Java's own syntax would also take "3d" and "5f".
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
                return JavaDoubleParser.parseDouble(FORTRAN.matcher(text).replaceFirst("E"));
            }
        }
        return JavaDoubleParser.parseDouble(bytes, from, to - from);
    }
}
