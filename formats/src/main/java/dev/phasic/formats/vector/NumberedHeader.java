package dev.phasic.formats.vector;

import dev.phasic.formats.Header;
import dev.phasic.formats.table.ColumnName;
import dev.phasic.formats.table.Layout;
import dev.phasic.formats.table.Sample;
import dev.phasic.formats.table.Table;
import dev.phasic.formats.text.Fields;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds two things above rows of vectors that the usual search for a header misses, because it looks for words above
 * numbers: the header {@code 0,1,2} of a data frame whose columns have no names, and a title with no header below it.
 */
final class NumberedHeader {
    /** A row of data with at least this many cells is very unlikely to be 0, 1, 2 and so on by chance. */
    private static final int MIN_CONVINCING_WIDTH = 5;

    private NumberedHeader() {}

    /**
     * Returns whether the cells are 0, 1, 2 and so on. They may follow a first cell that is not a number, and may then
     * start at 1 if that cell is a heading for row names.
     */
    static boolean numbersColumns(List<String> cells) {
        if (cells.size() < 2) {
            return false;
        }
        List<String> rest = cells.subList(1, cells.size());
        boolean hasCorner = cells.get(0).isEmpty() || NameColumn.isWord(cells.get(0));
        return hasCorner
                ? Sample.areConsecutiveFrom(0, rest)
                        || (isHeadingOfRowNames(cells.get(0)) && Sample.areConsecutiveFrom(1, rest))
                : Sample.areConsecutiveFrom(0, cells);
    }

    private static boolean isHeadingOfRowNames(String cell) {
        return NameColumn.isHeadingOfRowNames(ColumnName.of(cell));
    }

    /** Moves the start of the table's rows to below any such title and header. */
    static void skip(Table table, Header header) {
        if (header == Header.ABSENT || table.layout().sample().size() == 0) {
            return;
        }
        skipTitle(table);
        Layout layout = table.layout();
        Sample sample = layout.sample();
        if (header == Header.GUESS && layout.hasHeader() && mayBeData(layout.names())) {
            table.note("took the first row as a header, since its first cell is empty; give --no-header if it is data");
        } else if (!layout.hasHeader() && sample.size() > 1) {
            classifyFirstRow(table, sample.row(0), new Sample(sample.rows().subList(1, sample.size())));
        }
    }

    /**
     * Returns whether a supposed header may be a row of numbers whose first value is missing. Such a row looks like a
     * header with an empty cell above an index column.
     */
    private static boolean mayBeData(List<ColumnName> names) {
        List<String> cells = names.stream().map(ColumnName::text).toList();
        return cells.stream().noneMatch(NameColumn::isWord) && !numbersColumns(cells);
    }

    private static void classifyFirstRow(Table table, Fields first, Sample below) {
        if (!numbersColumns(first.texts())) {
            if (hasIncreasingIntegers(first) && below.size() > 1 && isOverFloats(first, below)) {
                table.startBelow(first.lineNumber() - 1, List.of());
                table.note("took the first row as data; give --header if it names the columns");
            }
            return;
        }
        boolean isSure = isHeadingOfRowNames(first.text(0));
        if (isSure || differsFromRowsBelow(first, below)) {
            table.startBelow(
                    first.lineNumber(),
                    first.texts().stream().map(ColumnName::of).toList());
            if (!isSure) {
                table.note("took the first row as a header that numbers the columns; give --no-header if it is data");
            }
        } else {
            table.startBelow(first.lineNumber() - 1, List.of());
            table.note("took the first row as data; give --header if it numbers the columns");
        }
    }

    /** A title is one cell of words above wider rows, or a line of prose that the usual search took for the header. */
    private static void skipTitle(Table table) {
        Layout layout = table.layout();
        Sample sample = layout.sample();
        int titles = (int) sample.rows().stream()
                .takeWhile(row -> row.count() == 1
                        && !row.text(0).matches("(?s).*\\d[\\s,;|]+[-+.]?\\d.*")
                        && NameColumn.isWord(row.text(0)))
                .count();
        boolean isProse = layout.hasHeader()
                && layout.separator().isSpaces()
                && sample.all(row -> row.count() > layout.names().size() + 1);
        if (isProse
                || (!layout.hasHeader()
                        && titles > 0
                        && titles < sample.size()
                        && sample.row(titles).count() > 1)) {
            long first = sample.row(titles).lineNumber();
            table.startBelow(first - 1, List.of());
            table.note("took the text above line " + first + " as a title");
        }
    }

    private static boolean differsFromRowsBelow(Fields first, Sample below) {
        boolean countsOn = Sample.areConsecutiveFrom(first.count(), below.row(0).texts());
        return isOverFloats(first, below)
                || first.count() < below.row(0).count()
                || (first.count() >= MIN_CONVINCING_WIDTH && !countsOn);
    }

    /**
     * Returns whether the rows below all end in a number with a decimal mark or an exponent. A data frame writes every
     * float like that, and its numbered header with neither.
     */
    private static boolean isOverFloats(Fields first, Sample below) {
        return below.all(row -> row.text(first.count() - 1).matches(".*[.,eE].*"));
    }

    /** Returns whether the cells after the first could be years or wavelengths that name the columns. */
    private static boolean hasIncreasingIntegers(Fields row) {
        return row.count() > 2
                && IntStream.range(1, row.count()).allMatch(at -> row.text(at).matches("\\d{1,9}"))
                && IntStream.range(2, row.count())
                        .allMatch(at -> Integer.parseInt(row.text(at - 1)) < Integer.parseInt(row.text(at)));
    }
}
