package dev.phasic.formats.table;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.Batches;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Notation;
import dev.phasic.parallel.Parallel;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Collects a column of numbers, which may have decimal points or decimal commas, and marks for thousands.
 *
 * <p>The value that shows what {@code 1,420} means may come much later in the file. So such a number is first read as a
 * decimal, and at the end is multiplied by 1,000 if the column's decimal mark proved to be the other one.
 */
public final class NumberColumn {
    private final Table table;
    private final Layout layout;
    private final int column;
    private final String what;
    private final Batches<double[]> values = new Batches<>(double[]::new);
    private final Batches<byte[]> notations = new Batches<>(byte[]::new);
    private double[] batch = new double[0];
    private byte[] batchNotations = new byte[0];

    /** The earliest value in each notation. */
    private final AtomicReferenceArray<Example> examples = new AtomicReferenceArray<>(Notation.values().length);

    private record Example(long line, String text) {}

    /** Takes what messages call the numbers. */
    public NumberColumn(Table table, int column, String what) {
        this.table = table;
        layout = table.layout();
        this.column = column;
        this.what = what;
    }

    /** Makes room for the next batch of rows. */
    public void startBatch(int rows) {
        batch = values.next(rows);
        batchNotations = notations.next(rows);
    }

    /** Reads the number of a row of the batch, and returns it as it stands so far. Threads may call it at once. */
    public double read(Fields row, int index) {
        batch[index] = row.typedNumber(column, what);
        Notation notation = Notation.of(row.bytes(), row.start(column), row.end(column));
        batchNotations[index] = (byte) notation.ordinal();
        Example earliest = examples.get(notation.ordinal());
        if (earliest == null || row.lineNumber() < earliest.line) {
            examples.accumulateAndGet(
                    notation.ordinal(),
                    new Example(row.lineNumber(), row.quote(column)),
                    (old, own) -> old == null || own.line < old.line ? own : old);
        }
        return batch[index];
    }

    /** Gives a row of the batch a number that was found in another way. */
    public void set(int index, double value) {
        batch[index] = value;
    }

    /**
     * Returns all the numbers.
     *
     * @throws FileException if the column has both decimal marks, or nothing in it shows what a mark means
     */
    public double[] finish() throws FileException {
        boolean hasPoints = has(Notation.DECIMAL_POINT);
        boolean hasCommas = has(Notation.DECIMAL_COMMA);
        if (hasPoints && hasCommas) {
            throw mixed(Notation.DECIMAL_POINT, Notation.DECIMAL_COMMA);
        } else if (hasPoints || hasCommas) {
            return withThousands(hasPoints ? Notation.DOUBTFUL_COMMA : Notation.DOUBTFUL_POINT);
        } else if (has(Notation.DOUBTFUL_POINT) && has(Notation.DOUBTFUL_COMMA)) {
            throw mixed(Notation.DOUBTFUL_POINT, Notation.DOUBTFUL_COMMA);
        } else if (has(Notation.DOUBTFUL_COMMA) && layout.separator().isComma()) {
            Example doubtful = example(Notation.DOUBTFUL_COMMA);
            throw table.error(
                    doubtful.line,
                    "the comma in the " + what + " " + doubtful.text
                            + " may mark thousands or decimals, and no other value shows which: write it without the comma");
        }
        // Semicolons are the separator where the comma is the decimal mark, and there the point marks thousands.
        if (has(Notation.DOUBTFUL_COMMA)
                || (has(Notation.DOUBTFUL_POINT) && layout.separator().symbol() == ';')) {
            table.note("took the marks in column " + layout.describe(column) + " as decimal, not as thousands");
        }
        return values.join();
    }

    /** Returns the numbers, with the mark of those in this notation taken to part thousands. */
    private double[] withThousands(Notation doubtful) {
        double[] all = values.join();
        if (has(doubtful)) {
            byte[] kinds = notations.join();
            Parallel.forEach(0, all.length, i -> {
                if (kinds[i] == doubtful.ordinal()) {
                    all[i] = Math.rint(1000 * all[i]);
                }
            });
        }
        return all;
    }

    private boolean has(Notation notation) {
        return examples.get(notation.ordinal()) != null;
    }

    private Example example(Notation notation) {
        return examples.get(notation.ordinal());
    }

    private FileException mixed(Notation one, Notation other) {
        boolean isInOrder = example(one).line < example(other).line;
        Example earlier = example(isInOrder ? one : other);
        Example later = example(isInOrder ? other : one);
        return table.error(
                later.line,
                "the " + what + "s mix decimal points and commas, as in " + earlier.text + " and " + later.text);
    }
}
