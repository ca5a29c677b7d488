package dev.phasic.formats.vector;

import dev.phasic.formats.table.ColumnName;
import dev.phasic.formats.table.Decision;
import dev.phasic.formats.table.Layout;
import dev.phasic.formats.table.Sample;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Decides whether the leading column of a table names the rows, or holds the first number of each. */
final class NameColumn {
    /**
     * Matches numbers, including missing and badly written ones. They do not count as words, so that a bad number is
     * reported and not mistaken for a row's name.
     */
    private static final Pattern NUMBER_OR_MISSING = Pattern.compile(
            "(?i)|[-+\u2212]?(nan|inf|infinity|[.,]?\\d[\\d.,'\\h]*([ed][-+]?\\d+)?)|n/?a|null|#n/a|<na>|#.+[!?]");

    private static final Set<String> ROW_NAME_HEADINGS = ColumnName.setOf("id name names word token key index barcode");

    private NameColumn() {}

    static boolean isWord(String cell) {
        return !NUMBER_OR_MISSING.matcher(cell).matches();
    }

    /** Returns whether a column's heading says that it holds the names of the rows. An empty heading does. */
    static boolean isHeadingOfRowNames(ColumnName name) {
        List<String> words = name.words();
        return name.text().isEmpty()
                || (name.isRowIndex() && name.text().length() > 1 && !words.isEmpty())
                || name.is(ROW_NAME_HEADINGS)
                || (words.size() > 1 && Set.of("id", "name").contains(words.get(words.size() - 1)));
    }

    static Decision<Boolean> decide(Layout layout, int column) {
        Sample sample = layout.sample();
        if (sample.width() <= column + 1) {
            return Decision.settled(false);
        } else if (sample.most(row -> isWord(row.text(column)))
                || (layout.hasHeader() && layout.name(column).text().isEmpty())
                || sample.all(row -> row.isQuoted(column) && !row.isQuoted(column + 1))
                || (layout.hasHeader() && isHeadingOfRowNames(layout.name(column)) && !hasFractions(sample, column))) {
            return Decision.settled(true);
        }
        String option = "--columns " + (column + 1) + "-" + sample.width();
        if (looksLikeNames(layout, column)) {
            return Decision.assumed(
                    true,
                    "took column " + layout.describe(column) + " as the rows' names; give " + option
                            + " if it is data");
        }
        if (!layout.hasHeader() && isDistinctBeforeDecimals(sample, column) && sample.size() > 2) {
            return Decision.assumed(
                    false,
                    "took column " + (column + 1) + " as data; give --columns " + (column + 2) + "-" + sample.width()
                            + " if it names the rows");
        }
        return Decision.settled(false);
    }

    /**
     * Returns whether a mostly numeric column looks like row names: distinct whole numbers with some words among them,
     * or a row counter. R gives such a counter the heading X when it reads its own file back.
     */
    private static boolean looksLikeNames(Layout layout, int column) {
        Sample sample = layout.sample();
        boolean counts = sample.size() > 2
                && sample.isConsecutive(column)
                && sample.row(0).text(column).matches("[01]");
        if (layout.hasHeader() && counts) {
            return layout.name(column).text().equals("X")
                    && !layout.name(column + 1).text().equals("Y");
        }
        return isDistinctBeforeDecimals(sample, column) && (counts || sample.any(row -> isWord(row.text(column))));
    }

    /** Returns whether a column has no fractions and no value twice, while the next is written with decimals. */
    private static boolean isDistinctBeforeDecimals(Sample sample, int column) {
        return sample.isDistinct(column)
                && !hasFractions(sample, column)
                && sample.most(row -> row.text(column + 1).matches(".*[.,].*"));
    }

    static boolean hasFractions(Sample sample, int column) {
        return sample.any(row -> row.isNumber(column) && row.text(column).matches(".*[.,]\\d*[1-9].*"))
                || sample.all(row -> row.isNumber(column) && row.text(column).matches(".*[.,].*"));
    }
}
