package dev.phasic.formats.table;

import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.Separator;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The stage that chooses the separator: the first of the usual ones that splits the rows outside quotes. */
final class Separators {
    private static final Separator BAR = new Separator('|');
    private static final List<Separator> USUAL =
            List.of(Separator.TAB, new Separator(';'), Separator.COMMA, Separator.SPACES, BAR);

    /** A field that was cut off inside quotes, or inside a Python dictionary. */
    private static final Pattern CUT_OFF = Pattern.compile("(?:^|[\\t;,| ])(?:\"[^\"]*+|\\{'[^}]*+)\\z");

    private Separators() {}

    /**
     * Chooses by a file's first lines.
     *
     * @param hasHeader tells whether a split shows a header by its names, which is the best of evidence
     */
    static Separator choose(Lines lines, Predicate<Sample> hasHeader) {
        // Only the right separator sees that a quoted field holds line breaks.
        Lines rows = USUAL.stream()
                .map(separator -> RowFilter.PLAIN.keep(
                        QuotedBreaks.join(lines, separator, RowFilter.PLAIN).closed()))
                .filter(joined -> joined.count() > 0)
                .min(Comparator.comparingInt(Lines::count))
                .orElse(lines);
        int count = Math.min(Sample.ROWS, rows.count());
        List<Separator> fitting = USUAL.stream()
                .filter(separator -> 2 * splitRows(Sample.of(rows, separator)) >= count + 1)
                .toList();
        return fitting.stream()
                .filter(separator -> hasHeader.test(Sample.of(rows, separator)))
                .min(Comparator.comparing(Separator::isSpaces))
                .or(() -> fitting.stream()
                        .filter(separator -> !isMistaken(separator, rows, fitting))
                        .findFirst())
                .orElseGet(() -> USUAL.stream()
                        .filter(separator -> splitRows(Sample.of(rows, separator)) > 0)
                        .max(Comparator.comparingLong(separator -> splitRows(Sample.of(rows, separator))))
                        .orElse(Separator.SPACES));
    }

    private static long splitRows(Sample sample) {
        return sample.rows().stream().filter(Separators::isSplit).count();
    }

    private static boolean isSplit(Fields row) {
        return row.count() > 1
                && (row.isQuoted(0) || !CUT_OFF.matcher(row.text(0)).find());
    }

    /** Tells whether a separator that splits most rows is really a part of their fields. */
    private static boolean isMistaken(Separator separator, Lines rows, List<Separator> fitting) {
        Sample sample = Sample.of(rows, separator);
        if (separator.isSpaces()) {
            return fitting.contains(BAR)
                    && !Sample.of(rows, BAR).isRagged()
                    && (sample.isRagged() || sample.most(row -> row.texts().contains("|")));
        }
        // As in "1 2 0,5", and in "1 2" with a tab before its weight.
        boolean amongNumbers = Sample.of(rows, Separator.SPACES).most(Separators::isAllNumbers)
                && (separator.isComma() || sample.most(row -> !row.isNumber(0) && row.has(0)));
        // As in "a,b,red;blue" above "b,c,red".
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
                                && !row.text(field).endsWith(",")
                                && !row.text(field).startsWith(","));
    }
}
