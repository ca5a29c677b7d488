package dev.phasic.formats.table;

import dev.phasic.formats.text.Separator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The evidence from which a table's columns are chosen.
 *
 * @param names the header's names, or none
 * @param sample the first rows of data
 */
public record Layout(Separator separator, List<ColumnName> names, Sample sample) {
    private static final int LISTED_COLUMNS = 24;

    public boolean hasHeader() {
        return !names.isEmpty();
    }

    /** Returns a column's name, which is empty if it has none. */
    public ColumnName name(int column) {
        return column < names.size() ? names.get(column) : ColumnName.of("");
    }

    /** Returns the header's names with an empty one before them, for a first column that has no heading. */
    public List<ColumnName> namesWithUnnamedIndex() {
        return Stream.concat(Stream.of(ColumnName.of("")), names.stream()).toList();
    }

    /** Returns the columns that have a value in some row of the sample. */
    public IntStream filledColumns() {
        return IntStream.range(0, sample.width()).filter(sample::isFilled);
    }

    /** Returns a column's name or its number, for a message. */
    public String describe(int column) {
        return name(column).text().isEmpty() ? "" + (column + 1) : name(column).quoted();
    }

    /** Returns the option that chooses these columns, as a user would type it. */
    public String option(int... columns) {
        boolean byName = IntStream.of(columns)
                .mapToObj(this::name)
                .allMatch(name ->
                        name.text().matches("[A-Za-z_][\\w.]*") && names.indexOf(name) == names.lastIndexOf(name));
        return IntStream.of(columns)
                .mapToObj(column -> byName ? name(column).text() : "" + (column + 1))
                .collect(Collectors.joining(",", "--columns ", ""));
    }

    /** Lists the columns for an error message: their numbers, with their names or else their first values. */
    public String listColumns() {
        int width = Math.max(names.size(), sample.width());
        return IntStream.range(0, Math.min(width, LISTED_COLUMNS))
                .mapToObj(column -> (column + 1) + " "
                        + (hasHeader()
                                        ? name(column)
                                        : ColumnName.of(sample.row(0).text(column)))
                                .quoted())
                .collect(Collectors.joining(
                        ", ",
                        hasHeader() ? "the columns are " : "the columns start with ",
                        width > LISTED_COLUMNS ? " and " + (width - LISTED_COLUMNS) + " more" : ""));
    }
}
