package dev.phasic.formats.table;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Notation;
import dev.phasic.parallel.Parallel;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects a column of numbers, which may have decimal points or decimal commas, and thousands separators.
 *
 * <p>The value that shows what {@code 1,420} means may come much later in the file. So such a number is first read as a
 * decimal, and at the end is multiplied by 1,000 if the column's decimal mark proved to be the other one.
 */
@SuppressWarnings("EnumOrdinal") // A notation is kept as a byte, and only while the file is read.
public final class NumberColumn {
    private final int column;
    private final String what;
    private final List<Batch> batches = new ArrayList<>();
    private Batch batch = new Batch(0, new double[0], new byte[0]);

    /**
     * Whether the first rows show a decimal point. If so, a number with no other mark adds no evidence, and is parsed
     * without recording its notation.
     */
    private final boolean startsWithPoints;

    private final DecimalMarks marks;

    @SuppressWarnings("ArrayRecordComponent")
    private record Batch(int start, double[] values, byte[] notations) {}

    /** Creates a collector for a column. Messages call one of its numbers {@code what}. */
    public NumberColumn(Table table, int column, String what) {
        marks = new DecimalMarks(
                table, what, column < 0 ? "" : "column " + table.layout().describe(column));
        this.column = column;
        this.what = what;
        table.layout().sample().rows().stream()
                .filter(row -> column >= 0 && row.isNumber(column))
                .forEach(row -> marks.observe(row, column));
        startsWithPoints = marks.has(Notation.DECIMAL_POINT);
    }

    /** Makes room for the next batch of rows. */
    public void startBatch(int rows) {
        batch = new Batch(size(), new double[rows], new byte[rows]);
        batches.add(batch);
    }

    /** Returns the number of rows so far. */
    public int size() {
        return Math.addExact(batch.start, batch.values.length);
    }

    /**
     * Reads the number in a row of the batch, and returns its provisional value, which {@link #finish} may multiply by
     * 1,000. Several threads may call it at once for different rows.
     */
    public double read(Fields row, int index) {
        double value = startsWithPoints ? row.numberWithPoint(column) : Double.NaN;
        if (!Double.isFinite(value)) {
            value = row.numberWithGrouping(column, what);
            batch.notations[index] = (byte) marks.observe(row, column).ordinal();
        }
        batch.values[index] = value;
        return value;
    }

    /** Stores a number for a row of the batch that the caller has parsed itself. */
    public void set(int index, double value) {
        batch.values[index] = value;
    }

    /**
     * Returns all the numbers.
     *
     * @throws FileException if the column has both decimal marks, or nothing in it shows what a mark means
     */
    public double[] finish() throws FileException {
        double[] numbers = new double[size()];
        finishInto(numbers, 0, 1);
        return numbers;
    }

    /** Like {@link #finish}, but writes the number of row {@code i} to {@code numbers[first + step * i]}. */
    public void finishInto(double[] numbers, int first, int step) throws FileException {
        int thousands = marks.notationOfThousands().map(Notation::ordinal).orElse(-1);
        Parallel.forEach(0, batches.size(), 1, number -> {
            Batch part = batches.get(number);
            for (int i = 0; i < part.values.length; i++) {
                numbers[first + step * (part.start + i)] =
                        part.notations[i] == thousands ? Math.rint(1000 * part.values[i]) : part.values[i];
            }
        });
        batches.clear();
    }
}
