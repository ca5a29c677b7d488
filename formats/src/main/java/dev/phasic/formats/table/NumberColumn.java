package dev.phasic.formats.table;

import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.Separator;

/** Reads a column of numbers, which may have decimal points or decimal commas. With both, one must mark thousands. */
public final class NumberColumn {
    private static final byte NONE = 0;

    private final int column;
    private final String what;
    private final Separator separator;

    /** The first mark in the column, and the value that has it. */
    private volatile byte mark = NONE;

    private String firstMarked = "";

    /** Takes what messages call the numbers. */
    public NumberColumn(Table table, int column, String what) {
        this.column = column;
        this.what = what;
        separator = table.separator();
        String thousands = "-?[1-9]\\d{0,2}" + (separator.symbol() == ';' ? "[.,]" : ",") + "\\d{3}";
        Sample sample = table.sample();
        if (column >= 0
                && sample.any(row -> row.text(column).matches(thousands))
                && sample.all(row -> row.text(column).matches(thousands + "|-?\\d{1,3}"))) {
            table.note("took the marks in column " + table.describe(column) + " as decimal, not as thousands");
        }
    }

    /** Returns the number in a row of this batch. Threads may call it at once. */
    public double read(Lines rows, Fields row) {
        double value = row.number(column, what);
        byte own = separator.isComma() ? NONE : markIn(row);
        if (own != NONE && own != mark && own != firstMark(rows)) {
            throw row.error("the " + what + "s mix decimal points and commas, as in " + firstMarked + " and "
                    + row.quote(column) + ": remove any marks for thousands");
        }
        return value;
    }

    private synchronized byte firstMark(Lines rows) {
        for (int line = 0; mark == NONE; line++) {
            Fields row = Fields.ifClosed(rows, line, separator);
            if (row != null && row.isNumber(column)) {
                firstMarked = row.quote(column);
                mark = markIn(row);
            }
        }
        return mark;
    }

    private byte markIn(Fields row) {
        for (int at = row.start(column); at < row.end(column); at++) {
            if (row.bytes()[at] == '.' || row.bytes()[at] == ',') {
                return row.bytes()[at];
            }
        }
        return NONE;
    }
}
