package dev.phasic.formats.table;

import dev.phasic.formats.FileException;
import dev.phasic.formats.Header;
import dev.phasic.formats.RowOptions;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.Separator;
import dev.phasic.formats.text.TextInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file of rows, as people and spreadsheets save them. Opening it runs the stages that need only its first rows:
 * {@link Separators}, then {@link HeaderSearch}. The reader then has {@link Columns} choose, and reads {@link Rows}.
 */
public final class Table {
    private static final int FIRST_LINES = 1000;

    private final TextInput input;
    private final RowOptions options;
    private final List<String> notes = new ArrayList<>();
    private Separator separator = Separator.SPACES;
    private RowFilter filter = RowFilter.PLAIN;
    private List<ColumnName> names = List.of();
    private Sample sample = new Sample(List.of());
    private @Nullable Lines pending;

    private Table(TextInput input, RowOptions options) {
        this.input = input;
        this.options = options;
    }

    public static Table open(TextInput input, RowOptions options, Vocabulary vocabulary) throws FileException {
        var table = new Table(input, options);
        Lines lines = input.nextLines();
        while (lines != null && RowFilter.PLAIN.keep(lines).count() == 0) {
            lines = input.nextLines();
        }
        if (lines != null) {
            table.layOut(lines, new HeaderSearch(vocabulary, options));
        }
        return table;
    }

    private void layOut(Lines first, HeaderSearch search) throws FileException {
        // Excel takes a first line of "sep=;" to name the separator.
        String declared = first.text(0).replace("\"", "");
        boolean declares = declared.matches("sep=\\p{ASCII}");
        Lines lines = declares ? first.range(1, first.count()) : first;
        separator = options.separator()
                .map(Separator::new)
                .orElseGet(() -> declares ? new Separator(declared.charAt(4)) : guessSeparator(lines, search));

        Lines all = joinQuotedBreaks(lines);
        Lines rows = RowFilter.PLAIN.keep(all);
        Sample top = Sample.of(rows, separator);
        int header = search.find(top);
        byte[] headerBytes = new byte[0];
        if (header >= 0) {
            int at = placeOf(top.row(header), all);
            headerBytes = Arrays.copyOfRange(all.bytes(), all.start(at), all.end(at));
            names = HeaderSearch.namesIn(top.row(header));
            all = all.range(at + 1, all.count());
        } else if (top.size() > 0 && options.header() != Header.ABSENT) {
            names = namesInComment(all, top, search.vocabulary());
        }
        filter = RowFilter.of(separator, headerBytes, names.size(), top.below(header));
        pending = filter.keep(all);
        sample = Sample.of(pending, separator);
        if (hasUnnamedIndex(separator.isSpaces() && headerBytes.length > 0 && headerBytes[0] == ' ')) {
            names = new ArrayList<>(names);
            names.add(0, ColumnName.of(""));
        }
    }

    private static Separator guessSeparator(Lines lines, HeaderSearch search) {
        int start = placeOfLine(lines, RowFilter.PLAIN.keep(lines).number(0));
        return Separators.choose(
                lines.range(start, Math.min(lines.count(), start + FIRST_LINES)), split -> search.byNames(split) >= 0);
    }

    private static int placeOf(Fields row, Lines lines) {
        return placeOfLine(lines, row.lineNumber());
    }

    private static int placeOfLine(Lines lines, long number) {
        return IntStream.range(0, lines.count())
                .filter(line -> lines.number(line) == number)
                .findFirst()
                .orElseThrow();
    }

    /** NumPy and SNAP write the header as the last comment. It counts if it is plainly that, and not prose. */
    private List<ColumnName> namesInComment(Lines lines, Sample data, Vocabulary vocabulary) {
        int comment = placeOf(data.row(0), lines) - 1;
        if (comment < 0 || !RowFilter.isMark(lines.bytes()[lines.start(comment)])) {
            return List.of();
        }
        String text = lines.text(comment).replaceFirst("^[#%]+ *", "");
        List<ColumnName> found = Arrays.stream(
                        text.split(separator.isSpaces() ? "\\s+" : "\\Q" + separator.symbol() + "\\E"))
                .map(cell -> ColumnName.of(cell.strip()))
                .toList();
        boolean isHeader = found.size() == data.width()
                && vocabulary
                        .find(found)
                        .filter(match -> found.subList(0, Math.min(match.first(), match.second())).stream()
                                .allMatch(name -> name.isRowIndex() || name.isNoQuantity()))
                        .filter(match -> Math.abs(match.first() - match.second()) == 1)
                        .isPresent();
        return isHeader ? found : List.of();
    }

    /** R writes no name at all above its row names, so its header is one field short. Nor does a printed data frame. */
    private boolean hasUnnamedIndex(boolean isPrinted) {
        int last = names.size();
        if (names.isEmpty()
                || sample.size() == 0
                || !sample.all(row -> row.count() == last + 1)
                || !sample.isDistinct(0)) {
            return false;
        }
        boolean isIndex = startsWithIndex(isPrinted);
        if (isIndex && !sample.row(0).isQuoted(0) && options.columns().isEmpty()) {
            note("the header is one name short, so took the first column as a row index");
        }
        return isIndex;
    }

    private boolean startsWithIndex(boolean isPrinted) {
        if (sample.all(row -> row.isQuoted(0) && row.isNumber(0) && !(row.isQuoted(1) && row.isNumber(1)))) {
            return true;
        }
        boolean counts = sample.countsFrom(1) || (isPrinted && sample.countsFrom(0));
        boolean endsInWeight = names.size() == 2
                && sample.any(row -> row.isNumber(2) && row.text(2).matches(".*[.,].*"))
                && sample.all(row -> !row.text(1).matches("[-+\\d]*[.,]\\d*"));
        return (counts || sample.all(row -> row.isQuoted(0) && !row.isQuoted(1))) && !endsInWeight;
    }

    /** Returns the next batch of rows, which is not empty, or null at the end. It is valid until the next call. */
    @Nullable
    Lines next() throws FileException {
        Lines rows = pending;
        pending = null;
        while (rows == null || rows.count() == 0) {
            Lines lines = input.nextLines();
            if (lines == null) {
                return null;
            }
            rows = filter.keep(joinQuotedBreaks(lines));
        }
        return rows;
    }

    private Lines joinQuotedBreaks(Lines lines) {
        QuotedBreaks joined = QuotedBreaks.join(lines, separator, filter);
        if (joined.open() < 0) {
            return joined.closed();
        } else if (input.hasEnded() && joined.closed().count() == 0) {
            throw lines.error(joined.open(), "a quoted field is not closed");
        }
        input.putBack(lines, joined.open());
        return joined.closed();
    }

    public RowOptions options() {
        return options;
    }

    public Separator separator() {
        return separator;
    }

    public boolean hasHeader() {
        return !names.isEmpty();
    }

    public List<ColumnName> names() {
        return names;
    }

    /** Returns a column's name, which is empty if it has none. */
    public ColumnName name(int column) {
        return column < names.size() ? names.get(column) : ColumnName.of("");
    }

    /** Returns a column's name or its number, for a message. */
    public String describe(int column) {
        return name(column).text().isEmpty()
                ? "" + (column + 1)
                : "'" + name(column).text() + "'";
    }

    public Sample sample() {
        return sample;
    }

    public FileException error(String cause) {
        return input.error(cause);
    }

    /** Keeps a note until the file has been read, so that a refusal stands alone. */
    public void note(String guess) {
        notes.add(input.name() + ": " + guess);
    }

    public void sendNotes() {
        notes.forEach(options.notes());
    }
}
