package dev.phasic.formats.table;

import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.Separator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A file's first rows, from which its layout is judged. They point into the input's buffer, so they are valid only
 * until the next batch is read.
 */
public record Sample(List<Fields> rows) {
    static final int ROWS = 64;

    private static final Pattern WHOLE = Pattern.compile("-?\\d+(\\.0*)?|\\d(\\.\\d+)?e\\+\\d\\d");

    /** What a column holds. */
    public enum Kind {
        WORDS,
        WHOLE_NUMBERS,
        FRACTIONS
    }

    /** Splits the first rows. A row with an unclosed quote is left out here, and reported when the data is read. */
    static Sample of(Lines rows, Separator separator) {
        return new Sample(IntStream.range(0, Math.min(ROWS, rows.count()))
                .mapToObj(row -> Fields.ifClosed(rows, row, separator))
                .filter(Objects::nonNull)
                .toList());
    }

    public int size() {
        return rows.size();
    }

    /** Returns whether the file may have more rows than these. */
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

    /** Returns whether at least three quarters of the rows have a number in the column. */
    public boolean isNumeric(int column) {
        return size() > 0
                && 4 * rows.stream().filter(row -> row.isNumber(column)).count() >= 3L * size();
    }

    public List<String> values(int column) {
        return rows.stream().map(row -> row.text(column)).toList();
    }

    /** Returns whether some row has a value in the column, other than a marker for a missing one. */
    public boolean isFilled(int column) {
        return any(row -> !row.isBlankOrNull(column));
    }

    public Kind kind(int column) {
        if (!most(row -> row.isNumber(column))) {
            return Kind.WORDS;
        }
        return most(row -> WHOLE.matcher(row.text(column)).matches()) ? Kind.WHOLE_NUMBERS : Kind.FRACTIONS;
    }

    /** Returns whether a column holds consecutive integers that start at {@code first}. */
    boolean isConsecutiveFrom(int column, long first) {
        return areConsecutiveFrom(first, values(column));
    }

    /** Returns whether some cells, of a row or of a column, are consecutive integers that start at {@code first}. */
    public static boolean areConsecutiveFrom(long first, List<String> cells) {
        return IntStream.range(0, cells.size()).allMatch(at -> cells.get(at).equals("" + (first + at)));
    }

    /** Returns whether a column holds consecutive integers, whatever the first is. */
    public boolean isConsecutive(int column) {
        return isNonDecreasing(column) && isConsecutiveFrom(column, Long.parseLong(row(0).text(column)));
    }

    /** Returns whether a column holds only unsigned integers, in non-decreasing order. */
    public boolean isNonDecreasing(int column) {
        if (size() == 0 || !all(row -> row.text(column).matches("\\d{1,18}"))) {
            return false;
        }
        long[] numbers = values(column).stream().mapToLong(Long::parseLong).toArray();
        return IntStream.range(1, size()).allMatch(row -> numbers[row - 1] <= numbers[row]);
    }

    /** Returns the number of different values in a column. */
    public int distinctCount(int column) {
        return Set.copyOf(values(column)).size();
    }

    public boolean isDistinct(int column) {
        return distinctCount(column) == size();
    }

    /** Returns whether two columns have a value in common. */
    public boolean shareValue(int one, int other) {
        Set<String> values = Set.copyOf(values(one));
        return any(row -> !row.isBlankOrNull(other) && values.contains(row.text(other)));
    }
}
