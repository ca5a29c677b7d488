package dev.phasic.formats.table;

import dev.phasic.formats.FileException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The stage that chooses the columns: those asked for, or those with the usual names, or else the leading ones.
 *
 * @param third the column of a weight, or -1
 */
public record Columns(int first, int second, int third, Source source) {
    /** What chose the columns. */
    public enum Source {
        USER,
        NAMES,
        POSITION
    }

    public static Columns choose(Table table, Vocabulary vocabulary) throws FileException {
        List<String> asked = table.options().columns();
        if (!asked.isEmpty()) {
            int third = asked.size() > 2 ? find(table, asked.get(2)) : -1;
            return new Columns(find(table, asked.get(0)), find(table, asked.get(1)), third, Source.USER);
        }
        return vocabulary
                .find(table.names())
                .map(match -> new Columns(match.first(), match.second(), -1, Source.NAMES))
                .orElseGet(() -> leading(table, vocabulary));
    }

    public Columns withThird(int column) {
        return new Columns(first, second, column, source);
    }

    public boolean uses(int column) {
        return column == first || column == second || column == third;
    }

    /** Returns the column that a number from 1 stands for, or -1 if it is not one. */
    static int number(String column) {
        return column.matches("[1-9]\\d{0,6}") ? Integer.parseInt(column) - 1 : -1;
    }

    private static int find(Table table, String column) throws FileException {
        List<String> names = table.names().stream().map(ColumnName::text).toList();
        int found = number(column) >= 0 ? number(column) : names.indexOf(column);
        found = found >= 0
                ? found
                : names.stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .toList()
                        .indexOf(column.toLowerCase(Locale.ROOT));
        if (found < 0) {
            throw table.error("there is no column '" + column + "'"
                    + (names.isEmpty() ? " in the first rows" : " among " + String.join(", ", names)));
        }
        return found;
    }

    private static Columns leading(Table table, Vocabulary vocabulary) {
        Sample sample = table.sample();
        // A table need not start in a spreadsheet's first column.
        int[] filled = IntStream.range(0, sample.width())
                .filter(column -> sample.any(row -> row.has(column)))
                .limit(Sample.ROWS)
                .toArray();
        int[] data = vocabulary.numeric() ? quantities(table, filled) : withoutIndex(table, filled);
        data = data.length >= 2 ? data : filled;
        int first = data.length == 0 ? 0 : data[0];
        return new Columns(first, data.length < 2 ? first + 1 : data[1], -1, Source.POSITION);
    }

    /** Labels, ids and times may come before the coordinates. */
    private static int[] quantities(Table table, int[] columns) {
        return IntStream.of(columns)
                .dropWhile(column -> table.sample().all(row -> isLabel(row.text(column)))
                        || (table.hasHeader()
                                && !table.name(column).text().equalsIgnoreCase("x")
                                && (table.name(column).isRowIndex()
                                        || table.name(column).isNoQuantity())))
                .toArray();
    }

    private static boolean isLabel(String cell) {
        return cell.matches("(?is)(?!nan$|inf$|infinity$|n/?a$)\\p{L}.*");
    }

    private static int[] withoutIndex(Table table, int[] columns) {
        int[] rest = IntStream.of(columns)
                .dropWhile(column -> table.hasHeader()
                        && (table.name(column).isTime()
                                || (isIndex(table.name(column))
                                        && table.sample().isDistinct(column))))
                .toArray();
        if (rest.length < 2
                || rest.length == columns.length
                || table.name(columns[0]).words().isEmpty()) {
            return rest;
        }
        // In "id,parent,weight" the id is an end: the next column refers to it, and the one after is something else.
        Sample sample = table.sample();
        List<String> last = sample.values(rest[1]);
        boolean idIsEnd = table.name(rest[1]).isAttribute()
                || table.name(rest[1]).has(ColumnName.WEIGHTS)
                || (sample.most(row -> sample.values(columns[0]).contains(row.text(rest[0])))
                        && Collections.disjoint(last, sample.values(columns[0])));
        return idIsEnd ? columns : rest;
    }

    private static boolean isIndex(ColumnName name) {
        return name.isRowIndex() && !name.text().equals("x");
    }

    /** Says which columns were taken, if the header has others too. */
    public void noteChoice(Table table, String role) {
        if (IntStream.range(0, table.names().size())
                .anyMatch(column -> !uses(column) && table.sample().any(row -> row.has(column)))) {
            table.note("took the columns "
                    + IntStream.of(first, second).mapToObj(table::describe).collect(Collectors.joining(" and "))
                    + " as " + role + "; see --columns");
        }
    }
}
