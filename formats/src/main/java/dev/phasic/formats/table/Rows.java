package dev.phasic.formats.table;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.BadInput;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.RowReader;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The data rows of a table, once its columns are chosen. It refuses those that would be misread as data. */
public final class Rows {
    private static final Pattern SUMMARY = Pattern.compile(
            "(?iu)((grand|sub|row|column) ?)?(totals?|sum|summe|gesamt|totaal|totale|average|mean)( ?\\(.*\\))? ?:?");

    private final Table table;
    private final Layout layout;
    private final Columns columns;
    private final boolean holdsNames;

    /**
     * The number of fields in the header, or {@code Integer.MAX_VALUE} if rows are not checked against it. A longer row
     * may have a field that was split at an unquoted separator.
     */
    private final int width;

    public Rows(Table table, Columns columns, Vocabulary vocabulary) {
        this.table = table;
        this.columns = columns;
        layout = table.layout();
        Sample sample = layout.sample();
        holdsNames = !vocabulary.numeric()
                && !sample.most(row -> row.isNumber(columns.first()) && row.isNumber(columns.second()));
        int named = layout.names().size();
        boolean hasOneMore = sample.all(row -> row.count() == named + 1) && columns.third() != named - 1;
        boolean isChecked = columns.source() != Columns.Source.USER && !hasOneMore && columns.uses(named - 1);
        width = named > 0 && isChecked ? named : Integer.MAX_VALUE;
    }

    /** Gives the reader each batch of rows, which is valid during the call. */
    public void forEachBatch(Consumer<Lines> reader) throws FileException {
        BadInput summary = null;
        for (Lines rows = table.next(); rows != null; rows = table.next()) {
            Fields last = Fields.ifClosed(rows, rows.count() - 1, layout.separator());
            summary = null;
            if (last == null || !isSummary(last)) {
                reader.accept(rows);
            } else if (!last.has(columns.first()) || !last.has(columns.second())) {
                reader.accept(rows.range(0, rows.count() - 1));
            } else {
                summary = columns.source() == Columns.Source.USER
                        ? null
                        : last.error("the last row looks like a total: remove it, or give --columns");
                reader.accept(rows);
            }
        }
        if (summary != null) {
            throw summary;
        }
    }

    /** Splits each row of a batch and gives it to the consumer with its index, in parallel. */
    public void forEach(Lines rows, ObjIntConsumer<Fields> consumer) {
        RowReader.forEach(rows, layout.separator(), (row, index) -> {
            if (row.count() > width && isSplitByMistake(row)) {
                throw row.error("the row has " + row.count() + " fields and the header " + width
                        + ": put quotes round a field that holds the separator");
            }
            consumer.accept(row, index);
        });
    }

    /**
     * Returns whether a row's extra fields come from an unquoted separator inside a value, such as "1,200" or
     * "Washington, DC" in a comma-separated file, or "New York" in a space-separated one. Other extra fields are
     * treated as remarks, and ignored.
     */
    private boolean isSplitByMistake(Fields row) {
        if (layout.separator().isSpaces()) {
            return holdsNames && IntStream.range(2, row.count()).anyMatch(field -> !row.isNumber(field));
        }
        return layout.separator().isComma()
                && ((row.isNumber(width - 1)
                                && row.text(width).matches("\\d+(\\.\\d+)?")
                                && (columns.third() >= 0 || !holdsNames))
                        || (holdsNames
                                && IntStream.range(1, width + 1)
                                        .anyMatch(field -> row.bytes()[row.start(field) - 1] == ' ')));
    }

    /** Returns whether a cell is a label such as "Total" or "Mean", which starts a spreadsheet's summary row. */
    public static boolean isWordForTotal(String cell) {
        return SUMMARY.matcher(cell).matches();
    }

    /**
     * Returns whether a row is a spreadsheet's summary row. An edge between two names is data, even if one of the names
     * is "Total".
     */
    private boolean isSummary(Fields row) {
        boolean joinsNames = holdsNames
                && IntStream.of(columns.first(), columns.second()).allMatch(end -> row.has(end) && !row.isNumber(end));
        return !joinsNames
                && (layout.hasHeader() || !holdsNames)
                && row.texts().stream()
                        .filter(cell -> !cell.isEmpty())
                        .findFirst()
                        .filter(Rows::isWordForTotal)
                        .isPresent();
    }
}
