package dev.phasic.formats.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one row, without their quotes and surrounding blanks. A Python dictionary that ends the row is one
 * field. An instance is not thread-safe, and can be reused for the next row with {@link #moveTo}.
 */
public final class Fields {
    private static final byte QUOTE = '"';
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity)");
    private static final Set<String> MISSING_MARKERS =
            Set.of("NA", "N/A", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "None", "\\N");
    private static final int LONGEST_MISSING_MARKER = 4;

    private final byte symbol;
    private final Lines lines;
    private final byte[] bytes;
    private int line;
    private int[] bounds = new int[16];
    private int count;
    private boolean hasOpenQuote;

    /** Splits a row. */
    public Fields(Lines lines, int line, Separator separator) {
        this(lines, separator);
        moveTo(line);
    }

    private Fields(Lines lines, Separator separator) {
        symbol = (byte) separator.symbol();
        this.lines = lines;
        bytes = lines.bytes();
    }

    /** Splits a row, or returns null if it leaves a quoted field open. */
    public static @Nullable Fields ifClosed(Lines lines, int line, Separator separator) {
        var fields = new Fields(lines, separator);
        fields.split(line);
        return fields.hasOpenQuote ? null : fields;
    }

    /** Splits another row of the same batch. Empty fields at the end of the row are dropped. */
    public void moveTo(int next) {
        split(next);
        if (hasOpenQuote) {
            throw error("a quoted field is not closed");
        }
    }

    private void split(int next) {
        line = next;
        count = 0;
        hasOpenQuote = false;
        int end = lines.end(line);
        int filled = 0;
        for (int at = skipPadding(lines.start(line), end); at < end; at = skipPadding(at + 1, end)) {
            if (2 * count == bounds.length) {
                bounds = Arrays.copyOf(bounds, 2 * bounds.length);
            }
            at = switch (bytes[at]) {
                case '"' -> readQuoted(at, end);
                case '{' ->
                    bytes[at + 1] == '\'' && bytes[end - 1] == '}' ? setBounds(at, end, end) : readPlain(at, end);
                case '#' -> startsTrailingComment(at, end) ? setBounds(at, at, end) : readPlain(at, end);
                default -> readPlain(at, end);
            };
            count++;
            filled = isEmpty(count - 1) ? filled : count;
        }
        count = filled;
    }

    /**
     * Returns whether the {@code #} at this index starts a trailing comment. It does in a space-separated row, after at
     * least two fields, if a blank or the end of the row follows it.
     */
    private boolean startsTrailingComment(int at, int end) {
        return symbol == ' ' && count >= 2 && (at + 1 == end || Bytes.isBlank(bytes[at + 1]));
    }

    private int skipPadding(int from, int end) {
        int at = from;
        while (at < end && Bytes.isBlank(bytes[at]) && (symbol == ' ' || bytes[at] != symbol)) {
            at++;
        }
        return at;
    }

    private int readPlain(int from, int end) {
        if (symbol == ' ') {
            int at = ByteWords.firstBelow(' ' + 1, bytes, from, end);
            while (at < end && !Bytes.isBlank(bytes[at])) {
                at++;
            }
            return setBounds(from, at, at);
        }
        int at = ByteWords.indexOf(symbol, bytes, from, end);
        return setBounds(from, Bytes.trimEnd(bytes, from, at), at);
    }

    /**
     * Reads a field that starts with a quote, and returns the index after it. If text follows the closing quote, as in
     * {@code "Big" Ben}, the field is read as unquoted.
     */
    private int readQuoted(int from, int end) {
        int close = ByteWords.indexOf(QUOTE, bytes, from + 1, end);
        while (close + 1 < end && bytes[close + 1] == QUOTE) {
            close = ByteWords.indexOf(QUOTE, bytes, close + 2, end);
        }
        int after = symbol == ' ' ? close + 1 : skipPadding(close + 1, end);
        boolean endsField = after >= end || (symbol == ' ' ? Bytes.isBlank(bytes[after]) : bytes[after] == symbol);
        hasOpenQuote |= close >= end || (!endsField && ByteWords.indexOf((byte) '\n', bytes, from, close) < close);
        return endsField ? setBounds(from + 1, Math.min(close, end), after) : readPlain(from, end);
    }

    private int setBounds(int from, int to, int next) {
        bounds[2 * count] = from;
        bounds[2 * count + 1] = to;
        return next;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** Returns the row's number among the file's lines, from 1. */
    public long lineNumber() {
        return lines.number(line);
    }

    public int count() {
        return count;
    }

    public int start(int field) {
        return bounds[2 * field];
    }

    public int end(int field) {
        return bounds[2 * field + 1];
    }

    private boolean isEmpty(int field) {
        return start(field) == end(field);
    }

    /** Returns whether the row has a non-empty field at this index. */
    public boolean has(int field) {
        return field < count && !isEmpty(field);
    }

    /** Returns whether a field is empty, or is an unquoted marker for a missing value, such as NA or NULL. */
    public boolean isBlankOrNull(int field) {
        if (!has(field)) {
            return true;
        }
        byte first = bytes[start(field)];
        return (first > '9' || first == '#')
                && end(field) - start(field) <= LONGEST_MISSING_MARKER
                && !isQuoted(field)
                && MISSING_MARKERS.contains(text(field));
    }

    /** Refuses a row that lacks a field, which the message calls {@code what}. */
    public void require(int field, String what) {
        if (!has(field)) {
            throw error("the row has no " + what + " in column " + (field + 1));
        }
    }

    /** Returns a field as text, with its doubled quotes undone. */
    public String text(int field) {
        String text = field < count ? Bytes.text(bytes, start(field), end(field)) : "";
        return isQuoted(field) ? text.replace("\"\"", "\"") : text;
    }

    public String lowerCase(int field) {
        return text(field).toLowerCase(Locale.ROOT);
    }

    public List<String> texts() {
        return IntStream.range(0, count).mapToObj(this::text).toList();
    }

    public boolean isQuoted(int field) {
        return field < count && start(field) > lines.start(line) && bytes[start(field) - 1] == '"';
    }

    /**
     * Checks that a field can be printed as a name, and replaces its doubled quotes by single ones. This changes the
     * row's bytes, so call it at most once for each field.
     */
    public void requireName(int field, String what) {
        require(field, what);
        boolean quoted = isQuoted(field);
        int kept = ByteWords.firstBelow(' ', bytes, start(field), end(field));
        kept = quoted ? ByteWords.indexOf(QUOTE, bytes, start(field), kept) : kept;
        for (int at = kept; at < end(field); at++) {
            if (bytes[at] == '\t' || bytes[at] == '\r' || bytes[at] == '\n') {
                throw error("the name " + quote(field) + " has a tab or a line break in it");
            }
            bytes[kept++] = bytes[at];
            at += quoted && bytes[at] == '"' ? 1 : 0;
        }
        bounds[2 * field + 1] = kept;
    }

    /** Reads a whole number from {@code least} to {@code greatest}, which the message calls {@code what}. */
    public long integer(int field, String what, long least, long greatest) {
        require(field, what);
        long value;
        try {
            value = Bytes.parseLong(bytes, start(field), end(field));
        } catch (NumberFormatException e) {
            throw error("the " + what + " " + quote(field) + " is not a whole number");
        }
        if (value < least || value > greatest) {
            throw error("the " + what + " " + value + " is not from " + least + " to " + greatest);
        }
        return value;
    }

    /** Reads a count, which must be small enough to be the length of an array. */
    public int count(int field, String what) {
        return (int) integer(field, what, 0, TextInput.MAX_BYTES - Long.SIZE);
    }

    /** Reads a finite number, which the message calls {@code what}. */
    public double number(int field, String what) {
        return finite(field, what, false);
    }

    /**
     * Reads a finite number that may have thousands separators. A single point or comma, as in {@code 1,420}, is read
     * as the decimal mark, so the caller must check the number's {@link Notation} against the rest of its column.
     */
    public double numberWithGrouping(int field, String what) {
        return finite(field, what, true);
    }

    /** Returns a field's value if it is a number with no comma and no thousands separator, and otherwise NaN. */
    public double numberWithPoint(int field) {
        return has(field) ? Numbers.parseWithPoint(bytes, start(field), end(field)) : Double.NaN;
    }

    private double finite(int field, String what, boolean allowsGrouping) {
        require(field, what);
        double value;
        try {
            value = allowsGrouping
                    ? Numbers.parseWithGrouping(bytes, start(field), end(field))
                    : Numbers.parse(bytes, start(field), end(field), symbol != ',');
        } catch (NumberFormatException e) {
            throw error("the " + what + " " + quote(field) + " is not a number");
        }
        if (!Double.isFinite(value)) {
            throw error("the " + what + " " + quote(field) + " is not finite");
        }
        return value;
    }

    /** Returns whether a field is written as a number, finite or not. */
    public boolean isNumber(int field) {
        try {
            return has(field)
                    && (NOT_FINITE.matcher(text(field)).matches()
                            || !Double.isNaN(Numbers.parseWithGrouping(bytes, start(field), end(field))));
        } catch (NumberFormatException e) {
            return false;
        }
    }

    public String quote(int field) {
        return Bytes.quote(bytes, start(field), end(field));
    }

    public BadInput error(String cause) {
        return lines.error(line, cause);
    }
}
