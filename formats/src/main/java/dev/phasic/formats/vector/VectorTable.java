package dev.phasic.formats.vector;

import dev.phasic.formats.FileException;
import dev.phasic.formats.RowOptions;
import dev.phasic.formats.table.ColumnName;
import dev.phasic.formats.table.DecimalMarks;
import dev.phasic.formats.table.Layout;
import dev.phasic.formats.table.Rows;
import dev.phasic.formats.table.Sample;
import dev.phasic.formats.table.Table;
import dev.phasic.formats.table.Vocabulary;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.Notation;
import dev.phasic.formats.text.TextInput;
import dev.phasic.parallel.Tabulate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table with one vector on each row, as spreadsheets and data frames save it. All its numbers must use the same
 * decimal mark.
 */
final class VectorTable {
    private static final Vocabulary NO_USUAL_NAMES = new Vocabulary("vectors", true, List.of(), Set.of());
    private static final String VALUE = "value";
    private static final int ROWS_PER_TASK = 16;

    private final Layout layout;
    private final VectorColumns columns;
    private final DecimalMarks marks;

    /**
     * Whether the first rows show a decimal point. If so, a number with no other mark adds no evidence, and is parsed
     * without recording its notation.
     */
    private final boolean startsWithPoints;

    /**
     * A row whose values are provisional. If it has numbers such as {@code 1,420}, whose mark may turn out to be a
     * thousands separator, {@code notations} records them. Otherwise it is null.
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record ProvisionalRow(TextRow row, Notation @Nullable [] notations) {}

    private VectorTable(Table table, VectorColumns columns) {
        this.columns = columns;
        layout = table.layout();
        marks = new DecimalMarks(table, VALUE, "the numbers");
        for (Fields row : layout.sample().rows()) {
            IntStream.of(columns.numbers()).filter(row::isNumber).forEach(column -> marks.observe(row, column));
        }
        startsWithPoints = marks.has(Notation.DECIMAL_POINT);
    }

    static NamedRows read(TextInput input, RowOptions options) throws FileException {
        Table table = Table.open(input, options, NO_USUAL_NAMES);
        NumberedHeader.skip(table, options.header());
        if (table.layout().sample().size() == 0) {
            Lines rest = table.next();
            if (rest != null) {
                throw rest.error(0, "the layout of the rows cannot be told from the start of the file");
            }
            return NamedRows.unnamed(input.name(), new float[0][]);
        }
        alignHeader(table);
        VectorColumns columns = options.columns().isEmpty()
                ? VectorColumns.guess(table)
                : VectorColumns.asked(table, options.columns());
        table.keepRows(columns::hasFieldsOfRow);
        List<TextRow> rows = new VectorTable(table, columns).readRows(table);
        String last = rows.get(rows.size() - 1).name();
        if (last != null && table.layout().hasHeader() && Rows.isWordForTotal(last)) {
            table.note(
                    "took the last row, " + ColumnName.of(last).quoted() + ", as a vector; remove it if it is a total");
        }
        table.sendNotes();
        List<String> header = IntStream.of(columns.numbers())
                .mapToObj(column -> table.layout().name(column).text())
                .filter(name -> !name.isEmpty())
                .toList();
        return TextRow.gather(input.name(), rows, header);
    }

    /**
     * Adds an empty first name to a header that is one name short. R and a printed data frame write nothing above the
     * column of row names.
     */
    private static void alignHeader(Table table) {
        Layout layout = table.layout();
        Sample sample = layout.sample();
        if (layout.hasHeader()
                && sample.most(row -> row.count() == layout.names().size() + 1)
                && (sample.most(row -> NameColumn.isWord(row.text(0))) || sample.isConsecutive(0))) {
            table.startBelow(0, layout.namesWithUnnamedIndex());
        }
    }

    private List<TextRow> readRows(Table table) throws FileException {
        List<ProvisionalRow> drafts = new ArrayList<>();
        for (Lines next = table.next(); next != null; next = table.next()) {
            Lines lines = next;
            drafts.addAll(Tabulate.list(
                    lines.count(), ROWS_PER_TASK, line -> readRow(new Fields(lines, line, layout.separator()))));
        }
        marks.notationOfThousands().ifPresent(thousands -> drafts.forEach(draft -> applyThousands(draft, thousands)));
        return drafts.stream().map(ProvisionalRow::row).toList();
    }

    private ProvisionalRow readRow(Fields row) {
        int[] numbers = columns.numbers();
        checkLength(row);
        if (repeatsHeader(row)) {
            throw row.error("the row repeats the header, as where files were joined: remove it");
        }
        float[] values = new float[numbers.length];
        Notation[] notations = null;
        for (int i = 0; i < numbers.length; i++) {
            double value = startsWithPoints ? row.numberWithPoint(numbers[i]) : Double.NaN;
            if (!Double.isFinite(value)) {
                value = row.numberWithGrouping(numbers[i], VALUE);
                Notation notation = marks.observe(row, numbers[i]);
                if (notation == Notation.AMBIGUOUS_POINT || notation == Notation.AMBIGUOUS_COMMA) {
                    notations = notations == null ? new Notation[numbers.length] : notations;
                    notations[i] = notation;
                }
            }
            values[i] = (float) value;
            if (Float.isInfinite(values[i])) {
                throw row.error("the value " + row.quote(numbers[i]) + " is too large for a float");
            }
        }
        return new ProvisionalRow(new TextRow(row.lineNumber(), nameOf(row), values), notations);
    }

    /**
     * Returns whether a row is a copy of the header. In a table of whole numbers with no row names, {@code 0,1,2} may
     * be real data, so there it does not count.
     */
    private boolean repeatsHeader(Fields row) {
        return layout.hasHeader()
                && (columns.name() >= 0 || startsWithPoints)
                && IntStream.range(0, row.count())
                        .allMatch(field ->
                                row.text(field).equals(layout.name(field).text()));
    }

    private void checkLength(Fields row) {
        int width = columns.width();
        int last = columns.numbers()[columns.numbers().length - 1];
        if (row.count() > width || (row.count() <= last && width < Integer.MAX_VALUE)) {
            throw row.error("the row has " + row.count() + (row.count() == 1 ? " field" : " fields") + ", but the "
                    + (layout.hasHeader() ? "header" : "first") + " has " + width);
        }
    }

    private @Nullable String nameOf(Fields row) {
        if (columns.name() < 0) {
            return null;
        }
        row.require(columns.name(), "name");
        String name = row.text(columns.name());
        if (!SavedVectors.isPrintable(name)) {
            throw row.error("the name " + row.quote(columns.name()) + " has a tab or a line break in it");
        }
        return name;
    }

    private static void applyThousands(ProvisionalRow draft, Notation thousands) {
        Notation[] notations = draft.notations();
        float[] values = draft.row().values();
        for (int i = 0; notations != null && i < values.length; i++) {
            values[i] = notations[i] == thousands ? (float) Math.rint(1000.0 * values[i]) : values[i];
        }
    }
}
