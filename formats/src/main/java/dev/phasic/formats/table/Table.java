package dev.phasic.formats.table;

import dev.phasic.formats.FileException;
import dev.phasic.formats.RowOptions;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.Separator;
import dev.phasic.formats.text.TextInput;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An open file of rows, as people and spreadsheets save them.
 *
 * <p>How to read it is decided from its first rows, by classes that see only those: {@link Separators}, {@link
 * HeaderSearch}, and then the reader's choice of {@link Columns}. Each gives a {@link Decision}, and {@link #follow} is
 * the one place where a decision becomes a note to the user or an exception.
 */
public final class Table {
    private final TextInput input;
    private final RowOptions options;
    private final List<String> notes = new ArrayList<>();
    private Layout layout = new Layout(Separator.SPACES, List.of(), new Sample(List.of()));
    private RowFilter filter = RowFilter.UNKNOWN_LAYOUT;
    private @Nullable Lines pending;

    /** The lines of the first batch below the header, including comments. */
    private @Nullable Lines firstLines;

    private Predicate<Fields> alwaysKept = row -> false;

    private Table(TextInput input, RowOptions options) {
        this.input = input;
        this.options = options;
    }

    public static Table open(TextInput input, RowOptions options, Vocabulary vocabulary) throws FileException {
        var table = new Table(input, options);
        Lines lines = input.nextLines();
        while (lines != null && RowFilter.UNKNOWN_LAYOUT.keep(lines).count() == 0) {
            lines = input.nextLines();
        }
        if (lines != null) {
            table.detectLayout(lines, new HeaderSearch(vocabulary, options));
        }
        return table;
    }

    private void detectLayout(Lines first, HeaderSearch search) throws FileException {
        // Excel lets a first line such as "sep=;" declare the separator.
        String declared = first.text(0).replace("\"", "");
        boolean declares = declared.matches("sep=\\p{ASCII}");
        Lines lines = declares ? first.range(1, first.count()) : first;
        Separator separator = options.separator().isPresent() || declares
                ? new Separator(options.separator().orElseGet(() -> declared.charAt(4)))
                : follow(Separators.choose(lines, split -> search.byNames(split) >= 0));

        HeaderSearch.Split split = follow(search.split(joinQuotedBreaks(lines, separator), separator));
        filter = RowFilter.of(separator, split.header(), split.names().size(), split.firstRows());
        firstLines = split.rest();
        pending = filter.keep(firstLines);
        var named = new Layout(separator, split.names(), Sample.of(pending, separator));
        layout = follow(UnnamedIndex.add(named, split.isIndented(), options));
    }

    /**
     * Overrides the result of the search for a header, and discards the notes so far. The columns get these names, and
     * the rows are those below the given line. Call it before any rows are read.
     */
    public void startBelow(long lineNumber, List<ColumnName> names) {
        Lines lines = firstLines;
        if (lines != null) {
            firstLines = lines.filter(line -> lines.number(line) > lineNumber);
            pending = filter.keep(firstLines);
            layout = new Layout(layout.separator(), names, Sample.of(pending, layout.separator()));
            notes.clear();
        }
    }

    /**
     * Treats the lines that pass a test as rows, even if they look like comments or like the header. Call it before any
     * rows are read.
     */
    public void keepRows(Predicate<Fields> test) {
        alwaysKept = test;
        pending = firstLines == null ? null : filter.keep(firstLines, test);
    }

    /** Returns a decision's choice and keeps any note on it, or refuses the file if the choice is disputed. */
    public <T> T follow(Decision<T> decision) throws FileException {
        if (decision.outcome() == Decision.Outcome.DISPUTED) {
            throw error(decision.remark());
        } else if (decision.outcome() == Decision.Outcome.ASSUMED) {
            note(decision.remark());
        }
        return decision.choice();
    }

    /** Returns the next batch of rows, which is not empty, or null at the end. It is valid until the next call. */
    public @Nullable Lines next() throws FileException {
        Lines rows = pending;
        pending = null;
        while (rows == null || rows.count() == 0) {
            Lines lines = input.nextLines();
            if (lines == null) {
                return null;
            }
            rows = filter.keep(joinQuotedBreaks(lines, layout.separator()), alwaysKept);
        }
        return rows;
    }

    private Lines joinQuotedBreaks(Lines lines, Separator separator) {
        QuotedBreaks joined = QuotedBreaks.join(lines, separator, filter);
        if (joined.open() < 0) {
            return joined.closed();
        } else if (input.hasEnded() && joined.closed().count() == 0) {
            throw lines.error(joined.open(), "a quoted field is not closed");
        }
        input.putBack(lines, joined.open());
        return joined.closed();
    }

    public Layout layout() {
        return layout;
    }

    public FileException error(String cause) {
        return input.error(cause);
    }

    FileException error(long line, String cause) {
        return new FileException(input.name(), line, cause);
    }

    /**
     * Saves a note about a guess. Notes are sent only after the file has been read, so that if it is refused, the user
     * sees the error alone.
     */
    public void note(String guess) {
        notes.add(input.name() + ": " + guess);
    }

    public void sendNotes() {
        notes.forEach(options.notes());
    }
}
