package dev.phasic.formats.table;

import dev.phasic.formats.text.Bytes;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.Separator;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Separates data rows from other lines: blank lines, rows of empty cells, horizontal rules, comments, and copies of the
 * header that are left when files are concatenated.
 */
final class RowFilter {
    /** The filter to use before the table's layout is known. It drops all comments. */
    static final RowFilter UNKNOWN_LAYOUT = new RowFilter(Separator.SPACES, new byte[0], (lines, line) -> false);

    /** A spreadsheet's error value, such as {@code #N/A}. It starts like a comment, but its row must not be dropped. */
    private static final Pattern ERROR_CELL = Pattern.compile("#(N/A|(DIV/0|NULL|NUM|REF|VALUE)!|NAME\\?)[\\s,;|]");

    private static final int ERROR_CELL_BYTES = 8;
    private static final Pattern EMPTY = Pattern.compile("[\\s,;|\"\\x1a]*+|(?=.*(?:---|===))[-=+:|,;\\s]*+");

    private final Separator separator;
    private final byte[] header;
    private final Shape shape;

    /** Tests whether a line that starts with # or % has the shape of a data row, and so is not a comment. */
    private interface Shape {
        boolean fits(Lines lines, int line);
    }

    private RowFilter(Separator separator, byte[] header, Shape shape) {
        this.separator = separator;
        this.header = header;
        this.shape = shape;
    }

    /**
     * Returns the filter for a table with this header and these first rows. With no header, {@code header} is empty.
     */
    static RowFilter of(Separator separator, byte[] header, int headerWidth, Sample data) {
        int width = Math.max(headerWidth, data.width());
        int[] numeric = IntStream.range(0, width).filter(data::isNumeric).toArray();
        // Without a header, a line that starts with # or % can be a row only if the sample has names that start with
        // those characters, such as hashtags.
        boolean hasMarkedNames = header.length > 0
                || data.any(row -> row.texts().stream().limit(2).anyMatch(text -> text.matches("[#%]\\p{L}.*")));
        boolean isPadded = data.any(row -> row.count() > 1 && row.bytes()[Math.max(0, row.start(1) - 1)] == ' ');
        return new RowFilter(separator, header, (lines, line) -> {
            Fields row = hasMarkedNames ? Fields.ifClosed(lines, line, separator) : null;
            return row != null
                    && row.count() > 1
                    && row.count() <= width
                    && row.text(0).matches("(?s)[#%][^\\s#%].*")
                    && (isPadded || separator.isSpaces() || !lines.text(line).contains(separator.symbol() + " "))
                    && (row.count() == width || !separator.isSpaces())
                    && IntStream.of(numeric).allMatch(column -> row.isNumber(column) || !row.has(column));
        });
    }

    Lines keep(Lines lines) {
        return lines.filter(line -> isRow(lines, line));
    }

    /** Keeps the rows, and any other lines whose fields pass a test. */
    Lines keep(Lines lines, Predicate<Fields> alwaysKept) {
        return lines.filter(line -> {
            if (isRow(lines, line)) {
                return true;
            }
            Fields fields = Fields.ifClosed(lines, line, separator);
            return fields != null && alwaysKept.test(fields);
        });
    }

    /** Returns whether a line may be the first line of a row, and so is not certainly a comment. */
    boolean mayBeRow(Lines lines, int line) {
        int at = Bytes.skipBlanks(lines.bytes(), lines.start(line), lines.end(line));
        return !isCommentMark(lines.bytes()[at])
                || (header.length > 0 && lines.text(line).matches("(?s)[#%]\\p{L}[^\\s,;|]*[\\t,;|]\\S.*"));
    }

    static boolean isCommentMark(byte value) {
        return value == '#' || value == '%';
    }

    private boolean isRow(Lines lines, int line) {
        byte[] bytes = lines.bytes();
        int from = lines.start(line);
        int to = lines.end(line);
        if (to - from == header.length && Arrays.equals(bytes, from, to, header, 0, header.length)) {
            return false;
        } else if (bytes[from] >= '0' && bytes[from] <= '9') {
            return true;
        }
        int at = Bytes.skipBlanks(bytes, from, to);
        if (at < to && isCommentMark(bytes[at])) {
            String start = Bytes.text(bytes, at, Math.min(to, at + ERROR_CELL_BYTES));
            return ERROR_CELL.matcher(start).lookingAt() || shape.fits(lines, line);
        }
        while (at < to && !Character.isLetterOrDigit(bytes[at]) && bytes[at] >= 0) {
            at++;
        }
        return at < to
                || !EMPTY.matcher(lines.text(line).replace(separator.symbol(), ','))
                        .matches();
    }
}
