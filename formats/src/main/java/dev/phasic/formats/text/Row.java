package dev.phasic.formats.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Output text being built, as bytes. What it prints depends on neither the JDK nor the locale. */
public final class Row {
    private static final int MAX_LONG_CHARS = 20;
    private static final double MAX_PLAIN_WHOLE = 1e16;

    private byte[] bytes = new byte[1 << 12];
    private int length;

    Row() {}

    public Row add(byte[] source, int from, int to) {
        reserve(to - from);
        System.arraycopy(source, from, bytes, length, to - from);
        length += to - from;
        return this;
    }

    public Row add(String text) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        return add(encoded, 0, encoded.length);
    }

    /** Adds an ASCII character. */
    public Row add(char ascii) {
        reserve(1);
        bytes[length++] = (byte) ascii;
        return this;
    }

    public Row add(long number) {
        reserve(MAX_LONG_CHARS);
        if (number < 0) {
            bytes[length++] = '-';
        }
        // Work with the negative value, because Long.MIN_VALUE has no positive counterpart.
        long rest = number < 0 ? number : -number;
        int digits = 1;
        for (long bound = -10; digits < MAX_LONG_CHARS - 1 && rest <= bound; bound *= 10) {
            digits++;
        }
        for (int i = length + digits - 1; i >= length; i--, rest /= 10) {
            bytes[i] = (byte) ('0' - rest % 10);
        }
        length += digits;
        return this;
    }

    /**
     * Adds the shortest decimal that parses back to the same double, with no trailing ".0". It avoids
     * {@link Double#toString}, whose digits changed in JDK 19.
     */
    public Row addDouble(double number) {
        if (number == (long) number && Math.abs(number) < MAX_PLAIN_WHOLE) {
            return Double.compare(number, -0.0) == 0 ? add("-0") : add((long) number);
        }
        return add(NumberOutput.toString(number, true).replace(".0E", "E"));
    }

    /** Like {@link #addDouble}, but adds only as many digits as are needed to parse back to the same float. */
    public Row addFloat(float number) {
        boolean isWhole = number == (long) number && Math.abs(number) < MAX_PLAIN_WHOLE;
        return isWhole
                ? addDouble(number)
                : add(NumberOutput.toString(number, true).replace(".0E", "E"));
    }

    public Row tab() {
        return add('\t');
    }

    private void reserve(int more) {
        if (more > bytes.length - length) {
            long needed = (long) length + more;
            if (needed > TextInput.MAX_BYTES) {
                throw new IllegalStateException("the rows are too long to write");
            }
            bytes = Arrays.copyOf(bytes, (int) Math.min(TextInput.MAX_BYTES, 2 * needed));
        }
    }

    int length() {
        return length;
    }

    void drainTo(OutputStream stream) throws IOException {
        stream.write(bytes, 0, length);
        length = 0;
    }
}
