package dev.phasic.formats.text;

import dev.phasic.formats.FileException;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Scan;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a format with a fixed layout: header rows one at a time, and the rest in batches. */
public final class RowReader {
    private static final int ROWS_PER_TASK = 512;

    private final TextInput input;
    private final Consumer<Lines> cleaner;
    private @Nullable Lines pending;
    private String commentMarks = "";
    private boolean keepBlank;

    public RowReader(TextInput input) {
        this(input, lines -> {});
    }

    /** Creates a reader that first passes each batch of lines to {@code cleaner}, which may change it in place. */
    public RowReader(TextInput input, Consumer<Lines> cleaner) {
        this.input = input;
        this.cleaner = cleaner;
    }

    /** From now on, skips the lines that start with one of these characters, and blank ones unless they are kept. */
    public void skipComments(String marks, boolean keepBlankLines) {
        commentMarks = marks;
        keepBlank = keepBlankLines;
        pending = pending == null ? null : rowsOf(pending);
    }

    /** Returns the rows of the current batch that have not been taken, or null at the end. */
    public @Nullable Lines peek() throws FileException {
        while (pending == null || pending.count() == 0) {
            Lines lines = input.nextLines();
            if (lines == null) {
                return null;
            }
            cleaner.accept(lines);
            pending = rowsOf(lines);
        }
        return pending;
    }

    /** Takes up to {@code limit} rows, or returns null if there are none. They are valid until the next call. */
    public @Nullable Lines take(long limit) throws FileException {
        Lines rows = limit == 0 ? null : peek();
        if (rows == null || rows.count() <= limit) {
            pending = rows == null ? pending : null;
            return rows;
        }
        pending = rows.range((int) limit, rows.count());
        return rows.range(0, (int) limit);
    }

    /** Takes one row and splits it at blanks. The message for a missing one calls it {@code what}. */
    public Fields takeOne(String what) throws FileException {
        Lines row = take(1);
        if (row == null) {
            throw error("the file ends before its " + what);
        }
        return new Fields(row, 0, Separator.SPACES);
    }

    /**
     * Takes exactly the number of rows that a header declared. The consumer receives each batch of rows, and the index
     * of the batch's first row.
     */
    public void takeDeclared(int count, String what, ObjIntConsumer<Lines> consumer) throws FileException {
        for (int taken = 0; taken < count; ) {
            Lines rows = take(count - taken);
            if (rows == null) {
                throw error("the header declares " + count + " " + what + ", but the file has " + taken);
            }
            consumer.accept(rows, taken);
            taken += rows.count();
        }
    }

    /** Throws if any row is left, reporting that the file has more than the {@code count} that its header declared. */
    public void requireEnd(int count, String what) throws FileException {
        Lines rows = peek();
        if (rows != null) {
            throw rows.error(0, "the header declares " + count + " " + what + ", but the file has more");
        }
    }

    /** Splits each row and gives it to the consumer with its index, in parallel. */
    public static void forEach(Lines rows, Separator separator, ObjIntConsumer<Fields> consumer) {
        Parallel.forEachRange(0, rows.count(), ROWS_PER_TASK, (from, to) -> {
            var fields = new Fields(rows, from, separator);
            consumer.accept(fields, from);
            for (int row = from + 1; row < to; row++) {
                fields.moveTo(row);
                consumer.accept(fields, row);
            }
        });
    }

    /** Returns where each row's items start among those of all the rows, followed by their total. */
    public static int[] offsets(Lines rows, ToIntFunction<Fields> items) {
        int[] offsets = new int[rows.count() + 1];
        forEach(rows, Separator.SPACES, (fields, row) -> offsets[row] = items.applyAsInt(fields));
        Scan.exclusive(offsets);
        return offsets;
    }

    public FileException error(String cause) {
        return input.error(cause);
    }

    private Lines rowsOf(Lines lines) {
        return lines.filter(line -> {
            int at = Bytes.skipBlanks(lines.bytes(), lines.start(line), lines.end(line));
            return at == lines.end(line) ? keepBlank : commentMarks.indexOf(lines.bytes()[at]) < 0;
        });
    }
}
