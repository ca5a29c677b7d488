package dev.phasic.formats.table;

import dev.phasic.formats.Header;
import dev.phasic.formats.RowOptions;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.Separator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the header among the first rows. Any rows above the header are treated as a title, and skipped. */
record HeaderSearch(Vocabulary vocabulary, RowOptions options) {
    private static final int MAX_CANDIDATE_ROWS = 10;
    private static final String DATE_OR_AMOUNT =
            "\\d{1,4}[-/]\\d\\d?[-/]\\d{2,4}([ T].*)?|\\p{Sc}\\h?\\d[\\d.,]*|\\d[\\d.,\\h]*\\p{Sc}";

    /**
     * A file's first lines, split at the header.
     *
     * @param header the header's line, which is empty if there is no header or it is a comment
     * @param isIndented whether the header starts with spaces, as that of a printed data frame does
     * @param firstRows the rows below the header, excluding those that look like comments
     * @param rest all the lines below the header
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Split(List<ColumnName> names, byte[] header, boolean isIndented, Sample firstRows, Lines rest) {}

    Decision<Split> split(Lines lines, Separator separator) {
        Sample top = Sample.of(RowFilter.UNKNOWN_LAYOUT.keep(lines), separator);
        int row = find(top);
        if (row >= 0) {
            int at = lines.indexOf(top.row(row).lineNumber());
            byte[] header = Arrays.copyOfRange(lines.bytes(), lines.start(at), lines.end(at));
            boolean isIndented = separator.isSpaces() && header[0] == ' ';
            Lines rest = lines.range(at + 1, lines.count());
            return Decision.settled(new Split(namesIn(top.row(row)), header, isIndented, top.below(row), rest));
        }
        boolean guesses = top.size() > 0 && options.header() != Header.ABSENT;
        List<ColumnName> names = guesses ? namesInComment(lines, top, separator) : List.of();
        var split = new Split(names, new byte[0], false, top, lines);
        return guesses && names.isEmpty() && firstRowDiffersFromRest(top)
                ? Decision.assumed(split, "took the first row as data; give --header if it names the columns")
                : Decision.settled(split);
    }

    /**
     * Returns the column names in the comment just above the data, where NumPy and SNAP write the header. Returns none
     * unless the comment is clearly a header and not prose.
     */
    private List<ColumnName> namesInComment(Lines lines, Sample data, Separator separator) {
        int comment = lines.indexOf(data.row(0).lineNumber()) - 1;
        if (comment < 0 || !RowFilter.isCommentMark(lines.bytes()[lines.start(comment)])) {
            return List.of();
        }
        String text = lines.text(comment).replaceFirst("^[#%]+ *", "");
        List<ColumnName> found = Arrays.stream(
                        text.split(separator.isSpaces() ? "\\s+" : "\\Q" + separator.symbol() + "\\E"))
                .map(cell -> ColumnName.of(cell.strip()))
                .toList();
        boolean hasUsualNames = vocabulary
                .find(found)
                .filter(match -> found.subList(0, Math.min(match.first(), match.second())).stream()
                        .allMatch(name -> name.isRowIndex() || name.isIdTimeOrLabel()))
                .filter(match -> Math.abs(match.first() - match.second()) == 1)
                .isPresent();
        // Prose has no tabs, so a comment with as many tab-separated cells as the rows is a header, whatever its words.
        boolean isHeader = hasUsualNames || (separator.equals(Separator.TAB) && found.size() > 2);
        return isHeader && found.size() == data.width() ? found : List.of();
    }

    /**
     * Returns whether the first row looks different from all the rows below it, as "actor1,actor2" does above the names
     * of people.
     */
    private static boolean firstRowDiffersFromRest(Sample sample) {
        List<ColumnName> first = namesIn(sample.row(0));
        Sample below = sample.below(0);
        if (first.size() < 2 || below.size() == 0) {
            return false;
        }
        Predicate<Fields> hasDigits = row -> (row.text(0) + row.text(1)).matches("(?s).*\\d.*");
        return (first.get(0).isTwinOf(first.get(1)) && !hasSameShapeBelow(sample.row(0), below, 0, 1))
                || (numbersItsColumns(sample.row(0))
                        && IntStream.range(0, first.size())
                                .anyMatch(column ->
                                        below.all(row -> row.text(column).contains("."))))
                || (below.size() > 2 && below.all(hasDigits) && !hasDigits.test(sample.row(0)));
    }

    /** Returns the header's index in the sample, or -1 if there is none. */
    private int find(Sample sample) {
        if (options.header() == Header.ABSENT || sample.size() == 0) {
            return -1;
        }
        int found = byNames(sample);
        found = found >= 0 ? found : bestCandidate(sample, row -> hasWordsOverNumbers(sample, row));
        boolean isFirst = options.header() == Header.PRESENT || hasNumberedColumns(sample);
        return found < 0 && isFirst ? 0 : found;
    }

    /**
     * Returns the index of a row that has the column names that the user asked for, or the usual names if the user gave
     * none. Returns -1 if there is no such row.
     */
    int byNames(Sample sample) {
        List<String> asked = options.columns().stream()
                .filter(column -> !ColumnName.isNumber(column))
                .toList();
        return asked.isEmpty()
                ? bestCandidate(sample, row -> hasUsualNames(sample, row))
                : bestCandidate(
                        sample,
                        row -> asked.stream()
                                .allMatch(
                                        name -> sample.row(row).texts().stream().anyMatch(name::equalsIgnoreCase)));
    }

    /**
     * Returns the first candidate row that passes a test, or -1. It prefers one that is as wide as the rows below it,
     * because a title may pass the test too but seldom has that width.
     */
    private static int bestCandidate(Sample sample, IntPredicate test) {
        return IntStream.range(0, Math.min(MAX_CANDIDATE_ROWS, sample.size()))
                .filter(test)
                .boxed()
                .min(Comparator.comparing(
                        row -> sample.row(row).count() != sample.below(row).width()))
                .orElse(-1);
    }

    private static List<ColumnName> namesIn(Fields row) {
        return row.texts().stream().map(ColumnName::of).toList();
    }

    private boolean hasUsualNames(Sample sample, int row) {
        Fields candidate = sample.row(row);
        Sample above = new Sample(sample.rows().subList(0, row));
        Sample below = sample.below(row);
        Vocabulary.Match match = vocabulary.find(namesIn(candidate)).orElse(null);
        if (match == null) {
            return row == 0 && hasNumberedPairs(candidate, below);
        } else if (below.size() > 0 && Math.max(match.first(), match.second()) >= below.width()) {
            return false;
        }
        if (match.fit() == Vocabulary.Fit.EXACT) {
            // In a graph of words, a row "from to" may be an edge. It is taken as one if a row of the same width above
            // it shares a word with it.
            return !above.any(other ->
                    other.count() == candidate.count() && other.texts().stream().anyMatch(candidate.texts()::contains));
        }
        return match.fit() != Vocabulary.Fit.LOOSE
                && IntStream.range(0, candidate.count()).noneMatch(candidate::isNumber)
                && !above.any(other -> other.count() == candidate.count())
                && !hasLikeNamesBelow(candidate, match, below);
    }

    /**
     * Returns whether a row below has endpoints that resemble the candidate's cells. If so, the candidate is an edge
     * and not a header.
     */
    private boolean hasLikeNamesBelow(Fields candidate, Vocabulary.Match match, Sample below) {
        List<String> shapes = List.of(shape(candidate.text(match.first())), shape(candidate.text(match.second())));
        return below.any(other -> !other.texts().equals(candidate.texts())
                && IntStream.of(match.first(), match.second())
                        .mapToObj(other::text)
                        .anyMatch(cell -> shapes.contains(shape(cell))
                                || (match.fit() == Vocabulary.Fit.ALIKE
                                        && vocabulary.hasWordIn(ColumnName.of(cell))
                                        && ColumnName.of(cell).words().size() > 1))
                && !other.isNumber(match.first()));
    }

    private boolean hasNumberedPairs(Fields candidate, Sample below) {
        int[] columns = IntStream.range(0, candidate.count()).toArray();
        return candidate.count() == below.width()
                && vocabulary.hasNumberedPairs(namesIn(candidate))
                && IntStream.of(columns).noneMatch(candidate::isNumber)
                && !hasSameShapeBelow(candidate, below, columns);
    }

    /** Returns whether a row below has, in one of these columns, a cell of the same shape as one of the candidate's. */
    private static boolean hasSameShapeBelow(Fields candidate, Sample below, int... columns) {
        Set<String> shapes = IntStream.of(columns)
                .mapToObj(column -> shape(candidate.text(column)))
                .collect(Collectors.toSet());
        return below.any(row -> IntStream.of(columns).anyMatch(column -> shapes.contains(shape(row.text(column)))));
    }

    /**
     * Returns a cell with each number replaced by 0 and each lone letter by "a". Cells of the same shape are probably
     * the same kind of value: "node1 node2" above "node3 node4" is an edge, and so is "u v" above "a b".
     */
    private static String shape(String cell) {
        return cell.replaceAll("\\d+", "0").replaceAll("(?<!\\p{L})\\p{L}(?!\\p{L})", "a");
    }

    private static boolean hasWordsOverNumbers(Sample sample, int row) {
        Fields candidate = sample.row(row);
        Sample below = sample.below(row);
        int[] numeric = IntStream.range(0, below.size() == 0 ? 0 : below.row(0).count())
                .filter(column -> (below.row(0).isNumber(column) && below.isNumeric(column))
                        || below.all(other -> other.text(column).matches(DATE_OR_AMOUNT)))
                .toArray();
        // A data row has extra fields if a name has a space in it, as "New York Boston 3" above "Boston Chicago 4".
        boolean isLongRow =
                candidate.count() > below.width() && candidate.isNumber(candidate.count() - 1) && !below.isNumeric(0);
        return !isLongRow
                && IntStream.of(numeric).anyMatch(column -> couldBeColumnName(candidate, column))
                && (candidate.count() > 1 || below.width() == 1)
                && sample.rows().subList(0, row + 1).stream()
                        .noneMatch(
                                above -> IntStream.of(numeric).allMatch(column -> isNumberDateOrAmount(above, column)))
                && IntStream.of(numeric).noneMatch(column -> isNumberDateOrAmount(candidate, column));
    }

    private static boolean isNumberDateOrAmount(Fields row, int column) {
        return row.isNumber(column) || row.text(column).matches(DATE_OR_AMOUNT);
    }

    /**
     * Returns whether a cell could be a column name. A missing value or a badly written number cannot, so it does not
     * make its row a header.
     */
    private static boolean couldBeColumnName(Fields row, int column) {
        return row.has(column) && !row.text(column).matches("(?i)n/?a|null|none|#.+|[-?.]+|[-+$]?\\d[\\d.,]*%?");
    }

    /**
     * Returns whether the first row is the header of a data frame that has no column names. Such a header numbers the
     * columns 0, 1, 2 and so on, or leaves the cell above the index column empty.
     */
    private static boolean hasNumberedColumns(Sample sample) {
        Fields first = sample.row(0);
        Sample below = sample.below(0);
        boolean isOverWords = numbersItsColumns(first) && below.all(row -> !row.isNumber(0) && !row.isNumber(1));
        return below.size() > 0
                && first.count() == below.width()
                && (isOverWords || (!first.has(0) && below.all(row -> row.has(0))));
    }

    private static boolean numbersItsColumns(Fields row) {
        return row.count() > 1 && Sample.areConsecutiveFrom(0, row.texts());
    }
}
