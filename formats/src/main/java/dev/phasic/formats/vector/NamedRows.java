package dev.phasic.formats.vector;

import dev.phasic.formats.FileException;
import dev.phasic.parallel.Find;
import dev.phasic.vectors.Metric;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The vectors of a file.
 *
 * @param names a name for each row, or none
 * @param columns the header's name for each number of a row, or none
 * @param lines the line of each row, or none if the file is not text
 */
@SuppressWarnings("ArrayRecordComponent")
public record NamedRows(String file, float[][] rows, List<String> names, List<String> columns, long[] lines) {
    /**
     * The largest dimension that an index allows. A file that exceeds this or {@link #MAX_ROWS} is refused before its
     * rows are read.
     */
    static final int MAX_DIMENSION = 1 << 16;

    static final int MAX_ROWS = 1 << 29;

    static NamedRows unnamed(String file, float[][] rows) {
        return new NamedRows(file, rows, List.of(), List.of(), new long[0]);
    }

    /** Returns how many numbers each row has, or 0 if there are no rows. */
    public int dimension() {
        return rows.length == 0 ? 0 : rows[0].length;
    }

    /** Refuses these rows if their header has the same column names as that of {@code data}, but in another order. */
    public void checkColumnOrder(NamedRows data) throws FileException {
        if (!columns.equals(data.columns) && Set.copyOf(columns).equals(Set.copyOf(data.columns))) {
            throw new FileException(
                    file,
                    "its columns are those of " + data.file + " in another order: list them in --queries-columns");
        }
    }

    /** Refuses the first row that the metric cannot measure. */
    public void check(Metric metric) throws FileException {
        int row = metric == Metric.COSINE ? Find.first(rows.length, at -> isZero(rows[at])) : -1;
        if (row >= 0) {
            throw error(row, "is all zeros, so it has no cosine");
        }
    }

    private static boolean isZero(float[] row) {
        return IntStream.range(0, row.length).allMatch(column -> row[column] == 0);
    }

    /** Returns an exception that names a row, by its line number if it has one. The cause must start with a verb. */
    public FileException error(int row, String cause) {
        return lines.length == 0
                ? new FileException(file, "row " + row + " " + cause)
                : new FileException(file, lines[row], "the row " + cause);
    }
}
