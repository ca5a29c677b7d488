package dev.phasic.formats.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The way a number is written, as evidence of whether its column uses a decimal point or a decimal comma. */
public enum Notation {
    /** A number that shows neither, such as {@code 1420}, {@code 1e5} or {@code 1 420}. */
    UNMARKED,

    /** A number that implies a decimal point, such as {@code 463.5}, {@code 1,420.25} or {@code 1,420,250}. */
    DECIMAL_POINT,

    /** A number that implies a decimal comma, such as {@code 463,5}, {@code 1.420,25} or {@code 1 420,25}. */
    DECIMAL_COMMA,

    /** A number such as {@code 1.420}, whose point may be a decimal point or a thousands separator. */
    AMBIGUOUS_POINT,

    /** A number such as {@code 1,420}, whose comma may be a decimal comma or a thousands separator. */
    AMBIGUOUS_COMMA;

    private static final int GROUP_DIGITS = 3;

    /**
     * Groups of digits with the same thousands separator between them, and optionally a different mark and decimals.
     * Groups have three digits, or two before the last group, as in the Indian {@code 12,34,567}.
     */
    private static final Pattern GROUPED = Pattern.compile("(?<whole>[-+\u2212]?[1-9]\\d{0,2}"
            + "(?<mark>[.,' \u00a0\u2009\u202f\u2019])(?:(?:\\d{3}\\k<mark>){0,9}|(?:\\d\\d,){1,9})\\d{3})"
            + "(?:(?!\\k<mark>)(?<point>[.,])(?<decimals>\\d*))?");

    /** Returns the notation of a range that holds a number. */
    public static Notation of(byte[] bytes, int from, int to) {
        int first = skipSign(bytes, from, to);
        int mark = skipDigits(bytes, first, to);
        if (mark == to) {
            return UNMARKED;
        } else if (!startsWithGroup(bytes, first, mark, to)) {
            return withDecimalMark(bytes[mark]);
        } else if (isLoneMark(bytes, mark, to)) {
            return bytes[mark] == '.' ? AMBIGUOUS_POINT : AMBIGUOUS_COMMA;
        }
        Matcher grouped = grouped(bytes, from, to);
        if (grouped == null) {
            return withDecimalMark(bytes[mark]);
        }
        return grouped.group("point") != null
                ? withDecimalMark(grouped.group("point").charAt(0))
                : withThousandsMark(grouped.group("mark").charAt(0));
    }

    /** Returns the match of {@link #GROUPED} if the range clearly has thousands separators, and otherwise null. */
    static @Nullable Matcher grouped(byte[] bytes, int from, int to) {
        int first = skipSign(bytes, from, to);
        int mark = skipDigits(bytes, first, to);
        if (!startsWithGroup(bytes, first, mark, to) || isLoneMark(bytes, mark, to)) {
            return null;
        }
        Matcher grouped = GROUPED.matcher(Bytes.text(bytes, from, to));
        return grouped.matches() ? grouped : null;
    }

    /**
     * Returns whether a group of digits may follow the first mark. This quick test lets most numbers skip the regular
     * expression.
     */
    private static boolean startsWithGroup(byte[] bytes, int first, int mark, int to) {
        if (mark == first || mark - first > GROUP_DIGITS || to - mark <= GROUP_DIGITS || bytes[first] == '0') {
            return false;
        }
        int next = skipDigits(bytes, mark + 1, Math.min(to, mark + 2 + GROUP_DIGITS));
        int digits = next - mark - 1;
        return bytes[mark] < 0 || digits == GROUP_DIGITS || (digits == 2 && bytes[next] == ',');
    }

    private static boolean isLoneMark(byte[] bytes, int mark, int to) {
        return mark + 1 + GROUP_DIGITS == to && (bytes[mark] == '.' || bytes[mark] == ',');
    }

    private static Notation withDecimalMark(int mark) {
        return mark == '.' ? DECIMAL_POINT : mark == ',' ? DECIMAL_COMMA : UNMARKED;
    }

    private static Notation withThousandsMark(int mark) {
        return mark == ',' ? DECIMAL_POINT : mark == '.' ? DECIMAL_COMMA : UNMARKED;
    }

    /** Skips a sign. Non-ASCII bytes are skipped too, because the sign may be the Unicode minus, U+2212. */
    private static int skipSign(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && (bytes[at] == '-' || bytes[at] == '+' || bytes[at] < 0)) {
            at++;
        }
        return at;
    }

    private static int skipDigits(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && bytes[at] >= '0' && bytes[at] <= '9') {
            at++;
        }
        return at;
    }
}
