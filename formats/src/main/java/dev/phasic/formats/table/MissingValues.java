package dev.phasic.formats.table;

import dev.phasic.formats.text.Fields;

/**
 * Detects missing values in a column of names. R writes an unquoted {@code NA} among quoted names or among numbers, and
 * other programs write {@code NaN} or {@code NULL}. If the other names are unquoted words too, such a word is treated
 * as a name.
 */
public final class MissingValues {
    private final int column;
    private final boolean hasMarkers;

    public MissingValues(Sample sample, int column) {
        this.column = column;
        // Where the first rows have nothing but markers in the column, the other columns show how names are written.
        hasMarkers = sample.isFilled(column)
                ? sample.all(row -> row.isBlankOrNull(column) || isQuotedOrNumber(row, column))
                : sample.any(row -> isQuotedOrNumber(row, column == 0 ? 1 : 0));
    }

    private static boolean isQuotedOrNumber(Fields row, int column) {
        return row.isQuoted(column) || row.isNumber(column);
    }

    /** Returns whether a row has no value in the column. */
    public boolean isMissing(Fields row) {
        return hasMarkers ? row.isBlankOrNull(column) : !row.has(column);
    }

    /** Refuses a row that has no value in the column. The message calls the value {@code what}. */
    public void require(Fields row, String what) {
        row.require(column, what);
        if (isMissing(row)) {
            throw row.error("the " + what + " in column " + (column + 1) + " is " + row.text(column)
                    + ", a missing value: remove the row, or put quotes round it if it is a name");
        }
    }
}
