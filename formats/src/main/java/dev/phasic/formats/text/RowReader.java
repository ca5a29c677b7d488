package dev.phasic.formats.text;

import dev.phasic.formats.FileException;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Scan;
import java.util.Locale;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a text, which are its lines but for comments: a few one at a time, and the rest in batches. */
public final class RowReader {
    private static final int ROWS_PER_TASK = 512;

    /** A cell that a spreadsheet failed to compute looks like a comment, but its row must not vanish. */
    private static final Pattern ERROR_CELL = Pattern.compile("#(N/A|(DIV/0|NULL|NUM|REF|VALUE)!|NAME\\?)[\\s,;]");

    private static final int ERROR_CELL_BYTES = 8;

    private final TextInput input;
    private @Nullable Lines pending;
    private String commentMarks = "";
    private boolean keepBlank;
    private String filler = "";

    public RowReader(TextInput input) {
        this.input = input;
    }

    /** From now on, skips the lines that start with one of these characters, and blank ones unless they are kept. */
    public void skipComments(String marks, boolean keepBlankLines) {
        commentMarks = marks;
        keepBlank = keepBlankLines;
        pending = pending == null ? null : rowsOf(pending);
    }

    /** From now on, also skips the rows that a spreadsheet saves as empty: those of separators and quotes alone. */
    void skipEmptyRows() {
        filler = ",;\"";
        skipComments("#%", false);
    }

    /** Returns the rows of the current batch that have not been taken, or null at the end. */
    public @Nullable Lines peek() throws FileException {
        while (pending == null || pending.count() == 0) {
            Lines lines = input.nextLines();
            if (lines == null) {
                return null;
            }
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
        pending = rows.select(IntStream.range((int) limit, rows.count()).toArray());
        return rows.select(IntStream.range(0, (int) limit).toArray());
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
     * Takes exactly the number of rows that a header declared, a batch at a time, and gives the index of each's first.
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

    /** Refuses any further row, as one more than the {@code count} declared. */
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
        return new FileException(input.name(), cause);
    }

    /** Returns the file's name in lower case, without the extension of gzip. */
    public String plainName() {
        return input.name().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    }

    private Lines rowsOf(Lines lines) {
        int[] rows = Pack.indices(lines.count(), line -> isRow(lines.bytes(), lines.start(line), lines.end(line)));
        return rows.length == lines.count() ? lines : lines.select(rows);
    }

    private boolean isRow(byte[] bytes, int from, int to) {
        if (from < to && bytes[from] >= '0' && bytes[from] <= '9') {
            return true;
        }
        int at = Bytes.skipBlanks(bytes, from, to);
        if (at == to) {
            return keepBlank || commentMarks.isEmpty();
        }
        boolean isComment = commentMarks.indexOf(bytes[at]) >= 0
                && !ERROR_CELL
                        .matcher(Bytes.text(bytes, at, Math.min(to, at + ERROR_CELL_BYTES)))
                        .lookingAt();
        while (at < to && (Bytes.isBlank(bytes[at]) || filler.indexOf(bytes[at]) >= 0)) {
            at++;
        }
        return !isComment && at < to;
    }
}
