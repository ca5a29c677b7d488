package dev.phasic.formats.vector;

import dev.phasic.formats.FileException;
import dev.phasic.formats.Header;
import dev.phasic.formats.table.ColumnName;
import dev.phasic.formats.text.Bytes;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.TextInput;
import dev.phasic.parallel.Tabulate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The text that word2vec and GloVe write: on each line a word and its numbers, separated by spaces. It cannot be read
 * as a table, because {@code #} and {@code "} may be words here, and do not start a comment or a quoted field.
 * Word2vec's first line has the number of rows and the dimension.
 *
 * @param declaredRows the number in that first line, or -1 if there is none
 */
record WordVectors(long declaredRows, int dimension) {
    private static final int SAMPLE = 64;
    private static final int ROWS_PER_TASK = 16;
    private static final Pattern SIZES = Pattern.compile(" *\\d{1,18} +[1-9]\\d{0,8}\\s*");

    /** Returns the layout of a file that starts with these lines, or null if it is not in this format. */
    static @Nullable WordVectors recognise(Lines first, Header header) {
        Lines lines = withoutBlanks(first);
        List<Words> rows = IntStream.range(0, Math.min(SAMPLE, lines.count()))
                .mapToObj(line -> new Words(lines, line))
                .toList();
        if (rows.size() > 1
                && header != Header.ABSENT
                && SIZES.matcher(lines.text(0)).matches()) {
            int dimension = Integer.parseInt(rows.get(0).text(1));
            Words next = rows.get(1);
            // With dimension 1, the file looks like a table of two numeric columns, so a row must start with a name
            // that is not a number.
            if (next.count() == dimension + 1 && (dimension > 1 || Double.isNaN(next.number(0)))) {
                return new WordVectors(Long.parseLong(rows.get(0).text(0)), dimension);
            }
        }
        return !rows.isEmpty() && header != Header.PRESENT && isGlove(rows)
                ? new WordVectors(-1, rows.get(0).count() - 1)
                : null;
    }

    /**
     * Returns whether the rows look like GloVe's: most are a word followed by numbers. Comments, quoted names and a
     * header that numbers the columns indicate a table instead.
     */
    private static boolean isGlove(List<Words> rows) {
        Words first = rows.get(0);
        List<Words> named = rows.stream()
                .filter(row -> row.count() == first.count() && row.isNameAndNumbers())
                .filter(row -> NameColumn.isWord(row.text(0)) && !row.text(0).matches("\".+\"|.*\t.*"))
                .toList();
        return first.isNameAndNumbers()
                && 2 * named.size() > rows.size()
                && named.stream().anyMatch(row -> !row.text(0).matches("[#%].*"))
                && !NumberedHeader.numbersColumns(first.texts());
    }

    private static Lines withoutBlanks(Lines lines) {
        return lines.filter(
                line -> Bytes.skipBlanks(lines.bytes(), lines.start(line), lines.end(line)) < lines.end(line));
    }

    NamedRows read(TextInput input) throws FileException {
        List<TextRow> rows = new ArrayList<>();
        boolean atSizes = declaredRows >= 0;
        for (Lines batch = input.nextLines(); batch != null; batch = input.nextLines()) {
            Lines filled = withoutBlanks(batch);
            Lines lines = atSizes ? filled.range(1, filled.count()) : filled;
            atSizes = false;
            rows.addAll(Tabulate.list(lines.count(), ROWS_PER_TASK, line -> readRow(lines, line)));
        }
        if (declaredRows >= 0 && declaredRows != rows.size()) {
            throw input.error("the first line declares " + declaredRows + " rows, but the file has " + rows.size());
        }
        return TextRow.gather(input.name(), rows, List.of());
    }

    private TextRow readRow(Lines lines, int line) {
        var words = new Words(lines, line);
        // A name may contain spaces. But if its extra words look like numbers, the row has too many values.
        int nameEnd = words.count() - dimension - 1;
        if (nameEnd < 0
                || (nameEnd > 0 && !(NameColumn.isWord(words.text(nameEnd)) && Double.isNaN(words.number(1))))) {
            throw lines.error(
                    line, "the row has " + (words.count() - 1) + " numbers after its name, and not " + dimension);
        }
        String name = words.textThrough(nameEnd);
        if (!SavedVectors.isPrintable(name)) {
            throw lines.error(line, "the name " + ColumnName.of(name).quoted() + " has a tab or a line break in it");
        }
        float[] values = new float[dimension];
        for (int i = 0; i < dimension; i++) {
            double value = words.number(nameEnd + 1 + i);
            values[i] = (float) value;
            if (!Float.isFinite(values[i])) {
                throw lines.error(
                        line,
                        "the value " + words.quote(nameEnd + 1 + i)
                                + (Double.isFinite(value) ? " is too large for a float" : " is not a finite number"));
            }
        }
        return new TextRow(lines.number(line), name, values);
    }
}
