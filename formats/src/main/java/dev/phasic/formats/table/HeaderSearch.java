package dev.phasic.formats.table;

import dev.phasic.formats.Header;
import dev.phasic.formats.RowOptions;
import dev.phasic.formats.text.Fields;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The stage that finds the header among the first rows. Those above it are a title. */
record HeaderSearch(Vocabulary vocabulary, RowOptions options) {
    private static final int CANDIDATES = 10;

    /** Returns the header's place in the sample, or -1. */
    int find(Sample sample) {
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
                .filter(column -> Columns.number(column) < 0)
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

    static List<ColumnName> namesIn(Fields row) {
        return row.texts().stream().map(ColumnName::of).toList();
    }

    private boolean hasUsualNames(Sample sample, int row) {
        Fields candidate = sample.row(row);
        Sample above = new Sample(sample.rows().subList(0, row));
        Sample below = sample.below(row);
        Vocabulary.Match match = vocabulary.find(namesIn(candidate)).orElse(null);
        if (match == null || (below.size() > 0 && Math.max(match.first(), match.second()) >= below.width())) {
            return false;
        }
        if (match.fit() == Vocabulary.Fit.EXACT) {
            // In a graph of words, "from to" further down is an edge.
            return !above.any(other ->
                    other.count() == candidate.count() && other.texts().stream().anyMatch(candidate.texts()::contains));
        }
        List<String> shapes = List.of(shape(candidate.text(match.first())), shape(candidate.text(match.second())));
        return match.fit() != Vocabulary.Fit.LOOSE
                && IntStream.range(0, candidate.count()).noneMatch(candidate::isNumber)
                && !above.any(other -> other.count() == candidate.count())
                && !below.any(other -> !other.texts().equals(candidate.texts())
                        && IntStream.of(match.first(), match.second())
                                .mapToObj(other::text)
                                .anyMatch(cell -> shapes.contains(shape(cell))
                                        || (match.fit() == Vocabulary.Fit.ALIKE
                                                && vocabulary.isEchoedBy(ColumnName.of(cell))
                                                && ColumnName.of(cell).words().size() > 1))
                        && !other.isNumber(match.first()));
    }

    /** Above "node3 node4", "node1 node2" is an edge, and so is "u v" above "a b". */
    private static String shape(String cell) {
        return cell.replaceAll("\\d+", "0").replaceAll("(?<!\\p{L})\\p{L}(?!\\p{L})", "a");
    }

    private static boolean hasWordsOverNumbers(Sample sample, int row) {
        Fields candidate = sample.row(row);
        Sample below = sample.below(row);
        int[] numeric = IntStream.range(0, below.size() == 0 ? 0 : below.row(0).count())
                .filter(column -> below.row(0).isNumber(column) && below.isNumeric(column))
                .toArray();
        // As in "New York Boston 3" above "Boston Chicago 4".
        boolean isLongRow =
                candidate.count() > below.width() && candidate.isNumber(candidate.count() - 1) && !below.isNumeric(0);
        return !isLongRow
                && IntStream.of(numeric).anyMatch(column -> isWord(candidate, column))
                && (candidate.count() > 1 || below.width() == 1)
                && sample.rows().subList(0, row + 1).stream()
                        .noneMatch(above -> IntStream.of(numeric).allMatch(above::isNumber))
                && IntStream.of(numeric).noneMatch(candidate::isNumber);
    }

    /** A value that is missing or badly written does not make its row a header. */
    private static boolean isWord(Fields row, int column) {
        return row.has(column) && !row.text(column).matches("(?i)n/?a|null|none|#.+|[-?.]+|[-+$]?\\d[\\d.,]*%?");
    }

    /** A data frame that has no names numbers its columns, and leaves the corner above its index empty. */
    private static boolean hasNumberedColumns(Sample sample) {
        Fields first = sample.row(0);
        return sample.size() > 1
                && !first.has(0)
                && first.count() == sample.below(0).width()
                && sample.below(0).all(row -> row.has(0));
    }
}
