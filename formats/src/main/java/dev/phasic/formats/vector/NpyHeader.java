package dev.phasic.formats.vector;

import dev.phasic.formats.FileException;
import dev.phasic.formats.table.ColumnName;
import dev.phasic.formats.text.BinaryFormats;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the start of a {@code .npy} file says about its array.
 *
 * @param kind NumPy's letter: f for floats, i for signed integers and u for unsigned ones
 * @param size the bytes of one number
 * @param isByColumn whether the numbers are in Fortran's order
 */
record NpyHeader(ByteOrder order, char kind, int size, boolean isByColumn, int rows, int columns) {
    private static final int LAST_VERSION = 3;
    private static final int MAX_BYTES = 1 << 20;
    private static final String CUT_SHORT = "the NumPy array is cut short in its header";
    private static final String DAMAGED = "the NumPy array's header is damaged";
    private static final Pattern TYPE = Pattern.compile("([<>](?:f[248]|[iu][248]))|[<>|=]?[iu]1");

    static NpyHeader read(BinaryInput input) throws FileException {
        String text = readText(input).replace('"', '\'');
        String type = entry(input, text, "descr", "(\\[|'[^']*')").replace("'", "");
        if (!TYPE.matcher(type).matches()) {
            throw input.error("the NumPy array holds " + describe(type)
                    + ", and only floats of 16, 32 or 64 bits and integers are read: save it with astype('float32')");
        }
        long[] shape = Pattern.compile("\\d+")
                .matcher(entry(input, text, "shape", "\\(((?:\\s*\\d{1,18}L?\\s*(?:,|(?=\\)))){0,64})\\s*\\)"))
                .results()
                .mapToLong(number -> Long.parseLong(number.group()))
                .toArray();
        checkShape(input, shape);
        return new NpyHeader(
                type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                type.charAt(type.length() - 2),
                type.charAt(type.length() - 1) - '0',
                entry(input, text, "fortran_order", "(True|False)").equals("True"),
                (int) shape[0],
                (int) shape[1]);
    }

    private static String readText(BinaryInput input) throws FileException {
        int versionAt = BinaryFormats.NUMPY.length();
        int version = Byte.toUnsignedInt(input.take(versionAt + 2, CUT_SHORT).get(versionAt));
        if (version < 1 || version > LAST_VERSION) {
            throw input.error("the NumPy array has format version " + version + ", and only 1 to 3 are read");
        }
        int length = version == 1
                ? input.take(Short.BYTES, CUT_SHORT).getChar()
                : input.take(Integer.BYTES, CUT_SHORT).getInt();
        if (length < 0 || length > MAX_BYTES) {
            throw input.error(DAMAGED);
        }
        return StandardCharsets.ISO_8859_1.decode(input.take(length, CUT_SHORT)).toString();
    }

    /**
     * Looks up a key in the header, which is a Python dictionary, and returns the first group of the pattern
     * {@code value}.
     */
    private static String entry(BinaryInput input, String text, String key, String value) throws FileException {
        Matcher matcher = Pattern.compile("'" + key + "'\\s*:\\s*" + value).matcher(text);
        if (!matcher.find()) {
            throw input.error(DAMAGED);
        }
        return matcher.group(1);
    }

    private static String describe(String type) {
        return switch (type.replaceAll("[<>|=\\d]|(?<=.)\\[.*", "")) {
            case "[", "V" -> "records";
            case "O" -> "Python objects";
            case "U", "S" -> "strings";
            case "b" -> "booleans";
            case "c" -> "complex numbers";
            case "M", "m" -> "dates or times";
            default -> "the type " + ColumnName.of(type).quoted();
        };
    }

    private static void checkShape(BinaryInput input, long[] shape) throws FileException {
        if (shape.length != 2) {
            throw input.error("the NumPy array has " + shape.length + (shape.length == 1 ? " dimension" : " dimensions")
                    + ", and not 2: reshape it so that each row is a vector");
        } else if (shape[0] > NamedRows.MAX_ROWS) {
            throw input.error("the NumPy array has " + shape[0] + " rows, and the limit is " + NamedRows.MAX_ROWS);
        } else if (shape[1] > NamedRows.MAX_DIMENSION || (shape[1] == 0 && shape[0] > 0)) {
            throw input.error("the NumPy array's rows have " + shape[1] + " numbers, but a dimension is from 1 to "
                    + NamedRows.MAX_DIMENSION);
        }
    }
}
