package dev.phasic.formats.graph;

import dev.phasic.formats.FileException;
import dev.phasic.formats.table.Columns;
import dev.phasic.formats.table.Layout;
import dev.phasic.formats.table.Sample;
import dev.phasic.formats.table.Table;
import dev.phasic.formats.text.Fields;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Refuses tables that describe a graph in some other way than one edge on each row, such as adjacency matrices and
 * adjacency lists. Read as edges, they would silently give the wrong graph.
 */
final class LookAlikes {
    private static final String ADVICE = ": convert it to one edge per row, or give --format edges if it is that";

    private LookAlikes() {}

    static void refuse(Table table, Columns columns) throws FileException {
        Layout layout = table.layout();
        Sample sample = layout.sample();
        if (sample.size() < 2 || columns.source() != Columns.Source.GUESS) {
            return;
        }
        if (isLabelledMatrix(layout) || isPlainMatrix(sample)) {
            throw table.error("this looks like an adjacency matrix" + ADVICE);
        } else if (sample.all(row -> row.text(1).matches("<?[-=]+>|--|\u2192"))) {
            throw table.error("an arrow stands between the ends: give --columns 1,3");
        } else if (sample.all(row -> row.text(0).matches("[(\\[][^)\\]]*"))) {
            throw table.error("the separator splits names in brackets: quote them, or separate them with tabs");
        } else if (!layout.hasHeader()) {
            refuseOddRows(table, sample);
        }
    }

    private static void refuseOddRows(Table table, Sample sample) throws FileException {
        Fields first = sample.row(0);
        List<Fields> rest = sample.rows().subList(1, sample.size());
        if (first.count() == 2 && isAllWholeNumbers(first) && rest.stream().allMatch(row -> row.count() == 3)) {
            throw table.error("the first row looks like counts, not an edge: remove it, or give --header");
        } else if (mayBeMetisOfDegreeTwo(sample)) {
            throw table.error("the rows fit METIS as well as one edge per row: give --format metis or --format edges");
        } else if (sample.all(row -> row.text(0).endsWith(":"))) {
            throw table.error("this looks like an adjacency list" + ADVICE);
        } else if (sample.isRagged() && sample.width() > 3 && sample.all(LookAlikes::isAllWholeNumbers)) {
            throw table.error("rows of unequal length look like an adjacency list, or need --format metis" + ADVICE);
        } else if (sample.isRagged()
                && table.layout().separator().isSpaces()
                && sample.any(row -> row.has(2) && hasWordInThirdField(row))) {
            throw table.error("rows of unequal length look like an adjacency list, or names with spaces" + ADVICE);
        }
    }

    /**
     * Returns whether the rows could be a METIS file in which every vertex has two neighbours. Each line of such a file
     * has two numbers, like an edge list. Its header gives as many edges as vertices, and each vertex is listed by both
     * of its neighbours.
     */
    private static boolean mayBeMetisOfDegreeTwo(Sample sample) {
        if (!sample.all(row -> row.count() == 2
                && isAllWholeNumbers(row)
                && row.text(0).length() + row.text(1).length() < 19)) {
            return false;
        }
        long vertices = Long.parseLong(sample.row(0).text(0));
        boolean fitsHeader = sample.row(0).text(1).equals("" + vertices)
                && (sample.isFull() ? vertices >= sample.size() - 1 : vertices == sample.size() - 1);
        return fitsHeader
                && IntStream.range(1, sample.size())
                        .allMatch(vertex -> sample.row(vertex).texts().stream()
                                .mapToLong(Long::parseLong)
                                .allMatch(other -> other >= sample.size()
                                        ? other <= vertices
                                        : other != vertex
                                                && sample.row((int) other)
                                                        .texts()
                                                        .contains("" + vertex)));
    }

    private static boolean hasWordInThirdField(Fields row) {
        return !row.isNumber(2) && !row.text(2).startsWith("{");
    }

    private static boolean isAllWholeNumbers(Fields row) {
        return row.texts().stream().allMatch(text -> text.matches("\\d+"));
    }

    /** Returns whether the table is an adjacency matrix with labels: its first column repeats the column names. */
    private static boolean isLabelledMatrix(Layout layout) {
        Sample sample = layout.sample();
        List<String> top = layout.hasHeader()
                ? layout.names().stream().map(name -> name.text()).toList()
                : sample.row(0).texts();
        List<String> side = sample.values(0).subList(layout.hasHeader() ? 0 : 1, sample.size());
        // A data frame with no names also numbers both its rows and its columns, so numeric labels count only if the
        // diagonal is empty or zero.
        int firstRow = sample.size() - side.size();
        boolean isSure = !sample.isNumeric(0)
                || IntStream.range(0, side.size())
                        .mapToObj(row -> sample.row(firstRow + row).text(row + 1))
                        .allMatch(cell -> cell.isEmpty() || isZero(cell));
        return isSure
                && top.size() > 3
                && side.size() > 2
                && top.size() > side.size()
                && top.subList(1, side.size() + 1).equals(side);
    }

    /**
     * Returns whether the table is an adjacency matrix without labels. It must be all numbers, be square as far as the
     * sample shows, and have either a diagonal of zeros or only zeros and ones.
     */
    private static boolean isPlainMatrix(Sample sample) {
        boolean isSquare = sample.size() > 2
                && (sample.width() == sample.size() || (sample.isFull() && sample.width() > sample.size()))
                && sample.all(row -> row.count() == sample.width()
                        && IntStream.range(0, row.count()).allMatch(row::isNumber));
        return isSquare
                && (IntStream.range(0, sample.size())
                                .allMatch(row -> isZero(sample.row(row).text(row)))
                        || sample.all(row -> row.texts().stream().allMatch(LookAlikes::isBit)));
    }

    /**
     * Returns whether, after any column of labels, the table holds only 0s and 1s, or counts that are mostly 0. Such a
     * matrix need not be square: it may say which people are in which clubs.
     */
    static boolean isIncidenceMatrix(Layout layout, Columns ends) {
        Sample sample = layout.sample();
        int first = sample.all(row -> isBit(row.text(0))) ? 0 : 1;
        int width = Math.max(sample.width(), layout.names().size());
        if (sample.size() < 2 || width - first < 3 || (width == 3 && sample.size() <= 3)) {
            return false;
        }
        List<String> cells = IntStream.range(first, width)
                .mapToObj(sample::values)
                .flatMap(List::stream)
                .toList();
        return cells.stream().allMatch(cell -> cell.isEmpty() || isBit(cell))
                || (2 * cells.stream().filter(LookAlikes::isZero).count() > cells.size()
                        && IntStream.range(first, width).allMatch(sample::isNumeric)
                        && sample.most(row -> isZero(row.text(ends.first())) || isZero(row.text(ends.second())))
                        && sample.any(row -> isZero(row.text(ends.second()))));
    }

    private static boolean isBit(String cell) {
        return cell.matches("(?i)[01]([.,]0*)?([eE]\\+?0+)?|true|false");
    }

    private static boolean isZero(String number) {
        return number.matches("0([.,]0*)?([eE]\\+?0+)?");
    }
}
