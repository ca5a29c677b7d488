package dev.phasic.formats.table;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Notation;
import dev.phasic.parallel.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Collects a column of numbers, which may have decimal points or decimal commas, and marks for thousands.
 *
 * <p>The value that shows what {@code 1,420} means may come much later in the file. So such a number is first read as a
 * decimal, and at the end is multiplied by 1,000 if the column's decimal mark proved to be the other one.
 */
@SuppressWarnings("EnumOrdinal") // A notation is kept as a byte, and only while the file is read.
public final class NumberColumn {
    private final Table table;
    private final Layout layout;
    private final int column;
    private final String what;
    private final List<Batch> batches = new ArrayList<>();
    private Batch batch = new Batch(0, new double[0], new byte[0]);

    /** Whether the first rows show a decimal point. A number with no other mark then tells nothing new. */
    private final boolean startsWithPoints;

    /** The earliest value in each notation. */
    private final AtomicReferenceArray<Example> examples = new AtomicReferenceArray<>(Notation.values().length);

    @SuppressWarnings("ArrayRecordComponent")
    private record Batch(int start, double[] values, byte[] notations) {}

    private record Example(long line, String text) {}

    /** Takes what messages call the numbers. */
    public NumberColumn(Table table, int column, String what) {
        this.table = table;
        layout = table.layout();
        this.column = column;
        this.what = what;
        layout.sample().rows().stream()
                .filter(row -> column >= 0 && row.isNumber(column))
                .forEach(this::weigh);
        startsWithPoints = has(Notation.DECIMAL_POINT);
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

    /** Reads the number of a row of the batch, and returns it as it stands so far. Threads may call it at once. */
    public double read(Fields row, int index) {
        double value = startsWithPoints ? row.numberWithPoint(column) : Double.NaN;
        if (!Double.isFinite(value)) {
            value = row.typedNumber(column, what);
            batch.notations[index] = (byte) weigh(row).ordinal();
        }
        batch.values[index] = value;
        return value;
    }

    /** Returns the notation of a row's number, and keeps the number if it is the earliest in that notation. */
    private Notation weigh(Fields row) {
        Notation notation = Notation.of(row.bytes(), row.start(column), row.end(column));
        Example earliest = examples.get(notation.ordinal());
        if (earliest == null || row.lineNumber() < earliest.line) {
            examples.accumulateAndGet(
                    notation.ordinal(),
                    new Example(row.lineNumber(), row.quote(column)),
                    (old, own) -> old == null || own.line < old.line ? own : old);
        }
        return notation;
    }

    /** Gives a row of the batch a number that was found in another way. */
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

    /** Does as {@link #finish}, but writes the numbers to an array, from an index on and a step apart. */
    public void finishInto(double[] numbers, int first, int step) throws FileException {
        int thousands = notationOfThousands().map(Notation::ordinal).orElse(-1);
        Parallel.forEach(0, batches.size(), 1, number -> {
            Batch part = batches.get(number);
            for (int i = 0; i < part.values.length; i++) {
                numbers[first + step * (part.start + i)] =
                        part.notations[i] == thousands ? Math.rint(1000 * part.values[i]) : part.values[i];
            }
        });
        batches.clear();
    }

    /** Returns the doubtful notation, if any, whose mark the column shows to part thousands. */
    private Optional<Notation> notationOfThousands() throws FileException {
        boolean hasPoints = has(Notation.DECIMAL_POINT);
        boolean hasCommas = has(Notation.DECIMAL_COMMA);
        if (hasPoints && hasCommas) {
            throw mixed(Notation.DECIMAL_POINT, Notation.DECIMAL_COMMA);
        } else if (hasPoints || hasCommas) {
            return Optional.of(hasPoints ? Notation.DOUBTFUL_COMMA : Notation.DOUBTFUL_POINT);
        } else if (has(Notation.DOUBTFUL_POINT) && has(Notation.DOUBTFUL_COMMA)) {
            throw mixed(Notation.DOUBTFUL_POINT, Notation.DOUBTFUL_COMMA);
        } else if (has(Notation.DOUBTFUL_COMMA) && layout.separator().isComma()) {
            Example doubtful = example(Notation.DOUBTFUL_COMMA);
            throw table.error(
                    doubtful.line,
                    "the comma in the " + what + " " + doubtful.text
                            + " may mark thousands or decimals, and no other value shows which: remove it");
        }
        // Semicolons are the separator where the comma is the decimal mark, and there the point marks thousands.
        if (has(Notation.DOUBTFUL_COMMA)
                || (has(Notation.DOUBTFUL_POINT) && layout.separator().symbol() == ';')) {
            table.note("took the marks in column " + layout.describe(column) + " as decimal, not as thousands");
        }
        return Optional.empty();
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
