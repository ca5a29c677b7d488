package dev.phasic.formats.mesh;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.BadInput;
import dev.phasic.formats.text.Fields;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Reads the data beside a file's coordinates. A bad value fails only an output that would hold it. */
final class OptionalData {
    private @Nullable FileException first;
    private volatile long firstLine = Long.MAX_VALUE;

    /** Returns the value that is read from a row, or 0 once one was bad. Threads may call it at once. */
    double read(Fields row, DoubleSupplier value) {
        try {
            return row.lineNumber() > firstLine ? 0 : value.getAsDouble();
        } catch (BadInput e) {
            note(row.lineNumber(), e.reason());
            return 0;
        }
    }

    /** Returns a field's number. As in Triangle, one that the row leaves out is 0. */
    double number(Fields row, int field, String what) {
        return row.has(field) ? read(row, () -> row.number(field, what)) : 0;
    }

    int marker(Fields row, int field) {
        return (int) read(row, () -> {
            double value = row.has(field) ? row.number(field, "marker") : 0;
            if (value != (int) value) {
                throw row.error("the marker " + row.quote(field) + " is not a whole number of 32 bits");
            }
            return value;
        });
    }

    private synchronized void note(long line, FileException reason) {
        if (line < firstLine) {
            firstLine = line;
            first = reason;
        }
    }

    /** Returns the fault of the first bad value, if there was one. */
    synchronized @Nullable FileException fault() {
        return first;
    }
}
