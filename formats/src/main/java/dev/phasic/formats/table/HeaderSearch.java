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

/** Finds the header among the first rows. Those above it are a title. */
record HeaderSearch(Vocabulary vocabulary, RowOptions options) {
    private static final int CANDIDATES = 10;
    private static final String DATE_OR_AMOUNT =
            "\\d{1,4}[-/]\\d\\d?[-/]\\d{2,4}([ T].*)?|\\p{Sc}\\h?\\d[\\d.,]*|\\d[\\d.,\\h]*\\p{Sc}";

    /**
     * A file's first lines, split at the header.
     *
     * @param header its line, or no bytes if there is none or it is a comment
     * @param isIndented whether it starts with spaces, as that of a printed data frame does
     * @param firstRows the rows below it, but for those that start as comments do
     * @param rest all the lines below it
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Split(List<ColumnName> names, byte[] header, boolean isIndented, Sample firstRows, Lines rest) {}

    Decision<Split> split(Lines lines, Separator separator) {
        Sample top = Sample.of(RowFilter.PLAIN.keep(lines), separator);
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
        return guesses && names.isEmpty() && standsOut(top)
                ? Decision.assumed(split, "took the first row as data; give --header if it names the columns")
                : Decision.settled(split);
    }

    /** NumPy and SNAP write the header as the last comment. It counts if it is plainly that, and not prose. */
    private List<ColumnName> namesInComment(Lines lines, Sample data, Separator separator) {
        int comment = lines.indexOf(data.row(0).lineNumber()) - 1;
        if (comment < 0 || !RowFilter.isMark(lines.bytes()[lines.start(comment)])) {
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
                        .allMatch(name -> name.isRowIndex() || name.isNoQuantity()))
                .filter(match -> Math.abs(match.first() - match.second()) == 1)
                .isPresent();
        // Prose has no tabs, so a comment that has as many as the rows is a header whatever its words.
        boolean isHeader = hasUsualNames || (separator.equals(Separator.TAB) && found.size() > 2);
        return isHeader && found.size() == data.width() ? found : List.of();
    }

    /** Tells whether the first row is unlike all below, as "actor1,actor2" above names. */
    private static boolean standsOut(Sample sample) {
        List<ColumnName> first = namesIn(sample.row(0));
        Sample below = sample.below(0);
        if (first.size() < 2 || below.size() == 0) {
            return false;
        }
        Predicate<Fields> hasDigits = row -> (row.text(0) + row.text(1)).matches("(?s).*\\d.*");
        return (first.get(0).isTwinOf(first.get(1)) && !isEchoed(sample.row(0), below, 0, 1))
                || (numbersItsColumns(sample.row(0))
                        && IntStream.range(0, first.size())
                                .anyMatch(column ->
                                        below.all(row -> row.text(column).contains("."))))
                || (below.size() > 2 && below.all(hasDigits) && !hasDigits.test(sample.row(0)));
    }

    /** Returns the header's place in the sample, or -1. */
    private int find(Sample sample) {
        if (options.header() == Header.ABSENT || sample.size() == 0) {
            return -1;
        }
        int found = byNames(sample);
        found = found >= 0 ? found : best(sample, row -> hasWordsOverNumbers(sample, row));
        boolean isFirst = options.header() == Header.PRESENT || hasNumberedColumns(sample);
        return found < 0 && isFirst ? 0 : found;
    }

    /** Returns the place of a row that has the columns that were asked for, or the usual ones, or -1. */
    int byNames(Sample sample) {
        List<String> asked = options.columns().stream()
                .filter(column -> !ColumnName.isNumber(column))
                .toList();
        return asked.isEmpty()
                ? best(sample, row -> hasUsualNames(sample, row))
                : best(
                        sample,
                        row -> asked.stream()
                                .allMatch(
                                        name -> sample.row(row).texts().stream().anyMatch(name::equalsIgnoreCase)));
    }

    /** A title may pass the test too, but is seldom as wide as the rows. */
    private static int best(Sample sample, IntPredicate test) {
        return IntStream.range(0, Math.min(CANDIDATES, sample.size()))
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
            // In a graph of words, "from to" further down is an edge.
            return !above.any(other ->
                    other.count() == candidate.count() && other.texts().stream().anyMatch(candidate.texts()::contains));
        }
        return match.fit() != Vocabulary.Fit.LOOSE
                && IntStream.range(0, candidate.count()).noneMatch(candidate::isNumber)
                && !above.any(other -> other.count() == candidate.count())
                && !hasLikeNamesBelow(candidate, match, below);
    }

    /** Tells whether a row below has ends that are named as the candidate's are, which makes the candidate an edge. */
    private boolean hasLikeNamesBelow(Fields candidate, Vocabulary.Match match, Sample below) {
        List<String> shapes = List.of(shape(candidate.text(match.first())), shape(candidate.text(match.second())));
        return below.any(other -> !other.texts().equals(candidate.texts())
                && IntStream.of(match.first(), match.second())
                        .mapToObj(other::text)
                        .anyMatch(cell -> shapes.contains(shape(cell))
                                || (match.fit() == Vocabulary.Fit.ALIKE
                                        && vocabulary.isEchoedBy(ColumnName.of(cell))
                                        && ColumnName.of(cell).words().size() > 1))
                && !other.isNumber(match.first()));
    }

    private boolean hasNumberedPairs(Fields candidate, Sample below) {
        int[] columns = IntStream.range(0, candidate.count()).toArray();
        return candidate.count() == below.width()
                && vocabulary.hasNumberedPairs(namesIn(candidate))
                && IntStream.of(columns).noneMatch(candidate::isNumber)
                && !isEchoed(candidate, below, columns);
    }

    /** Tells whether a row below has, in one of these columns, a cell of the same shape as one of the candidate's. */
    private static boolean isEchoed(Fields candidate, Sample below, int... columns) {
        Set<String> shapes = IntStream.of(columns)
                .mapToObj(column -> shape(candidate.text(column)))
                .collect(Collectors.toSet());
        return below.any(row -> IntStream.of(columns).anyMatch(column -> shapes.contains(shape(row.text(column)))));
    }

    /** Above "node3 node4", "node1 node2" is an edge, and so is "u v" above "a b". */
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
        // As in "New York Boston 3" above "Boston Chicago 4".
        boolean isLongRow =
                candidate.count() > below.width() && candidate.isNumber(candidate.count() - 1) && !below.isNumeric(0);
        return !isLongRow
                && IntStream.of(numeric).anyMatch(column -> isWord(candidate, column))
                && (candidate.count() > 1 || below.width() == 1)
                && sample.rows().subList(0, row + 1).stream()
                        .noneMatch(above -> IntStream.of(numeric).allMatch(column -> isFigure(above, column)))
                && IntStream.of(numeric).noneMatch(column -> isFigure(candidate, column));
    }

    private static boolean isFigure(Fields row, int column) {
        return row.isNumber(column) || row.text(column).matches(DATE_OR_AMOUNT);
    }

    /** A value that is missing or badly written does not make its row a header. */
    private static boolean isWord(Fields row, int column) {
        return row.has(column) && !row.text(column).matches("(?i)n/?a|null|none|#.+|[-?.]+|[-+$]?\\d[\\d.,]*%?");
    }

    /** A data frame that has no names numbers its columns, and leaves the corner above its index empty. */
    private static boolean hasNumberedColumns(Sample sample) {
        Fields first = sample.row(0);
        Sample below = sample.below(0);
        boolean isOverWords = numbersItsColumns(first) && below.all(row -> !row.isNumber(0) && !row.isNumber(1));
        return below.size() > 0
                && first.count() == below.width()
                && (isOverWords || (!first.has(0) && below.all(row -> row.has(0))));
    }

    private static boolean numbersItsColumns(Fields row) {
        return row.count() > 1
                && IntStream.range(0, row.count()).allMatch(at -> row.text(at).equals("" + at));
    }
}
