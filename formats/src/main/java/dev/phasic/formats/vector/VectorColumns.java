package dev.phasic.formats.vector;

import dev.phasic.formats.FileException;
import dev.phasic.formats.table.ColumnName;
import dev.phasic.formats.table.Columns;
import dev.phasic.formats.table.Layout;
import dev.phasic.formats.table.Sample;
import dev.phasic.formats.table.Table;
import dev.phasic.formats.text.Fields;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The columns of a table that hold a row's name and its numbers.
 *
 * @param name the column of names, or -1
 * @param width the most fields that a row may have
 */
@SuppressWarnings("ArrayRecordComponent")
record VectorColumns(int name, int[] numbers, int width) {
    private static final int LISTED = 4;
    private static final Pattern RANGE = Pattern.compile("([1-9]\\d{0,6})-([1-9]\\d{0,6})");
    private static final Set<String> LABELS = ColumnName.setOf("label labels class target category cluster");

    /**
     * Takes the columns that the user asked for. If the first column is not among them and has distinct values that are
     * not fractions, it is taken as the rows' names.
     */
    static VectorColumns asked(Table table, List<String> asked) throws FileException {
        Layout layout = table.layout();
        IntStream.Builder columns = IntStream.builder();
        for (String column : asked) {
            Matcher range = RANGE.matcher(column);
            int first = Columns.find(layout, column);
            int last = first;
            if (first < 0 && range.matches()) {
                first = Integer.parseInt(range.group(1)) - 1;
                last = Integer.parseInt(range.group(2)) - 1;
            }
            if (first < 0 || last < first || last >= layout.sample().width()) {
                throw table.error("there is no column '" + column + "': " + layout.listColumns());
            }
            IntStream.rangeClosed(first, last).forEach(columns);
        }
        int[] numbers = columns.build().toArray();
        Sample sample = layout.sample();
        boolean isNamed = IntStream.of(numbers).noneMatch(column -> column == 0)
                && sample.isDistinct(0)
                && sample.all(row -> row.has(0))
                && !NameColumn.hasFractions(sample, 0);
        return new VectorColumns(isNamed ? 0 : -1, numbers, Integer.MAX_VALUE);
    }

    /** Takes every column of numbers, and notes those that are left out. */
    static VectorColumns guess(Table table) throws FileException {
        Layout layout = table.layout();
        Sample sample = layout.sample();
        int width = layout.hasHeader() ? layout.names().size() : sample.row(0).count();
        // A table need not start in a spreadsheet's first column.
        int first = IntStream.range(0, width)
                .filter(column -> sample.any(row -> row.has(column)))
                .findFirst()
                .orElse(0);
        int name = table.follow(NameColumn.decide(layout, first)) ? first : -1;
        int[] filled = IntStream.range(Math.max(first, name + 1), width).toArray();
        int[] numbers =
                IntStream.of(filled).filter(column -> !isLabel(layout, column)).toArray();
        if (numbers.length == 0) {
            throw table.error("there is no column of numbers: " + layout.listColumns());
        }
        List<String> labels = IntStream.of(filled)
                .filter(column -> Arrays.binarySearch(numbers, column) < 0)
                .mapToObj(layout::describe)
                .toList();
        if (!labels.isEmpty()) {
            table.note("left out the " + (labels.size() == 1 ? "column " : "columns ")
                    + labels.stream().limit(LISTED).collect(Collectors.joining(", "))
                    + (labels.size() > LISTED ? " and " + (labels.size() - LISTED) + " more" : "")
                    + " as no part of the vectors; see --columns");
        }
        return new VectorColumns(name, numbers, width);
    }

    /** Returns whether a column holds words, or whole numbers that its name calls ids or labels. */
    private static boolean isLabel(Layout layout, int column) {
        Sample sample = layout.sample();
        ColumnName name = layout.name(column);
        boolean isNamedSo = !name.text().isEmpty() && (name.is(LABELS) || NameColumn.isHeadingOfRowNames(name));
        // A cell that does not start with a letter, such as "5%" or "1 2", is a bad number and not a label.
        Predicate<Fields> hasWord = row -> NameColumn.isWord(row.text(column))
                && Character.isLetter(row.text(column).codePointAt(0));
        return (isNamedSo && !NameColumn.hasFractions(sample, column))
                || (!sample.any(row -> row.isNumber(column)) && sample.any(hasWord));
    }

    /** Returns whether a line that might be a comment or a repeated header has all the fields of a row of data. */
    boolean hasFieldsOfRow(Fields row) {
        return row.count() <= width
                && (name >= 0 ? row.has(name) : !row.text(0).matches("(?s)[#%].*"))
                && IntStream.of(numbers).allMatch(row::isNumber);
    }
}
