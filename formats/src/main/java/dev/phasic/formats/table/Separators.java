package dev.phasic.formats.table;

import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.Separator;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Chooses a file's separator: the common separator that splits the header and the rows consistently, ignoring any that
 * are inside quotes.
 */
final class Separators {
    private static final int FIRST_LINES = 1000;
    private static final Separator BAR = new Separator('|');
    private static final List<Separator> USUAL =
            List.of(Separator.TAB, new Separator(';'), Separator.COMMA, Separator.SPACES, BAR);

    /** A field that was cut off inside quotes, or inside a Python dictionary. */
    private static final Pattern CUT_OFF = Pattern.compile("(?:^|[\\t;,| ])(?:\"[^\"]*+|\\{'[^}]*+)\\z");

    private Separators() {}

    /**
     * Chooses the separator from a file's first lines.
     *
     * @param hasHeader tests whether the rows, split by a candidate separator, have a header with recognised names,
     *     which is the strongest evidence for that separator
     */
    static Decision<Separator> choose(Lines all, Predicate<Sample> hasHeader) {
        Lines data = RowFilter.UNKNOWN_LAYOUT.keep(all);
        int start = data.count() == 0 ? 0 : all.indexOf(data.number(0));
        Lines lines = all.range(start, Math.min(all.count(), start + FIRST_LINES));
        // A quoted field with line breaks is recognised only under the right separator, so try each separator and keep
        // the result that joins the most lines.
        Lines rows = USUAL.stream()
                .map(separator ->
                        RowFilter.UNKNOWN_LAYOUT.keep(QuotedBreaks.join(lines, separator, RowFilter.UNKNOWN_LAYOUT)
                                .closed()))
                .filter(joined -> joined.count() > 0)
                .min(Comparator.comparingInt(Lines::count))
                .orElse(lines);
        int count = Math.min(Sample.ROWS, rows.count());
        List<Separator> fitting = USUAL.stream()
                .filter(separator -> 2 * countSplitRows(Sample.of(rows, separator)) >= count + 1)
                .toList();
        return fitting.stream()
                .filter(separator -> hasHeader.test(Sample.of(rows, separator)))
                .filter(separator -> !isPadding(Sample.of(rows, separator)))
                .min(Comparator.comparing(Separator::isSpaces))
                .map(Decision::settled)
                .or(() -> fitting.stream()
                        .filter(separator -> !isPartOfFields(separator, rows, fitting))
                        .findFirst()
                        .map(separator -> checkAgainstOthers(separator, rows, fitting)))
                .orElseGet(() -> Decision.settled(USUAL.stream()
                        .filter(separator -> countSplitRows(Sample.of(rows, separator)) > 0)
                        .max(Comparator.comparingLong(separator -> countSplitRows(Sample.of(rows, separator))))
                        .orElse(Separator.SPACES)));
    }

    /**
     * Checks the preferred separator against the others that also split the rows. In "1,2,8,car;bus" the semicolon
     * splits every row, but its first field is itself a comma-separated row. In that case, if only the other separator
     * splits the first line, the other is chosen. Otherwise the file is ambiguous, and is refused.
     */
    private static Decision<Separator> checkAgainstOthers(Separator usual, Lines rows, List<Separator> fitting) {
        Sample sample = Sample.of(rows, usual);
        for (Separator rival : fitting) {
            Sample other = Sample.of(rows, rival);
            if (!usual.equals(Separator.TAB)
                    && !rival.equals(usual)
                    && !other.isRagged()
                    && sample.most(row -> firstFieldLooksLikeRow(row, rival))
                    && other.all(row -> firstFieldsLackSeparator(row, rival, usual))) {
                return isSplit(sample.row(0))
                        ? Decision.disputed(
                                usual,
                                "both " + name(usual) + " and " + name(rival) + " split every row, the first into "
                                        + quoteFields(sample.row(0)) + " or into " + quoteFields(other.row(0))
                                        + ": give --separator " + name(rival) + " or --separator " + name(usual))
                        : Decision.settled(rival);
            }
        }
        return Decision.settled(usual);
    }

    /**
     * Returns whether a row's first field looks like a whole row under the rival separator. It does not count a name
     * such as "Lee, Ann", or two fields with equally many parts, such as two ids like "sp|P1|X".
     */
    private static boolean firstFieldLooksLikeRow(Fields row, Separator rival) {
        String symbol = "" + rival.symbol();
        int first = row.text(0).split(Pattern.quote(symbol), -1).length;
        return first > 2
                && first != row.text(1).split(Pattern.quote(symbol), -1).length
                && !row.isQuoted(0)
                && !row.isNumber(0)
                && (rival.isSpaces() || !row.text(0).contains(symbol + " "));
    }

    /**
     * Returns whether the first two fields, as split by {@code own}, are free of the {@code other} separator. Any name
     * may contain spaces, so a split at spaces counts only if both fields are numbers.
     */
    private static boolean firstFieldsLackSeparator(Fields row, Separator own, Separator other) {
        return own.isSpaces()
                ? row.isNumber(0) && row.isNumber(1)
                : (row.text(0) + row.text(1)).indexOf(other.symbol()) < 0;
    }

    private static String name(Separator separator) {
        return separator.isSpaces()
                ? "space"
                : separator.equals(Separator.TAB) ? "tab" : "'" + separator.symbol() + "'";
    }

    private static String quoteFields(Fields row) {
        return row.quote(0) + (row.has(1) ? " " + row.quote(1) : "") + (row.count() > 2 ? " and more" : "");
    }

    /** Returns whether blanks only pad another separator, which then has a column to itself, as in "7 | 8". */
    private static boolean isPadding(Sample sample) {
        return sample.all(row -> row.count() > 2 && row.text(1).matches("[|;,]") && !row.isQuoted(1));
    }

    private static long countSplitRows(Sample sample) {
        return sample.rows().stream().filter(Separators::isSplit).count();
    }

    private static boolean isSplit(Fields row) {
        return row.count() > 1
                && (row.isQuoted(0) || !CUT_OFF.matcher(row.text(0)).find());
    }

    /** Returns whether a separator that splits most rows is really a part of their fields. */
    private static boolean isPartOfFields(Separator separator, Lines rows, List<Separator> fitting) {
        Sample sample = Sample.of(rows, separator);
        if (isPadding(sample)) {
            return true;
        } else if (separator.isSpaces()) {
            return fitting.contains(BAR)
                    && !Sample.of(rows, BAR).isRagged()
                    && (sample.isRagged() || sample.most(row -> row.texts().contains("|")));
        }
        // The rows are really space-separated numbers, such as "1 2 0,5" with a decimal comma, or "1 2" followed by a
        // tab and a weight.
        boolean amongNumbers = Sample.of(rows, Separator.SPACES).most(Separators::isAllNumbers)
                && (separator.isComma() || sample.most(row -> !row.isNumber(0) && row.has(0)));
        // The separator splits only some rows while another splits them all, as the semicolon does in "a,b,red;blue"
        // above "b,c,red".
        boolean missesRows =
                sample.rows().stream().dropWhile(row -> !isSplit(row)).anyMatch(row -> !isSplit(row))
                        && fitting.stream()
                                .anyMatch(other -> !other.isSpaces()
                                        && Sample.of(rows, other).all(Separators::isSplit));
        return amongNumbers || missesRows;
    }

    private static boolean isAllNumbers(Fields row) {
        return row.count() > 1
                && IntStream.range(0, row.count())
                        .allMatch(field -> row.isNumber(field)
                                && row.text(field).indexOf(',')
                                        == row.text(field).lastIndexOf(',')
                                && !row.text(field).endsWith(",")
                                && !row.text(field).startsWith(","));
    }
}
