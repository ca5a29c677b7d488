package dev.phasic.formats.table;

import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.Separator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A file's first rows, from which its layout is judged. They are valid until rows are read. */
public record Sample(List<Fields> rows) {
    static final int ROWS = 64;

    /** Splits the first rows. One that this separator cannot split is left out, and reported when it is really read. */
    static Sample of(Lines rows, Separator separator) {
        return new Sample(IntStream.range(0, Math.min(ROWS, rows.count()))
                .mapToObj(row -> Fields.ifClosed(rows, row, separator))
                .filter(Objects::nonNull)
                .toList());
    }

    public int size() {
        return rows.size();
    }

    /** Tells whether the file may have more rows than these. */
    public boolean isFull() {
        return size() == ROWS;
    }

    public Fields row(int index) {
        return rows.get(index);
    }

    Sample below(int row) {
        return new Sample(rows.subList(Math.min(size(), row + 1), size()));
    }

    public int width() {
        return rows.stream().mapToInt(Fields::count).max().orElse(0);
    }

    public boolean isRagged() {
        return rows.stream().mapToInt(Fields::count).distinct().count() > 1;
    }

    public boolean any(Predicate<Fields> test) {
        return rows.stream().anyMatch(test);
    }

    public boolean all(Predicate<Fields> test) {
        return rows.stream().allMatch(test);
    }

    public boolean most(Predicate<Fields> test) {
        return 2 * rows.stream().filter(test).count() > size();
    }

    /** Tells whether nearly all the rows have a number in the column. */
    public boolean isNumeric(int column) {
        return size() > 0
                && 4 * rows.stream().filter(row -> row.isNumber(column)).count() >= 3L * size();
    }

    public List<String> values(int column) {
        return rows.stream().map(row -> row.text(column)).toList();
    }

    /** Tells whether the first column numbers the rows. */
    public boolean countsFrom(int first) {
        return IntStream.range(0, size()).allMatch(row -> row(row).text(0).equals("" + (first + row)));
    }

    public boolean isDistinct(int column) {
        return values(column).stream().distinct().count() == size();
    }
}
